// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Sets a table's preamble apart from its body. Nothing here depends on what the body means.

#include "table.hpp"

namespace boost::graph::matching_detail::io {
namespace {

bool has_numeric_ends(const row& r)
{
    return r[0].is_number() && r[1].is_number();
}

class preamble_finder
{
public:
    explicit preamble_finder(table& t)
        : t_(t), sample_(t.sample), rows_(t.sample.rows), options_(t.options),
          limit_(std::min(rows_.size(), table_sample::preamble_limit)), whole_(t.sample, 0)
    {}

    void find()
    {
        if (!options_.source_column.empty() && !by_name())
            t_.ends = chosen_ends({});
        if (!find_header_that_names_ends())
        {
            while (t_.first_row + 1 < limit_ && is_title(t_.first_row))
                skip_title();
            find_other_header();
        }
        if (by_name() && !t_.ends)
            rows_[0].fail("no header has the columns " + quoted(options_.source_column) + " and " +
                          quoted(options_.target_column));
        t_.body = t_.first_row == 0 ? std::move(whole_) : table_profile(sample_, t_.first_row);
    }

private:
    bool by_name() const
    {
        return !options_.source_column.empty() &&
               !(to_count(options_.source_column) && to_count(options_.target_column));
    }

    std::optional<std::size_t> chosen_column(const row& header, const std::string& given) const
    {
        const auto number = to_count(given);
        if (!number)
            return column_called(header, given);
        if (*number == 0 || *number > whole_.largest_size)
            rows_[0].fail("there is no column " + given + ": they count from 1 to " +
                          std::to_string(whole_.usual_size));
        return *number - 1;
    }

    std::optional<end_columns> chosen_ends(const row& header) const
    {
        const auto source = chosen_column(header, options_.source_column);
        const auto target = chosen_column(header, options_.target_column);
        if (!source || !target)
            return std::nullopt;
        if (source == target)
            throw parse_error(0, "--columns names one column twice");
        return end_columns{*source, *target};
    }

    std::optional<end_columns> ends_in(const row& header) const
    {
        return by_name() ? chosen_ends(header) : named_ends(header);
    }

    /// Whether the cells of row `i` in these columns are in those of later rows too.
    bool recurs(std::size_t i, end_columns ends = {}) const
    {
        const row& own = rows_[i];
        const auto is_own = [&](const cell& c) {
            return !c.is_empty() &&
                   (c.text == own[ends.source].text || c.text == own[ends.target].text);
        };
        return sample_.count(i + 1, [&](const row& r) {
            return !r.repeats(own) && (is_own(r[ends.source]) || is_own(r[ends.target]));
        }) > 0;
    }

    void skip_title()
    {
        const row& title = rows_[t_.first_row++];
        const string_view rest =
            sample_.text.substr(static_cast<std::size_t>(title.start - sample_.text.data()));
        t_.title_notes.push_back(line_name(title.line) + " was skipped as a title: " +
                                 quoted(trim(rest.substr(0, rest.find('\n')))));
    }

    void take_header(header_kind kind)
    {
        t_.header = rows_[t_.first_row++];
        t_.header_is = kind;
    }

    bool find_header_that_names_ends()
    {
        if (options_.header == header_line::absent && !by_name())
            return false;
        for (std::size_t i = 0; i < limit_; ++i)
        {
            const auto ends = ends_in(rows_[i]);
            if (!ends || !(by_name() || is_header_of(i, *ends)))
                continue;
            while (t_.first_row < i)
                skip_title();
            take_header(recurs(i, *ends) ? header_kind::other : header_kind::words);
            t_.ends = t_.ends.value_or(*ends);
            return true;
        }
        return false;
    }

    /// Vertices may be called "source" or "node1" too, and a title may say "from" and "to".
    bool is_header_of(std::size_t i, end_columns ends) const
    {
        const row& r = rows_[i];
        const auto is_as_wide = [&](const row& below) { return below.size() >= r.size(); };
        if (t_.separator() == ' ' && i + 1 < rows_.size() && sample_.count(i + 1, is_as_wide) == 0)
            return false;
        if (options_.header == header_line::present && i == 0)
            return true;
        const string_view name = r[ends.source].text;
        const string_view stem = name.substr(0, name.size() - 1);
        const auto is_sibling = [&](const row& other) {
            return !other.repeats(r) && starts_with(other[ends.source].text, stem);
        };
        if (starts_with(r[ends.target].text, stem) && sample_.count(0, is_sibling) > 0)
            return false;
        // Below a row that is as wide and shares a name with the rest, it is data, or a repeat.
        for (std::size_t above = 0; above < i; ++above)
            if (rows_[above].width() == r.width() && recurs(above, ends))
                return false;
        if (options_.header == header_line::automatic && recurs(i, ends))
            r.fail("this looks like a header, but its words are vertices too: pass --header or "
                   "--no-header");
        return true;
    }

    bool is_title(std::size_t i) const
    {
        const row& r = rows_[i];
        if (r.filled() == 1)
            return is_lone_title(i);
        const table_profile below(sample_, i + 1);
        if (r.count(&cell::is_name) == 0) // The size of a matrix.
            return r.size() == 2 && below.usual_size > 3 && below.sizes.size() == 1 &&
                   r[0].value == below.rows && r[1].value == below.usual_size;
        if (r.width() == below.usual_width || r.width() == below.usual_size)
            return false;
        if (is_unlike_its_columns(i + 1, table_profile(sample_, i + 2)))
            return true;
        if (lacks_corner(r, below))
            return false;
        if (!has_numeric_ends(r) && sample_.share(i + 1, has_numeric_ends) == 1)
            return true;
        return below.is_regular() && !recurs(i) &&
               (r.count(&cell::is_name, below.usual_size) > 0 || r.size() + 1 < below.usual_size);
    }

    /// Where other rows hold one cell too, this one may be a vertex without edges.
    bool is_lone_title(std::size_t i) const
    {
        const row& r = rows_[i];
        const auto is_lone = [](const row& other) { return other.filled() == 1; };
        std::size_t next = i;
        while (next < rows_.size() && is_lone(rows_[next]))
            ++next;
        const string_view text = r[r.width() - 1].text;
        if (next == rows_.size() || (r[0].is_name() && recurs(i)))
            return false;
        return sample_.count(next, is_lone) == 0 || contains(text, ' ') ||
               (r[0].is_name() && whole_[0].is_numeric());
    }

    /// R leaves out the heading above its row names.
    static bool lacks_corner(const row& r, const table_profile& below)
    {
        if (r.size() + 1 != below.usual_size || r.filled() != r.size() || !below.is_regular())
            return false;
        // An edge that lacks its weight has ends that other rows have too.
        const auto is_vertex = [&](const cell& c) {
            return below[0].holds(c.text) || below[1].holds(c.text);
        };
        if (below[1].mostly(below[1].names) && r.count(is_vertex) > 0)
            return false;
        return r.count([](const cell& c) { return c.is_name() || c.quoted; }) == r.size() ||
               (r.size() > 2 && counts_up(r) && below[0].all_distinct());
    }

    /// Whether row `i` has words where the rows below have numbers, or have a few categories.
    bool is_unlike_its_columns(std::size_t i, const table_profile& below) const
    {
        if (i >= rows_.size() || rows_[i][0].is_number() || rows_[i][1].is_number())
            return false;
        std::size_t signs = 0;
        for (std::size_t column = 0; column < below.columns(); ++column)
        {
            const cell& top = rows_[i][column];
            const column_profile& c = below[column];
            if (!top.is_name() || c.filled == 0 || c.holds(top.text))
                continue;
            const bool is_end =
                t_.ends ? column == t_.ends->source || column == t_.ends->target
                        : column == 0 || (column == 1 && shared(below[0], below[2]) == 0);
            const bool above_values = is_end ? c.numbers == c.filled : 10 * c.names <= c.filled;
            const bool above_categories = !is_end && c.filled == below.rows && c.filled >= 3 &&
                                          (c.texts.size() == 1 || 10 * c.texts.size() <= c.filled);
            signs += above_values || above_categories ? 1U : 0U;
        }
        return signs > 1 || (signs == 1 && !recurs(i));
    }

    /// Whether the top row labels the columns of a matrix or a data frame, perhaps by numbers.
    static bool labels_columns(const row& top, const table_profile& below)
    {
        const std::size_t labels = top.width() - 1;
        if (below.rows == 0 || labels == 0)
            return false;
        const bool uniform =
            top.count(&cell::is_name, 1) == labels || top.count(&cell::is_whole, 1) == labels;
        if (top[0].is_empty())
            return below[0].filled + below[0].missing == below.rows && labels > 1 && uniform;
        const bool only_numbers = below.total(&column_profile::names, 1) == 0;
        if (top[0].is_name() && labels > 1 && only_numbers && !below[0].holds(top[0].text) &&
            below[0].all_distinct())
            return top.count([&](const cell& c) { return below[0].holds(c.text); }, 1) == labels ||
                   (labels > 2 && counts_up(top, 1));
        if (!counts_up(top))
            return false;
        if (top[0].zero && below[0].names == below.rows && below[1].names == below[1].filled)
            return true;
        const std::size_t zeros = below.total(&column_profile::zeros);
        const std::size_t cells = below.total(&column_profile::filled);
        return labels > 1 && below.rows + 1 != top.width() &&
               (zeros + below.total(&column_profile::ones) == cells ||
                (below.rows == top.width() && (3 * zeros >= cells || labels > 3)) ||
                (labels > 3 && 2 * zeros > cells));
    }

    bool has_usual_heading(std::size_t i) const
    {
        const row& r = rows_[i];
        const column_role second = role_of(r[1].text);
        return r.count(&cell::is_name) == r.size() && !recurs(i) &&
               (is_one_of(letters_and_digits(r[0].text), {"source", "from", "target", "to"}) ||
                (r[1].text.size() > 1 &&
                 (second == column_role::weight || second == column_role::relation)));
    }

    void find_other_header()
    {
        const std::size_t i = t_.first_row;
        const row& top = rows_[i];
        const table_profile below(sample_, i + 1);
        t_.counts = find_counts_line(t_, i, below);
        if (t_.counts && t_.counts->verdict == counts_line::certainty::sure)
            ++t_.first_row;
        else if (options_.header != header_line::absent &&
                 (is_unlike_its_columns(i, below) || lacks_corner(top, below) ||
                  labels_columns(top, below) || has_usual_heading(i)))
            return take_header(top[1].is_name() ? header_kind::words : header_kind::other);
        const bool wanted = options_.header == header_line::present && t_.first_row == i;
        if (!find_header_in_comment(wanted && (recurs(i) || has_numeric_ends(top))) && wanted)
            take_header(header_kind::other);
    }

    /// A comment is the header if it has a cell for each column, and names the ends. With `any`,
    /// the last comment may have other words.
    bool find_header_in_comment(bool any)
    {
        const fields& comments = sample_.leading_comments;
        for (std::size_t back = 0; back < std::min(comments.size(), table_sample::preamble_limit);
             ++back)
        {
            const row words = words_in(comments[comments.size() - 1 - back]);
            if (words.width() != whole_.usual_width && words.width() != whole_.usual_size)
                continue;
            const auto ends = ends_in(words);
            // As in "time i j", and unlike prose.
            const bool terse =
                words.size() > 2 && words[1].text.size() <= 2 && words[2].text.size() <= 2;
            if (!ends &&
                !(back == 0 && (any || terse) && words.count(&cell::is_name) == words.size()))
                continue;
            t_.header = words;
            t_.header_is = header_kind::comment;
            t_.ends = t_.ends ? t_.ends : ends;
            return true;
        }
        return false;
    }

    /// Splits a comment as the table is split, or else at spaces.
    row words_in(string_view comment) const
    {
        row words;
        for (const char separator : {t_.separator(), ' '})
        {
            row_reader reader(comment_text(comment), {separator, false, false});
            // A cell with an inner quote would be kept by the reader, which does not last.
            try
            {
                if (reader.next(words) &&
                    words.count([](const cell& c) { return contains(c.text, '"'); }) > 0)
                    return {};
            }
            catch (const parse_error&)
            {
                return {};
            }
            if (words.size() > 1 || t_.separator() != '\t')
                break;
        }
        return words;
    }

    table& t_;
    const table_sample& sample_;
    const std::vector<row>& rows_;
    const read_options& options_;
    std::size_t limit_;
    table_profile whole_;
};

} // namespace

bool counts_up(const row& r, std::size_t first)
{
    column_profile across;
    for (std::size_t column = first; column < r.size() && across.rising; ++column)
        across.add(r[column]);
    return across.counts_up();
}

table::table(const source& in, std::string file_extension)
    : options(in.options), extension(std::move(file_extension)), sample(sample_table(in)),
      said(sample.leading_comments)
{
    if (!sample.rows.empty())
        preamble_finder(*this).find();
    else if (!said.vertices)
        throw parse_error(0,
                          "the file holds no network: it has no lines but comments and blank ones");
}

} // namespace boost::graph::matching_detail::io
