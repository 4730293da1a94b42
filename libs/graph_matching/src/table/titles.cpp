// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "preamble.hpp"

namespace boost::graph::matching_detail::io {
namespace {

/// Where other rows hold one cell too, this one may be a vertex without edges.
bool is_lone_title(const table& t, const table_profile& whole, std::size_t i)
{
    const row& r = t.sample.rows[i];
    const auto is_lone = [](const row& other) { return other.filled() == 1; };
    std::size_t next = i;
    while (next < t.sample.rows.size() && is_lone(t.sample.rows[next]))
        ++next;
    const string_view text = r[r.width() - 1].text;
    if (next == t.sample.rows.size() || (r[0].is_name() && recurs(t, i)))
        return false;
    return t.sample.count(next, is_lone) == 0 || contains(text, ' ') ||
           (r[0].is_name() && whole[0].is_numeric());
}

} // namespace

bool is_title(const table& t, const table_profile& whole, std::size_t i)
{
    const row& r = t.sample.rows[i];
    if (r.filled() == 1)
        return is_lone_title(t, whole, i);
    const table_profile below(t.sample, i + 1);
    if (r.count(&cell::is_name) == 0) // The size of a matrix.
        return r.size() == 2 && below.usual_size > 3 && below.sizes.size() == 1 &&
               r[0].value == below.rows && r[1].value == below.usual_size;
    if (r.width() == below.usual_width || r.width() == below.usual_size)
        return false;
    if (is_unlike_its_columns(t, i + 1, table_profile(t.sample, i + 2)))
        return true;
    if (lacks_corner(r, below))
        return false;
    if (!has_numeric_ends(r) && t.sample.share(i + 1, has_numeric_ends) == 1)
        return true;
    // As in "Old Town Harbour" above "Harbour Market": an edge with a space in a name.
    const cell& last = r[r.width() - 1];
    const bool ends_in_vertex = last.is_name() && r.size() <= below.usual_size + 2 &&
                                (below[0].holds(last.text) || below[1].holds(last.text));
    return below.is_regular() && !recurs(t, i) && !ends_in_vertex &&
           (r.count(&cell::is_name, below.usual_size) > 0 || r.size() + 1 < below.usual_size);
}

} // namespace boost::graph::matching_detail::io
