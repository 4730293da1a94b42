// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_BUILD_GRAPH_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_BUILD_GRAPH_HPP

// Builds compact graphs from `Rows` (see compact_rows.hpp), which may hold repeats. Only the
// entries for which keep(row, column) holds are taken.

#include <boost/graph/matching_detail/support/compact_rows.hpp>
#include <boost/graph/matching_detail/support/row_writer.hpp>
#include <boost/graph/matching_detail/support/symmetry_check.hpp>

#include <cstddef>
#include <cstdint>

namespace boost { namespace graph { namespace matching_detail {

/// Copies the rows into the first lists of `g`, where column c becomes the node `first_right` + c.
/// Returns the sum of term(row, node) over all the entries that it writes.
template <class Index, class Rows, class Filter, class Term, class Team>
std::uint64_t copy_rows(compact_graph<Index>& g, const Rows& rows, Filter keep, Term term,
                        const Team& team)
{
    std::uint64_t total = 0;
    team.pack_rows(
        rows.num_rows(), g.offsets.data(), g.targets.data(),
        [&](Index r) { return rows.length(r); },
        [&](auto cells, Index first, Index last, Index start) {
            Index* const out = g.targets.data() + start;
            const Index first_right = g.first_right;
            row_writer<Index, decltype(cells)> writer(g.size, out);
            std::uint64_t sum = 0;
            for (Index r = first, written = 0; r < last; ++r)
            {
                matching_detail::for_each_column(rows, r, [&](Index c) {
                    if (keep(r, c))
                        writer.add(first_right + c);
                });
                for (const Index end = writer.end_row(); written < end; ++written)
                    sum += term(r, out[written]);
                g.offsets[r + 1] = start + written;
            }
            cells.add(total, sum);
        });
    return total;
}

/// Builds a general graph, in one pass, from rows that list each edge at both its ends.
template <class Rows, class Filter, class Team, class Index = typename Rows::index_type>
compact_graph<Index> build_from_symmetric_rows(const Rows& rows, Filter keep, const Team& team)
{
    compact_graph<Index> g(graph_shape::general, rows.num_rows(), 0, rows.entries());
    const auto term = [](Index u, Index v) { return matching_detail::asymmetry(u, v); };
    matching_detail::require_symmetry(matching_detail::copy_rows(g, rows, keep, term, team));
    return g;
}

/// Builds a general graph, in two passes, from rows that list each edge at one end or at both.
template <class Rows, class Filter, class Team, class Index = typename Rows::index_type>
compact_graph<Index> build_by_mirroring_rows(const Rows& rows, Filter keep, const Team& team)
{
    const Index size = rows.num_rows();
    compact_graph<Index> g(graph_shape::general, size, 0, 2 * rows.entries());
    const auto for_each_end = [&](auto f) {
        team.split(Index{0}, size, [&](auto cells, Index first, Index last) {
            for (Index u = first; u < last; ++u)
                matching_detail::for_each_column(rows, u, [&](Index v) {
                    if (!keep(u, v))
                        return;
                    f(cells, u, v);
                    f(cells, v, u);
                });
        });
    };
    // A node's cursor first counts its entries, then moves from the start of its list to the end.
    buffer<Index> cursor = matching_detail::filled_buffer(size, Index{0}, team);
    for_each_end([&](auto cells, Index u, Index) { cells.add(cursor[u], Index{1}); });
    matching_detail::counts_to_starts(cursor.begin(), cursor.end(), Index{0});
    for_each_end(
        [&](auto cells, Index u, Index v) { g.targets[cells.add(cursor[u], Index{1})] = v; });

    team.pack_rows(
        size, g.offsets.data(), g.targets.data(),
        [&](Index u) { return cursor[u] - (u == 0 ? 0 : cursor[u - 1]); },
        [&](auto cells, Index first, Index last, Index start) {
            row_writer<Index, decltype(cells)> writer(size, g.targets.data() + start);
            for (Index u = first, read = start; u < last; ++u)
            {
                for (; read < cursor[u]; ++read)
                    writer.add(g.targets[read]);
                g.offsets[u + 1] = start + writer.end_row();
            }
        });
    return g;
}

/// Copies rows that list the heads of each tail. The lists of the heads are not yet filled in.
template <class Rows, class Team, class Index = typename Rows::index_type>
compact_graph<Index> copy_arcs(const Rows& rows, const Team& team)
{
    const Index tails = rows.num_rows();
    compact_graph<Index> g(graph_shape::directed, tails + rows.num_columns(), tails,
                           2 * rows.entries());
    matching_detail::copy_rows(
        g, rows, [](Index, Index) { return true; }, [](Index, Index) { return 0U; }, team);
    return g;
}

/// Does the same on one thread, for rows whose entries lie in one array. A loop over each short row
/// would end in a mispredicted branch, so it copies them all in one, and looks for repeats only if
/// some row does not ascend.
template <class Rows, class Index = typename Rows::index_type>
compact_graph<Index> copy_arcs_in_one_loop(const Rows& rows)
{
    const Index tails = rows.num_rows();
    compact_graph<Index> g(graph_shape::directed, tails + rows.num_columns(), tails,
                           2 * rows.entries());
    Index* const heads = g.targets.data();
    Index* end = heads;
    Index last = 0;
    std::size_t descents = 0;
    rows.for_each_entry([&](Index c) {
        descents += static_cast<std::size_t>(tails + c <= last);
        *end++ = last = tails + c;
    });
    *end = no_node<Index>; // The loop below then finds no descent after the last row.
    for (Index r = 0, start = 0; r < tails; ++r)
    {
        // A descent from one row to the next does not count.
        const auto length = static_cast<Index>(rows.length(r));
        g.offsets[r + 1] = start += length;
        if (start != 0)
            descents -=
                static_cast<std::size_t>((length != 0) & (heads[start] <= heads[start - 1]));
    }
    if (descents == 0)
        return g;
    row_writer<Index> writer(g.size, heads);
    for (Index r = 0, read = 0; r < tails; ++r)
    {
        for (const Index row_end = g.offsets[r + 1]; read < row_end; ++read)
            writer.add(heads[read]);
        g.offsets[r + 1] = writer.end_row();
    }
    return g;
}

/// Builds a directed graph from rows that list the heads of each tail.
template <class Rows, class Index = typename Rows::index_type>
compact_graph<Index> build_from_arcs(const Rows& rows)
{
    compact_graph<Index> g = matching_detail::copy_arcs(rows, one_thread());
    matching_detail::transpose_by_counting(g.arcs());
    return g;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_BUILD_GRAPH_HPP
