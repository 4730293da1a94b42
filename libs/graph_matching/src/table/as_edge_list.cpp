// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// A table as an edge list: which two columns hold the ends, and what speaks against them.

#include "reading.hpp"

namespace boost::graph::matching_detail::io {
namespace {

constexpr const char* pass_columns = ": say which two columns hold the edge with --columns A,B";

double ratio(std::size_t part, std::size_t whole)
{
    return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

/// From 0 to 1: how far two columns draw on one set of values, as an edge's two ends do.
double likeness(const column_profile& a, const column_profile& b)
{
    return ratio(shared(a, b), std::max(a.texts.size(), b.texts.size()));
}

bool same_kind(const column_profile& a, const column_profile& b)
{
    return a.mostly(a.names) == b.mostly(b.names) && a.mostly(a.wholes) == b.mostly(b.wholes);
}

std::string column_name(std::size_t column)
{
    return "column " + std::to_string(column + 1);
}

class edge_list_judge
{
public:
    explicit edge_list_judge(const table& t)
        : t_(t), body_(t.body), header_(t.header), chosen_(!t.options.source_column.empty())
    {
        result_.fit = verdict::plausible;
        result_.notes = t.title_notes;
    }

    reading judge()
    {
        layout_.ends = t_.ends.value_or(first_two_columns());
        if (body_.rows > 0)
        {
            weigh_counts_line();
            if (is_header_short())
                weigh_row_names();
            if (t_.ends)
                accept_named_ends();
            else if (has_arrows())
                layout_.direction = {layout_.ends.target++, column_role::direction};
            else
                weigh_position();
            describe_rows();
            find_edge_attributes(t_, header_, layout_, result_.notes);
        }
        result_.layout = layout_;
        return std::move(result_);
    }

private:
    /// Counted from the source column.
    const column_profile& column(std::size_t offset) const
    {
        return body_[layout_.ends.source + offset];
    }

    column_role role(std::size_t offset) const
    {
        return role_of(header_[layout_.ends.source + offset].text);
    }

    /// The first doubt is the one that is told.
    void doubt(const std::string& reason, std::size_t line = 0)
    {
        if (result_.fit != verdict::doubtful)
            result_.judge(verdict::doubtful, reason).line = line;
    }

    void note(std::string text) { result_.notes.push_back(std::move(text)); }

    /// A table may have been pasted a few columns in.
    end_columns first_two_columns() const
    {
        std::size_t first = 0;
        while (first + 2 < body_.usual_size && body_[first].filled + body_[first].missing == 0)
            ++first;
        return {first, first + 1};
    }

    bool has_arrows() const
    {
        return 2 * t_.count([&](const row& r) { return is_arrow(r[layout_.ends.target]); }) >
               body_.rows;
    }

    void weigh_counts_line()
    {
        if (!t_.counts)
            return;
        const std::string line = line_name(t_.counts->line);
        const std::string either = line + " could count the vertices and edges, or be an edge";
        if (t_.counts->verdict == counts_line::certainty::sure)
            note(line + " was read as the counts of vertices and edges; --no-header reads it as an "
                        "edge");
        else if (t_.counts->verdict == counts_line::certainty::even)
            doubt(either + ": pass --header or --no-header");
        else
            note(either + "; it was read as an edge, and --header skips it");
    }

    bool is_header_short() const
    {
        return t_.has_header_line() && body_.usual_size == header_.size() + 1 &&
               body_.usual_width == body_.usual_size && body_[0].all_distinct() &&
               body_[0].filled == body_.rows;
    }

    /// R writes each row's name before it, and no heading above those. But a last column of
    /// weights may lack its heading too.
    void weigh_row_names()
    {
        const column_profile& first = body_[0];
        const column_profile& source = body_[layout_.ends.source + 1];
        const column_profile& target = body_[layout_.ends.target + 1];
        const bool by_number = chosen_ && to_count(t_.options.source_column);
        const bool stands_apart =
            shared(first, body_[1]) == 0 &&
            (shared(source, target) > 0 || (!first.all_whole() && shared(first, target) == 0 &&
                                            target.texts.size() >= source.texts.size()));
        const bool all_numbers = first.all_whole() && source.all_whole() && target.all_whole();
        const bool only_numbers_quoted = first.all_whole() && first.quoted == first.filled &&
                                         body_[body_.usual_size - 1].quoted == 0;
        const bool is_row_names =
            (only_numbers_quoted && (first.rising || body_[1].quoted == 0 || body_[1].names > 0)) ||
            (same_kind(source, target) && !target.has_fractions() &&
             (!same_kind(first, source) ||
              (stands_apart && (!all_numbers || body_.rows >= enough_rows))));
        if (is_row_names)
        {
            header_.cells.insert(header_.cells.begin(), cell());
            if (by_number)
                return;
            layout_.ends = {layout_.ends.source + 1, layout_.ends.target + 1};
            note("the first column has no heading, and was passed over as row names");
        }
        else if (!by_number && t_.ends && body_.rows > 2 && same_kind(source, target) &&
                 !target.has_fractions() &&
                 (all_numbers ? first.rising || shared(source, target) > 0
                              : shared(first, body_[1]) == 0))
        {
            doubt("the header is a column short, and the first column may only name the rows: pass "
                  "--columns " +
                  columns_shifted_by(0) + " or --columns " + columns_shifted_by(1));
        }
        else if (!by_number && t_.ends)
        {
            note("the header is a column short: the last column was taken to have no heading");
        }
    }

    std::string columns_shifted_by(std::size_t shift) const
    {
        return std::to_string(layout_.ends.source + shift + 1) + "," +
               std::to_string(layout_.ends.target + shift + 1);
    }

    void accept_named_ends()
    {
        if (result_.fit != verdict::doubtful)
            result_.fit = verdict::evident;
        const auto [source, target] = layout_.ends;
        if (!chosen_ && (source != 0 || target != 1))
            note("the edges run from the column " + quoted(header_[source].text) + " to " +
                 quoted(header_[target].text));
        if (!chosen_)
            weigh_lists_in_cells();
    }

    /// Nobody has named the ends, so they are the first two columns unless there are signs against.
    void weigh_position()
    {
        const bool has_third = 2 * column(2).filled > body_.rows;
        if (has_third && first_column_is_no_vertex())
        {
            note(column_name(layout_.ends.source) +
                 " seems to hold times or ids, so the edges were "
                 "taken from the next two; --columns A,B chooses others");
            layout_.ends = {layout_.ends.source + 1, layout_.ends.target + 1};
            return;
        }
        weigh_widths();
        weigh_second_column(has_third);
        if (has_third)
        {
            weigh_third_column();
            weigh_first_column();
        }
        weigh_lists_in_cells();
        weigh_top_row();
        if (role(0) == column_role::target || role(1) == column_role::source)
            note("the edges run from the column " + quoted(header_[layout_.ends.source].text) +
                 " to " + quoted(header_[layout_.ends.target].text) +
                 "; --transpose reverses them");
    }

    bool first_heading_is_no_vertex() const
    {
        return (header_.size() > layout_.ends.source && header_[layout_.ends.source].is_empty()) ||
               role(0) == column_role::index || role(0) == column_role::time ||
               role(0) == column_role::weight;
    }

    /// Seconds or milliseconds since 1970, beside much smaller numbers.
    bool first_column_holds_epochs() const
    {
        return column(0).all_whole() && column(0).least > 100000000 &&
               column(0).most / 2 < column(0).least &&
               std::max(column(1).most, column(2).most) < column(0).least / 100;
    }

    bool first_column_is_no_vertex() const
    {
        const bool other_kind =
            !column(0).mostly(column(0).names) && !same_kind(column(0), column(1));
        return body_.rows >= enough_rows && same_kind(column(1), column(2)) &&
               !column(1).has_fractions() && role(2) != column_role::weight &&
               likeness(column(1), column(2)) >= 0.3 && column(1).texts.size() > 2 &&
               (first_heading_is_no_vertex() || other_kind || first_column_holds_epochs());
    }

    void weigh_widths()
    {
        const std::size_t narrowest = std::max<std::size_t>(body_.sizes.begin()->first, 2);
        const bool named = column(0).names + column(1).names > 0;
        if (t_.separator() == ' ' && named && body_.largest_size > narrowest &&
            body_.total(&column_profile::names, 2) > 0)
        {
            const auto wider = std::find_if(&t_.top(), &t_.top() + body_.rows,
                                            [&](const row& r) { return r.size() > narrowest; });
            doubt("the line has more columns than others: quote names that hold spaces, or pass "
                  "--columns A,B",
                  wider->line);
        }
        if (body_.sizes.size() > 2 && t_.options.format != network_format::edge_list)
            doubt(std::string("the lines have many different numbers of columns") + pass_columns);
    }

    void weigh_second_column(bool has_third)
    {
        const string_view heading = header_[layout_.ends.target].text;
        // "v,w" are two vertices.
        const bool is_value = role(1) == column_role::weight ||
                              (role(0) == column_role::source && role(1) != column_role::target &&
                               role(1) != column_role::unknown && role(1) != column_role::index);
        if (is_value && heading.size() > 1)
            doubt("the second column is headed " + quoted(heading) + ", which suggests no target" +
                  pass_columns);
        const auto is_binary = [](const column_profile& c) {
            return c.zeros > 0 && c.ones > 0 && c.zeros + c.ones >= c.filled - c.filled / 4;
        };
        if (has_third && body_.rows > 3 && is_binary(column(1)) && is_binary(column(2)) &&
            column(0).names > 0)
            doubt(column_name(layout_.ends.target) + " holds zeros and ones, as a matrix does" +
                  pass_columns);
        const bool unlike_first =
            !column(0).has_fractions() && (body_.rows >= enough_rows || column(0).names > 0);
        if (column(1).has_fractions() && (column(2).is_numeric() || unlike_first))
            doubt(column_name(layout_.ends.target) +
                  " holds fractions or negative numbers, which suggest a weight and no target" +
                  pass_columns + (has_third ? ", or pass --format matrix" : ""));
    }

    void weigh_third_column()
    {
        const column_profile& third = column(2);
        const bool numeric_first = column(0).is_numeric();
        if (numeric_first ? column(1).is_numeric() : !third.mostly(third.names))
            return;
        // A remark on the edge, such as "Activation", never names a vertex, and is one of a few.
        const bool is_remark =
            !numeric_first && shared(third, column(0)) + shared(third, column(1)) == 0 &&
            (shared(column(0), column(1)) > 0 || (2 * third.texts.size() <= third.filled &&
                                                  third.texts.size() < column(1).texts.size()));
        if (is_remark)
            note("the edges were taken from the first two columns; --columns A,B chooses others");
        else
            doubt(
                std::string(
                    "there are three or more columns that could be vertices, and no usual header") +
                pass_columns + (t_.separator() == ' ' ? ", or quote names that hold spaces" : ""));
    }

    void weigh_first_column()
    {
        const column_profile& first = column(0);
        if (first_heading_is_no_vertex())
            doubt("the first column is headed " + quoted(header_[layout_.ends.source].text) +
                  ", which suggests no vertex" + pass_columns);
        if (role(2) == column_role::weight || role(2) == column_role::time ||
            !column(1).all_whole() || !column(2).all_whole())
            return;
        const double ends_alike = likeness(column(1), column(2));
        const double first_among_ends = ratio(shared(first, column(1)), first.texts.size());
        const bool outgrows_ends = first.most > std::max(column(1).most, column(2).most);
        const std::size_t loops = t_.count([&](const row& r) {
            return r[layout_.ends.target].text == r[layout_.ends.target + 1].text;
        });
        const bool pairs_better =
            body_.rows >= enough_rows && ends_alike >= 0.3 && 10 * loops < body_.rows &&
            (first.counts_up()
                 ? outgrows_ends && first_among_ends < ends_alike
                 : (outgrows_ends || first.all_distinct()) && 2 * first_among_ends < ends_alike);
        if (pairs_better || first_column_holds_epochs() || first.has_fractions() ||
            first.mostly(first.stamps))
            doubt(std::string(
                      "the first column may hold times or ids, and the next two the vertices") +
                  pass_columns);
        // A path or a ring with whole weights looks just like a list that numbers its rows.
        else if (first.counts_up() && body_.rows > 2 && t_.has_header_line())
            doubt(std::string("the first column only counts the rows") + pass_columns);
        else if (first.counts_up() && body_.rows >= enough_rows)
            note("the first column counts up, and was read as the source; if it only numbers the "
                 "rows, pass --columns 2,3, and if all others are neighbours, --format "
                 "adjacency-list");
    }

    /// As in "a<tab>b,c,d", where b has a row of its own.
    void weigh_lists_in_cells()
    {
        const column_profile& sources = body_[layout_.ends.source];
        for (const string_view text : body_[layout_.ends.target].texts)
        {
            const std::size_t mark = text.find_first_of(",;|");
            const string_view first =
                trim(text.substr(0, mark)).substr(starts_with(text, "[") ? 1 : 0);
            if (mark != string_view::npos && sources.holds(first) && sources.all_distinct() &&
                !sources.holds(text))
                return doubt("cells such as " + quoted(text) +
                             " seem to list several vertices: give each a row, or if that is one "
                             "name, pass --columns A,B");
        }
    }

    /// Two columns of names under an unusual header cannot be told from data.
    void weigh_top_row()
    {
        if (t_.has_header_line() && t_.options.header == header_line::automatic && !chosen_ &&
            column(0).names > 0 && column(1).names > 0 && role(2) == column_role::unknown)
            note(line_name(t_.header.line) +
                 " was read as a header; if it is an edge, pass --no-header");
        const cell& from = t_.top()[layout_.ends.source];
        const cell& to = t_.top()[layout_.ends.target];
        const auto is_shared = [&](const cell& c) {
            return c.text == from.text || c.text == to.text;
        };
        if (t_.header_is == header_kind::none && t_.options.header == header_line::automatic &&
            from.is_name() && to.is_name() && body_.rows > 1 && t_.count([&](const row& r) {
                return is_shared(r[layout_.ends.source]) || is_shared(r[layout_.ends.target]);
            }) == 1)
            note(line_name(t_.top().line) + " was read as an edge from " + quoted(from.text) +
                 " to " + quoted(to.text) + "; if it is a header, pass --header");
    }

    /// What the reader must find in every later row too.
    void describe_rows()
    {
        if (chosen_)
            weigh_top_row();
        const column_profile& sources = body_[layout_.ends.source];
        const column_profile& targets = body_[layout_.ends.target];
        const std::size_t after_ends = std::max(layout_.ends.source, layout_.ends.target) + 1;
        // Under a header, more names than headings are names cut in two.
        const bool header_rules = t_.ends &&
                                  body_.total(&column_profile::names, header_.size()) > 0 &&
                                  t_.separator() == ' ' && header_.size() > 0;
        layout_.width = std::max({header_.size(), after_ends, header_rules ? 0 : body_.usual_size});
        for (std::size_t i = std::min(layout_.width, body_.columns()); i-- > after_ends;)
            if (!body_[i].mostly(body_[i].names) || role_of(header_[i].text) == column_role::weight)
                layout_.first_value = i;
        layout_.numbered = sources.is_numeric() && targets.is_numeric();
        layout_.may_list_neighbours = sources.all_distinct() && body_.rows > 2 &&
                                      t_.options.format != network_format::edge_list &&
                                      !t_.said.is_edge_list();
        layout_.rows_are_full =
            body_.rows > 3 && body_.sizes.at(body_.usual_size) + 1 >= body_.rows;
        // Among codes of two capitals, NA is Namibia or neuraminidase.
        const std::size_t codes = t_.count([&](const row& r) {
            const string_view name = r[layout_.ends.source].text;
            return name.size() == 2 && name != "NA" &&
                   std::all_of(name.begin(), name.end(),
                               [](char c) { return c >= 'A' && c <= 'Z'; });
        });
        layout_.na_is_a_name = sources.quoted == 0 && 3 * codes > sources.filled;
    }

    const table& t_;
    const table_profile& body_;
    row header_; // With a cell for row names, if they lack one.
    bool chosen_;
    edge_list_layout layout_;
    reading result_;
};

} // namespace

reading as_edge_list(const table& t)
{
    return edge_list_judge(t).judge();
}

} // namespace boost::graph::matching_detail::io
