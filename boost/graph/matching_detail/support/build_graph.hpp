// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_BUILD_GRAPH_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_BUILD_GRAPH_HPP

// Builds compact graphs from rows. `Rows` is a function object: rows(entry, end_row) calls
// entry(u, v) for each v in row u and then end_row(u), for u = 0, 1, ... in turn. Rows may hold
// repeats, and `entries` is at least their total length.

#include <boost/graph/matching_detail/support/compact_graph.hpp>
#include <boost/graph/matching_detail/support/fail.hpp>
#include <boost/graph/matching_detail/support/row_writer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

/// For rows that already list each edge at both ends. One pass.
template <class Index, class Rows>
compact_graph<Index> build_from_symmetric_rows(Index size, std::size_t entries, Rows rows)
{
    compact_graph<Index> g(graph_shape::general, size, 0, entries);
    row_writer<Index> writer(size, g.targets.data());
    // The kernels rely on symmetry, which a lopsided edge filter breaks. Each entry adds a term
    // to this sum that only its mirror image takes away.
    std::uint64_t asymmetry = 0;
    const auto scramble = [](std::uint64_t x) {
        x = (x + 1) * 0x9e3779b97f4a7c15U;
        return x ^ (x >> 29);
    };
    rows([&](Index, Index v) { writer.add(v); },
         [&](Index u) {
             g.offsets[u + 1] = writer.end_row();
             for (const Index v : g.neighbours(u))
                 asymmetry +=
                     scramble(u) * (v + std::uint64_t{1}) - scramble(v) * (u + std::uint64_t{1});
         });
    if (asymmetry != 0)
        fail("the graph is undirected, but out_edges lists some edge at only one of its ends");
    return g;
}

/// For rows that list an edge at either end, or both. Reads them twice.
template <class Index, class Rows>
compact_graph<Index> build_by_mirroring_rows(Index size, std::size_t entries, Rows rows)
{
    compact_graph<Index> g(graph_shape::general, size, 0, 2 * entries);
    buffer<Index> cursor(size, 0);
    rows(
        [&](Index u, Index v) {
            ++cursor[u];
            ++cursor[v];
        },
        [](Index) {});
    for (Index v = 0; v < size; ++v)
    {
        g.offsets[v + 1] = g.offsets[v] + cursor[v];
        cursor[v] = g.offsets[v];
    }
    rows(
        [&](Index u, Index v) {
            g.targets[cursor[u]++] = v;
            g.targets[cursor[v]++] = u;
        },
        [](Index) {});

    row_writer<Index> writer(size, g.targets.data());
    for (Index u = 0, read = 0; u < size; ++u)
    {
        for (; read < cursor[u]; ++read)
            writer.add(g.targets[read]);
        g.offsets[u + 1] = writer.end_row();
    }
    return g;
}

/// Appends each tail to the lists of its heads, which `cursor` points into.
///
/// A loop over each short row would end in a mispredicted branch. So the tails of a block of arcs
/// are first written out side by side, which takes none, and then one long loop does the rest.
template <class Index>
void scatter_tails(compact_graph<Index>& g, Index* cursor)
{
    constexpr Index block = 1024;
    constexpr Index lead = 24;
    Index* const targets = g.targets.data();
    const Index* const offsets = g.offsets.data();
    const Index arcs = offsets[g.first_right];
    Index rows_starting[block];
    Index next_row = 1;
    Index tail = 0;
    for (Index first = 0; first < arcs; first += block)
    {
        const Index count = (std::min)(Index{block}, arcs - first);
        std::fill_n(rows_starting, count, Index{0});
        for (; offsets[next_row] < first + count; ++next_row)
            rows_starting[offsets[next_row] - first] = next_row;
        const bool look_ahead = first + count + 2 * lead < arcs;
        for (Index i = 0; i < count; ++i)
        {
            const Index* const head = targets + first + i;
            if (look_ahead)
            {
                matching_detail::prefetch(cursor + head[2 * lead]);
                matching_detail::prefetch(targets + cursor[head[lead]]);
            }
            tail = (std::max)(tail, rows_starting[i]);
            targets[cursor[*head]++] = tail;
        }
    }
}

/// For a row of heads for each tail. Copies the rows, then transposes the copy.
template <class Index, class Rows>
compact_graph<Index> build_from_arcs(Index tails, Index heads, std::size_t entries, Rows rows)
{
    const Index size = tails + heads;
    compact_graph<Index> g(graph_shape::directed, size, tails, 2 * entries);
    Index* const targets = g.targets.data();
    row_writer<Index> writer(size, targets);
    rows([&](Index, Index head) { writer.add(tails + head); },
         [&](Index tail) { g.offsets[tail + 1] = writer.end_row(); });

    // A head's end offset first counts its arcs, then moves from the start of its list to the end.
    const Index arcs = g.offsets[tails];
    Index* const cursor = g.offsets.data() + 1;
    std::fill(cursor + tails, cursor + size, Index{0});
    for (Index arc = 0; arc < arcs; ++arc)
        ++cursor[targets[arc]];
    for (Index head = tails, start = arcs; head < size; ++head)
        start += std::exchange(cursor[head], Index{start});
    matching_detail::scatter_tails(g, cursor);
    return g;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_BUILD_GRAPH_HPP
