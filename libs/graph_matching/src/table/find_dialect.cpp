// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// How a table divides into cells: each separator is tried on the start of the file.

#include "headings.hpp"
#include "table_sample.hpp"

#include <unordered_set>

namespace boost::graph::matching_detail::io {
namespace {

char separator_of(const table_sample& sample)
{
    return sample.style.separator;
}

bool is_split(const row& r)
{
    return r.size() > 1;
}

bool splits_most_rows(const table_sample& sample)
{
    return sample.share(0, is_split) >= 0.5 &&
           sample.share(sample.rows.size() / 2, is_split) >= 0.5;
}

double numeric_share(const table_sample& sample)
{
    return sample.share(0, [](const row& r) { return to_count(r[0].text) && to_count(r[1].text); });
}

/// The share of rows whose first two cells hold `c`, outside any tuple.
double share_holding(const table_sample& sample, char c)
{
    const auto holds = [c](const cell& one) {
        return contains(one.text, c) && !is_tuple(one.text);
    };
    return sample.share(0, [&](const row& r) { return holds(r[0]) || holds(r[1]); });
}

/// Whether the first two columns are free of the other candidates, spaces apart.
bool splits_cleanly(const table_sample& sample, const std::vector<table_sample>& candidates)
{
    return std::none_of(candidates.begin(), candidates.end(), [&](const table_sample& other) {
        const char rival = separator_of(other);
        return rival != ' ' && rival != separator_of(sample) && share_holding(sample, rival) >= 0.5;
    });
}

bool names_its_ends(const table_sample& sample)
{
    const std::size_t count = std::min(sample.rows.size(), table_sample::preamble_limit);
    return std::any_of(sample.rows.data(), sample.rows.data() + count,
                       [](const row& r) { return named_ends(r).has_value(); });
}

/// `candidates` each split most rows, and come in order of preference.
const table_sample& choose_among(const std::vector<table_sample>& candidates)
{
    const auto most_numeric =
        std::max_element(candidates.begin(), candidates.end(), [](const auto& a, const auto& b) {
            return numeric_share(a) < numeric_share(b);
        });
    if (numeric_share(*most_numeric) >= 0.5)
        return *most_numeric;
    const table_sample& first = candidates.front();
    if (candidates.size() == 1 || separator_of(first) == '\t')
        return first;
    for (const table_sample& sample : candidates)
        if (names_its_ends(sample))
            return sample;
    // Spaces occur within names, so they win only if the rival lies in a weight or in attributes.
    const table_sample& last = candidates.back();
    const bool spaces = separator_of(last) == ' ';
    if (spaces && splits_cleanly(last, candidates) &&
        last.share(0, [](const row& r) { return !r[2].is_name(); }) > 0.5)
        return last;
    if (spaces && candidates.size() == 2)
        return first;
    for (const table_sample& sample : candidates)
        if (separator_of(sample) != ' ' && splits_cleanly(sample, candidates))
            return sample;
    // The one rival that is harmless is the decimal comma of a matrix.
    if (first.share(0, [](const row& r) { return r[1].is_number() && r[2].is_number(); }) >= 0.5)
        return first;
    last.rows.front().fail(std::string("both '") + separator_of(first) + "' and '" +
                           separator_of(candidates[1]) +
                           "' could separate the columns: choose with --separator");
}

table_sample find_separator(string_view text, dialect style)
{
    std::vector<table_sample> candidates;
    std::optional<table_sample> fallback; // For lists in which most vertices stand alone.
    std::optional<parse_error> quote_error;
    for (const char separator : {'\t', ';', ',', '|', ' ', ':'})
    {
        if ((separator == ':' && !candidates.empty()) ||
            (separator != ' ' && !contains(text.substr(0, 1 << 20), separator)))
            continue;
        try
        {
            style.separator = separator;
            table_sample sample = split_start(text, style);
            // One that only ends lines, or only follows the colon, separates nothing.
            const std::size_t least = style.colon_after_first && separator != ' ' ? 2 : 1;
            if (sample.count(0, [&](const row& r) { return r.width() > least; }) == 0)
                continue;
            if (splits_most_rows(sample))
                candidates.push_back(std::move(sample));
            else if (!fallback || sample.count(0, is_split) > fallback->count(0, is_split))
                fallback = std::move(sample);
        }
        catch (const parse_error& error)
        {
            // Quotes seem unbalanced under a wrong separator too. The right one gets furthest.
            if (!quote_error || error.line > quote_error->line)
                quote_error = error;
        }
    }
    // Falling back on spaces would cut a quoted table's names to pieces.
    const auto cuts_names = [](const table_sample& s) {
        return separator_of(s) == ' ' &&
               std::max(share_holding(s, ','), share_holding(s, ';')) > 0.5;
    };
    if (quote_error && (candidates.empty() || cuts_names(candidates.front())))
        throw parse_error(*quote_error);
    if (!candidates.empty())
        return style.colon_after_first ? candidates.front() : choose_among(candidates);
    style.separator = ' ';
    return fallback ? *fallback : split_start(text, style);
}

/// Whether every line starts as "name: " does.
bool has_colons(string_view text)
{
    line_reader lines(text);
    std::size_t seen = 0;
    for (string_view line; seen < 100 && lines.next_content(line, '#'); ++seen)
    {
        const std::size_t end = std::min(line.find_first_of(" \t,;\""), line.size());
        if (end < 2 || line.find(':') != end - 1 || (end < line.size() && !is_blank(line[end])))
            return false;
    }
    return seen > 0;
}

/// Whether lines taken for comments start with names: those of other rows' cells, or hashtags.
bool comments_hold_names(const table_sample& sample)
{
    std::unordered_set<string_view> marked;
    for (const row& r : sample.rows)
        for (const cell& c : r.cells)
            if (c.is_name() && !c.quoted && contains("#%", c.text.front()))
                marked.insert(c.text);
    const char separator = separator_of(sample);
    const fields& comments = sample.storage->comments();
    return std::any_of(comments.begin(), comments.end(), [&](string_view comment) {
        const std::size_t end = std::min(comment.find(separator), comment.size());
        const string_view second = comment.substr(std::min(end + 1, comment.size()), 2);
        return end > 1 && (marked.count(comment.substr(0, end)) != 0 ||
                           (is_letter(comment[1]) && second.size() == 2 && second[0] == '#' &&
                            is_letter(second[1])));
    });
}

} // namespace

table_sample sample_table(const source& in)
{
    string_view text = in.text;
    char separator = in.options.separator;
    // Spreadsheets announce the separator like this.
    if (starts_with(text, "sep=") && text.size() > 5 && contains("\r\n", text[5]))
    {
        separator = separator != 0 ? separator : text[4];
        text.remove_prefix(5);
    }
    if (separator != 0 && (contains("\"\r\n", separator) || is_digit(separator)))
        throw parse_error(0, "the separator cannot be a quote, a digit or a line break");
    dialect style{separator, has_colons(text), false};
    table_sample sample = separator != 0 ? split_start(text, style) : find_separator(text, style);
    if (!comments_hold_names(sample))
        return sample;
    sample.style.marks_start_names = true;
    return split_start(text, sample.style);
}

} // namespace boost::graph::matching_detail::io
