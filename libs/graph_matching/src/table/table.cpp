// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Sets a table's preamble apart from its body. Nothing here depends on what the body means.

#include "preamble.hpp"

namespace boost::graph::matching_detail::io {
namespace {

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
            while (t_.first_row + 1 < limit_ && is_title(t_, whole_, t_.first_row))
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

    void skip_title()
    {
        const row& title = rows_[t_.first_row++];
        const string_view rest =
            sample_.text.substr(static_cast<std::size_t>(title.start - sample_.text.data()));
        t_.preamble_notes.push_back(line_name(title.line) + " was skipped as a title: " +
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
            if (!ends || !(by_name() || is_header_of(t_, i, *ends)))
                continue;
            while (t_.first_row < i)
                skip_title();
            take_header(recurs(t_, i, *ends) ? header_kind::other : header_kind::words);
            t_.ends = t_.ends.value_or(*ends);
            return true;
        }
        return false;
    }

    void find_other_header()
    {
        const std::size_t i = t_.first_row;
        const row& top = rows_[i];
        const table_profile below(sample_, i + 1);
        t_.counts = find_counts_line(t_, i, below);
        if (t_.counts && t_.counts->verdict == counts_line::certainty::sure)
            ++t_.first_row;
        else if (options_.header != header_line::absent && looks_like_header(t_, i, below))
            return take_header(top[1].is_name() ? header_kind::words : header_kind::other);
        const bool wanted = options_.header == header_line::present && t_.first_row == i;
        if (find_header_in_comment(wanted && (recurs(t_, i) || has_numeric_ends(top))) || !wanted)
            return;
        if (!sample_.leading_comments.empty())
            t_.preamble_notes.push_back(line_name(top.line) +
                                        " was skipped as the header; if the comment above it is "
                                        "the header, leave out --header");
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
            const bool has_role = options_.header == header_line::present &&
                                  role_of(words[0].text) == column_role::source;
            if (!ends && !(back == 0 && (any || terse || has_role) &&
                           words.count(&cell::is_name) == words.size()))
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
