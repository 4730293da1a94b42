// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "table_sample.hpp"

#include <map>

namespace boost::graph::matching_detail::io {
namespace {

using row = table_sample::row;

table_sample split_start(string_view text, char separator, std::size_t first_line)
{
    table_sample sample;
    sample.text = text;
    sample.separator = separator;
    sample.storage = std::make_shared<record_reader>(text, separator, first_line);
    record_reader& reader = *sample.storage;
    const auto enough = [&] {
        return sample.rows.size() >= 2000 ||
               (sample.rows.size() > 2 * table_sample::preamble_limit &&
                text.size() - reader.rest().size() > 1 << 20);
    };
    for (fields cells; !sample.complete && !enough();)
    {
        sample.complete = !reader.next(cells);
        if (sample.rows.empty())
            sample.leading_comments = reader.comments();
        if (!sample.complete)
            sample.rows.push_back({cells, reader.line(), reader.start()});
    }
    return sample;
}

double numeric_share(const table_sample& sample)
{
    return sample.share(0, [](const row& r) { return to_count(r[0]) && to_count(r[1]); });
}

/// Whether the first two columns are free of the other candidates, spaces apart.
bool splits_cleanly(const table_sample& sample, const std::vector<table_sample>& candidates)
{
    const auto holds_other = [&](const row& r) {
        return std::any_of(candidates.begin(), candidates.end(), [&](const table_sample& other) {
            return other.separator != ' ' && other.separator != sample.separator &&
                   (contains(r[0], other.separator) || contains(r[1], other.separator));
        });
    };
    return sample.share(0, holds_other) < 0.5;
}

bool has_usual_header(const table_sample& sample)
{
    const std::size_t count = std::min(sample.rows.size(), table_sample::preamble_limit);
    return std::any_of(sample.rows.data(), sample.rows.data() + count,
                       [](const row& r) { return usual_columns(r.cells).has_value(); });
}

/// `candidates` each split most lines, and come in order of preference.
table_sample choose_separator(const std::vector<table_sample>& candidates)
{
    const auto most_numeric =
        std::max_element(candidates.begin(), candidates.end(), [](const auto& a, const auto& b) {
            return numeric_share(a) < numeric_share(b);
        });
    if (numeric_share(*most_numeric) >= 0.5)
        return *most_numeric;
    if (candidates.size() == 1 || candidates.front().separator == '\t')
        return candidates.front();
    for (const table_sample& sample : candidates)
        if (has_usual_header(sample))
            return sample;
    // Spaces occur within names, so they win only if the rival lies in a weight or in attributes.
    const table_sample& last = candidates.back();
    const bool spaces = last.separator == ' ';
    if (spaces && splits_cleanly(last, candidates) &&
        last.share(0, [](const row& r) { return is_value(r[2]); }) > 0.5)
        return last;
    if (spaces && candidates.size() == 2)
        return candidates.front();
    for (const table_sample& sample : candidates)
        if (sample.separator != ' ' && splits_cleanly(sample, candidates))
            return sample;
    // The one rival that is harmless is the decimal comma of a matrix.
    if (candidates.front().share(
            0, [](const row& r) { return is_number(r[1]) && is_number(r[2]); }) >= 0.5)
        return candidates.front();
    throw parse_error(last.rows.front().line,
                      std::string("both '") + candidates[0].separator + "' and '" +
                          candidates[1].separator +
                          "' could separate the columns: choose with --separator");
}

} // namespace

std::size_t table_sample::row::width() const
{
    std::size_t count = cells.size();
    while (count > 0 && cells[count - 1].empty())
        --count;
    return count;
}

std::size_t table_sample::row::filled() const
{
    return cells.size() - static_cast<std::size_t>(std::count(cells.begin(), cells.end(), ""));
}

record_reader table_sample::reader_from(std::size_t first) const
{
    if (first >= rows.size())
        return {complete ? string_view() : storage->rest(), separator,
                rows.empty() ? 1 : rows.back().line + 1};
    return {text.substr(static_cast<std::size_t>(rows[first].start - text.data())), separator,
            rows[first].line};
}

bool table_sample::numbers_its_rows(std::size_t first, std::size_t column) const
{
    const std::size_t start = first < rows.size() && rows[first][column] == "0" ? 0 : 1;
    for (std::size_t i = first; i < rows.size(); ++i)
        if (to_count(rows[i][column]) != start + i - first)
            return false;
    return first < rows.size();
}

std::size_t table_sample::usual_width() const
{
    std::map<std::size_t, std::size_t> counts;
    std::size_t usual = 0;
    for (const row& r : rows)
    {
        const std::size_t count = ++counts[r.width()];
        if (count >= counts[usual])
            usual = r.width();
    }
    return usual;
}

table_sample sample_table(const source& in)
{
    string_view first;
    line_reader(in.text).next(first);
    // Spreadsheets announce the separator like this.
    if (starts_with(in.text, "sep=") && first.size() <= 5 && in.text.size() > 5)
        return split_start(in.text.substr(5),
                           in.options.separator != 0 ? in.options.separator : in.text[4], 1);
    if (in.options.separator != 0)
        return split_start(in.text, in.options.separator, 1);

    std::vector<table_sample> candidates;
    std::optional<parse_error> quote_error;
    for (const char separator : {'\t', ';', ',', '|', ' ', ':'})
    {
        if ((separator == ':' && !candidates.empty()) ||
            (separator != ' ' && !contains(in.text.substr(0, 1 << 20), separator)))
            continue;
        try
        {
            table_sample sample = split_start(in.text, separator, 1);
            const auto splits = [](const row& r) {
                return r.cells.size() > 1 && (r.width() > 1 || r.cells.size() > 2);
            };
            if (sample.share(0, splits) >= 0.5 &&
                sample.share(sample.rows.size() / 2, splits) >= 0.5)
                candidates.push_back(std::move(sample));
        }
        catch (const parse_error& error)
        {
            // Quotes seem unbalanced under a wrong separator too. The right one gets furthest.
            if (!quote_error || error.line > quote_error->line)
                quote_error = error;
        }
    }
    // Falling back on spaces would cut a quoted table's names to pieces.
    const auto cuts_quotes = [](const table_sample& s) {
        return s.separator == ' ' && s.share(0, [](const row& r) {
            return contains(r[0], ',') || contains(r[1], ',') || contains(r[0], ';') ||
                   contains(r[1], ';');
        }) > 0.5;
    };
    if (quote_error && (candidates.empty() || cuts_quotes(candidates.front())))
        throw parse_error(*quote_error);
    return candidates.empty() ? split_start(in.text, ' ', 1) : choose_separator(candidates);
}

bool is_value(string_view field)
{
    const bool digits_and_marks =
        field.find_first_not_of("0123456789+-.,:/ TZ%") == string_view::npos;
    return (digits_and_marks && (field.empty() || !is_letter(field.front()))) || is_number(field) ||
           starts_with(field, "{") ||
           is_one_of(lower_case(field),
                     {"na", "n/a", "nan", "inf", "null", "none", "true", "false"});
}

} // namespace boost::graph::matching_detail::io
