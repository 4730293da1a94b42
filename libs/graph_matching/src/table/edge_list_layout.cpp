// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "edge_list_layout.hpp"

#include <set>

namespace boost::graph::matching_detail::io {
namespace {

using row = table_sample::row;

class layout_finder
{
public:
    layout_finder(const table_sample& sample, const read_options& options,
                  std::vector<std::string>& notes)
        : sample_(sample), rows_(sample.rows), options_(options), notes_(notes),
          limit_(std::min(rows_.size(), table_sample::preamble_limit))
    {}

    edge_list_layout find()
    {
        if (rows_.empty())
            return layout_;
        choose_by_position();
        if (!find_named_header())
        {
            skip_titles();
            if (!find_unusual_header())
                find_header_in_comment();
        }
        if (!layout_.chosen && has_arrows())
            layout_.target = layout_.source + 2;
        else if (!layout_.chosen && layout_.first_row < rows_.size())
            require_obvious_columns(sample_, layout_, notes_);
        else if (options_.source_column.empty() && !layout_.header.empty() &&
                 std::max(layout_.source, layout_.target) < layout_.header.size() &&
                 (layout_.source != 0 || layout_.target != 1))
            notes_.push_back("the edges run from the column " +
                             quoted(layout_.header[layout_.source]) + " to " +
                             quoted(layout_.header[layout_.target]));
        if (layout_.source == layout_.target)
            throw parse_error(0, "--columns names one column twice");
        layout_.weight = std::max(layout_.source, layout_.target) + 1;
        for (const char* name : {"w", "score", "strength", "value", "weight"})
            layout_.weight = column_called(name).value_or(*layout_.weight);
        layout_.direction = column_called("type");
        return layout_;
    }

private:
    bool by_name() const
    {
        return !options_.source_column.empty() &&
               !(to_count(options_.source_column) && to_count(options_.target_column));
    }

    static std::optional<std::size_t> position_in(const fields& cells, string_view name)
    {
        auto found = std::find(cells.begin(), cells.end(), name);
        if (found == cells.end())
            found = std::find_if(cells.begin(), cells.end(), [&](string_view cell) {
                return lower_case(cell) == lower_case(name);
            });
        if (found == cells.end())
            return std::nullopt;
        return static_cast<std::size_t>(found - cells.begin());
    }

    std::optional<std::size_t> column_called(string_view name) const
    {
        return position_in(layout_.header, name);
    }

    void choose_by_position()
    {
        if (options_.source_column.empty())
        {
            // A table may have been pasted a few columns in.
            while (layout_.source < 5 &&
                   sample_.share(0, [&](const row& r) { return r[layout_.source].empty(); }) == 1)
                ++layout_.source;
            layout_.target = layout_.source + 1;
            return;
        }
        layout_.chosen = true;
        for (const auto& [given, column] : {std::pair{&options_.source_column, &layout_.source},
                                            {&options_.target_column, &layout_.target}})
        {
            const auto number = to_count(*given);
            if (number && (*number == 0 || sample_.share(0, [&](const row& r) {
                    return r.cells.size() >= *number;
                }) == 0))
                throw parse_error(rows_[0].line, "there is no column " + *given +
                                                     ": they count from 1 to " +
                                                     std::to_string(sample_.usual_width()));
            if (number)
                *column = *number - 1;
        }
    }

    /// Takes the columns from `cells`, if they hold the user's names or usual ones.
    bool adopt_names(const fields& cells)
    {
        if (by_name())
        {
            const auto from = to_count(options_.source_column)
                                  ? layout_.source
                                  : position_in(cells, options_.source_column);
            const auto to = to_count(options_.target_column)
                                ? layout_.target
                                : position_in(cells, options_.target_column);
            if (!from || !to)
                return false;
            layout_.source = *from;
            layout_.target = *to;
        }
        else
        {
            const auto usual = usual_columns(cells);
            if (!usual)
                return false;
            if (!layout_.chosen)
                std::tie(layout_.source, layout_.target) = *usual;
        }
        layout_.chosen = true;
        layout_.header = cells;
        return true;
    }

    /// Whether the cells of row `i` in these two columns are vertices of other rows too.
    bool recurs(std::size_t i, std::size_t a, std::size_t b) const
    {
        const row& own = rows_[i];
        const auto is_own = [&](string_view cell) {
            return !cell.empty() && (cell == own[a] || cell == own[b]);
        };
        return sample_.share(i + 1, [&](const row& r) {
            return r.cells != own.cells && (is_own(r[a]) || is_own(r[b]));
        }) > 0;
    }

    bool find_named_header()
    {
        if (options_.header == header_line::absent && !by_name())
            return false;
        for (std::size_t i = 0; i < limit_; ++i)
        {
            if (!by_name() && options_.header == header_line::automatic && !is_usual_header(i))
                continue;
            if (!adopt_names(rows_[i].cells))
                continue;
            if (lacks_heading_for_row_names(i))
            {
                fields shifted = rows_[i].cells;
                shifted.insert(shifted.begin(), "");
                layout_.chosen = !options_.source_column.empty();
                adopt_names(shifted);
            }
            while (layout_.first_row < i)
                skip_title();
            ++layout_.first_row;
            return true;
        }
        if (by_name() && !find_header_in_comment())
            throw parse_error(rows_[0].line, "no header has the columns " +
                                                 quoted(options_.source_column) + " and " +
                                                 quoted(options_.target_column));
        return by_name();
    }

    /// R writes each row's number before it, and no heading above those. But a column of weights
    /// may lack its heading too.
    bool lacks_heading_for_row_names(std::size_t header) const
    {
        const std::size_t width = rows_[header].cells.size();
        const auto all = [&](auto holds) { return sample_.share(header + 1, holds) == 1; };
        if (!all([&](const row& r) { return r.cells.size() == width + 1 && to_count(r[0]); }))
            return false;
        std::set<string_view> names;
        for (std::size_t i = header + 1; i < rows_.size(); ++i)
            if (!names.insert(rows_[i][0]).second)
                return false;
        // A field of digits is never unescaped, so it lies in the text, after its quote if any.
        const auto only_first_is_quoted = [](const row& r) {
            return *r.start == '"' && to_count(r[1]) && r[1].data()[-1] != '"';
        };
        if (all([](const row& r) { return !is_value(r[1]) && !is_value(r[2]); }) ||
            all(only_first_is_quoted))
            return true;
        if ((options_.source_column.empty() || by_name()) && names.size() >= 3 &&
            sample_.numbers_its_rows(header + 1, 0) &&
            all([](const row& r) { return to_count(r[2]).has_value(); }))
            throw parse_error(rows_[header].line,
                              "the header is a column short, and the first column may only count "
                              "the rows: pass --columns 1,2 or --columns 2,3");
        return false;
    }

    // Vertices may be called "source" or "node1" too.
    bool is_usual_header(std::size_t i) const
    {
        const auto usual = usual_columns(rows_[i].cells);
        if (!usual)
            return false;
        const auto [a, b] = *usual;
        const string_view name = rows_[i][a];
        if (is_digit(name.back()) ||
            letters_and_digits(name).substr(0, 3) == letters_and_digits(rows_[i][b]).substr(0, 3))
        {
            const string_view stem = name.substr(0, name.size() - 1);
            const auto same_kind = [&, a = a](const row& r) {
                return r.cells != rows_[i].cells && starts_with(r[a], stem);
            };
            if (sample_.share(0, same_kind) > 0)
                return false;
        }
        // Below a row that is as wide and shares a name with the rest, it is data, or a repeat.
        for (std::size_t above = 0; above < i; ++above)
            if (rows_[above].width() == rows_[i].width() && recurs(above, a, b))
                return false;
        if (recurs(i, a, b))
            throw parse_error(rows_[i].line, "this looks like a header, but its words are vertices "
                                             "too: pass --header or --no-header");
        return true;
    }

    bool find_header_in_comment()
    {
        const auto is_header = [&](string_view comment) {
            record_reader reader(comment, sample_.separator);
            fields cells;
            return !contains(comment, '"') && reader.next(cells) &&
                   cells.size() == sample_.usual_width() && adopt_names(cells);
        };
        const fields& comments = sample_.leading_comments;
        return layout_.header_is_comment =
                   std::any_of(comments.rbegin(), comments.rend(), is_header);
    }

    void skip_title()
    {
        const row& title = rows_[layout_.first_row++];
        const string_view rest =
            sample_.text.substr(static_cast<std::size_t>(title.start - sample_.text.data()));
        notes_.push_back("line " + std::to_string(title.line) + " was skipped as a title: " +
                         quoted(trim(rest.substr(0, rest.find('\n')))));
    }

    bool has_numeric_ends(const row& r) const
    {
        return is_number(r[layout_.source]) && is_number(r[layout_.target]);
    }

    void skip_titles()
    {
        const std::size_t width = sample_.usual_width();
        while (layout_.first_row + 1 < limit_)
        {
            const row& r = rows_[layout_.first_row];
            const bool above_numbers =
                !has_numeric_ends(r) && sample_.share(layout_.first_row + 2, [&](const row& below) {
                    return has_numeric_ends(below);
                }) == 1;
            const bool is_prose = r.width() > width &&
                                  std::any_of(r.cells.data() + width, r.cells.data() + r.width(),
                                              [](string_view cell) { return !is_value(cell); }) &&
                                  sample_.share(layout_.first_row + 1, [&](const row& below) {
                                      return below.width() == width;
                                  }) > 0.7;
            if (r.filled() > 1 && (r.width() == width || !(above_numbers || is_prose)))
                return;
            if (recurs(layout_.first_row, layout_.source, layout_.target) && !above_numbers &&
                r.filled() > 1)
                return;
            skip_title();
        }
    }

    /// Whether the top cell is unlike all below it: a word above numbers, or above a few
    /// categories.
    bool heads_its_column(std::size_t column) const
    {
        const std::size_t top = layout_.first_row;
        const string_view cell = rows_[top][column];
        if (is_value(cell))
            return false;
        const bool is_end = column == layout_.source || column == layout_.target;
        if (sample_.share(top + 1, [&](const row& r) {
                return is_end ? is_number(r[column]) : !r[column].empty() && is_value(r[column]);
            }) >= (is_end ? 1 : 0.9))
            return true;
        std::set<string_view> below;
        for (std::size_t i = top + 1; i < rows_.size(); ++i)
            below.insert(rows_[i][column]);
        const std::size_t count = rows_.size() - top - 1;
        return !is_end && below.count(cell) == 0 && below.count("") == 0 && count >= 3 &&
               (below.size() == 1 || 10 * below.size() <= count);
    }

    bool find_unusual_header()
    {
        if (options_.header == header_line::absent)
            return false;
        const row& top = rows_[layout_.first_row];
        // A data frame whose columns have no names numbers them.
        const auto has_names = [](const row& r) { return !is_value(r[0]) && !is_value(r[1]); };
        bool is_header = options_.header == header_line::present ||
                         (top[0] == "0" && top[1] == "1" &&
                          sample_.share(layout_.first_row + 1, has_names) == 1);
        if (!is_header && !is_number(top[layout_.source]) && !is_number(top[layout_.target]) &&
            !recurs(layout_.first_row, layout_.source, layout_.target))
        {
            for (std::size_t column = 0; column < std::min<std::size_t>(top.width(), 100); ++column)
                is_header = is_header || heads_its_column(column);
            if (!is_header && rows_.size() > 1)
                notes_.push_back("line " + std::to_string(top.line) + " was read as an edge from " +
                                 quoted(top[layout_.source]) + " to " +
                                 quoted(top[layout_.target]) +
                                 "; if it is a header, pass --header");
        }
        if (!is_header)
            return false;
        layout_.header = top.cells;
        ++layout_.first_row;
        return true;
    }

    bool has_arrows() const
    {
        return sample_.share(layout_.first_row, [&](const row& r) {
            return is_one_of(r[layout_.source + 1], {"->", "-->", "=>", "--"});
        }) > 0.5;
    }

    const table_sample& sample_;
    const std::vector<row>& rows_;
    const read_options& options_;
    std::vector<std::string>& notes_;
    std::size_t limit_;
    edge_list_layout layout_;
};

} // namespace

edge_list_layout find_layout(const table_sample& sample, const read_options& options,
                             std::vector<std::string>& notes)
{
    return layout_finder(sample, options, notes).find();
}

} // namespace boost::graph::matching_detail::io
