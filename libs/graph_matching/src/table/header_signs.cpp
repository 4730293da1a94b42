// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// What tells a header from a row of data.

#include "preamble.hpp"

namespace boost::graph::matching_detail::io {
namespace {

/// Whether the top row labels the columns of a matrix or a data frame, perhaps by numbers.
bool labels_columns(const row& top, const table_profile& below)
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

bool has_usual_heading(const table& t, std::size_t i)
{
    const row& r = t.sample.rows[i];
    const column_role second = role_of(r[1].text);
    return r.count(&cell::is_name) == r.size() && !recurs(t, i) &&
           (is_one_of(letters_and_digits(r[0].text), {"source", "from", "target", "to"}) ||
            (r[1].text.size() > 1 &&
             (second == column_role::weight || second == column_role::relation)));
}

} // namespace

bool recurs(const table& t, std::size_t i, end_columns ends)
{
    const row& own = t.sample.rows[i];
    const auto is_own = [&](const cell& c) {
        return !c.is_empty() &&
               (c.text == own[ends.source].text || c.text == own[ends.target].text);
    };
    return t.sample.count(i + 1, [&](const row& r) {
        return !r.repeats(own) && (is_own(r[ends.source]) || is_own(r[ends.target]));
    }) > 0;
}

/// Vertices may be called "source" or "node1" too, and a title may say "from" and "to".
bool is_header_of(const table& t, std::size_t i, end_columns ends)
{
    const row& r = t.sample.rows[i];
    const auto is_as_wide = [&](const row& below) { return below.size() >= r.size(); };
    if (t.separator() == ' ' && i + 1 < t.sample.rows.size() &&
        t.sample.count(i + 1, is_as_wide) == 0)
        return false;
    if (t.options.header == header_line::present && i == 0)
        return true;
    const string_view name = r[ends.source].text;
    const string_view stem = name.substr(0, name.size() - 1);
    const auto is_sibling = [&](const row& other) {
        return !other.repeats(r) && starts_with(other[ends.source].text, stem);
    };
    if (starts_with(r[ends.target].text, stem) && t.sample.count(0, is_sibling) > 0)
        return false;
    // Below a row that is as wide and shares a name with the rest, it is data, or a repeat.
    for (std::size_t above = 0; above < i; ++above)
        if (t.sample.rows[above].width() == r.width() && recurs(t, above, ends))
            return false;
    if (t.options.header == header_line::automatic && recurs(t, i, ends))
        r.fail("this looks like a header, but its words are vertices too: pass --header or "
               "--no-header");
    return true;
}

bool lacks_corner(const row& r, const table_profile& below)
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

bool is_unlike_its_columns(const table& t, std::size_t i, const table_profile& below)
{
    if (i >= t.sample.rows.size() || t.sample.rows[i][0].is_number() ||
        t.sample.rows[i][1].is_number())
        return false;
    std::size_t signs = 0;
    for (std::size_t column = 0; column < below.columns(); ++column)
    {
        const cell& top = t.sample.rows[i][column];
        const column_profile& c = below[column];
        if (!top.is_name() || c.filled == 0 || c.holds(top.text))
            continue;
        const bool is_end = t.ends
                                ? column == t.ends->source || column == t.ends->target
                                : column == 0 || (column == 1 && shared(below[0], below[2]) == 0);
        const bool above_values = is_end ? c.numbers == c.filled : 10 * c.names <= c.filled;
        const bool above_categories = !is_end && c.filled == below.rows && c.filled >= 3 &&
                                      (c.texts.size() == 1 || 10 * c.texts.size() <= c.filled);
        signs += above_values || above_categories ? 1U : 0U;
    }
    return signs > 1 || (signs == 1 && !recurs(t, i));
}

bool looks_like_header(const table& t, std::size_t i, const table_profile& below)
{
    const row& top = t.sample.rows[i];
    return is_unlike_its_columns(t, i, below) || lacks_corner(top, below) ||
           labels_columns(top, below) || has_usual_heading(t, i);
}

} // namespace boost::graph::matching_detail::io
