// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_READ_GRAPH_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_READ_GRAPH_HPP

// The generic front: reads any BGL graph, in any reading, into a compact graph.

#include <boost/graph/matching_detail/front/reading.hpp>
#include <boost/graph/matching_detail/front/vertex_numbering.hpp>
#include <boost/graph/matching_detail/support/build_graph.hpp>

#include <algorithm>
#include <cstdint>
#include <type_traits>

namespace boost { namespace graph { namespace matching_detail {

/// The out-edges for which keep(u, v) holds, as rows for the builders.
template <class Index, class Numbering, class Filter>
auto rows_of(const Numbering& numbering, Filter keep)
{
    return [&numbering, keep](auto entry, auto end_row) {
        numbering.template for_each_row<Index>(
            [&](Index u, Index v) {
                if (keep(u, v))
                    entry(u, v);
            },
            end_row);
    };
}

template <class Index, class Numbering, class Filter>
compact_graph<Index> read_edges(const Numbering& numbering, Filter keep,
                                std::true_type /*stores arcs*/)
{
    return build_by_mirroring_rows(static_cast<Index>(numbering.size()), numbering.entries(),
                                   matching_detail::rows_of<Index>(numbering, keep));
}

template <class Index, class Numbering, class Filter>
compact_graph<Index> read_edges(const Numbering& numbering, Filter keep,
                                std::false_type /*stores arcs*/)
{
    return build_from_symmetric_rows(static_cast<Index>(numbering.size()), numbering.entries(),
                                     matching_detail::rows_of<Index>(numbering, keep));
}

template <class Index, class Graph, class Numbering>
compact_graph<Index> read_graph(const undirected_reading<Graph>&, const Numbering& numbering)
{
    return matching_detail::read_edges<Index>(
        numbering, [](Index u, Index v) { return u != v; }, stores_arcs<Graph>());
}

template <class Index, class Graph, class SideMap, class Numbering>
compact_graph<Index> read_graph(const bipartite_reading<Graph, SideMap>& reading,
                                Numbering& numbering)
{
    const auto first_right = static_cast<Index>(numbering.put_left_first(reading.is_right));
    const auto crosses = [&](Index u, Index v) {
        if (BOOST_LIKELY((u < first_right) != (v < first_right)))
            return true;
        if (u != v || !reading.ignore_loops)
            fail("the edge " + numbering.name(u) + "-" + numbering.name(v) +
                 " has both ends on the " + (u < first_right ? "left" : "right") + " side");
        return false;
    };
    compact_graph<Index> g =
        matching_detail::read_edges<Index>(numbering, crosses, stores_arcs<Graph>());
    g.shape = graph_shape::bipartite;
    g.first_right = first_right;
    return g;
}

template <class Index, class Graph, class Numbering>
compact_graph<Index> read_graph(const directed_reading<Graph, false>&, const Numbering& numbering)
{
    const auto n = static_cast<Index>(numbering.size());
    return build_from_arcs(
        n, n, numbering.entries(),
        matching_detail::rows_of<Index>(numbering, [](Index, Index) { return true; }));
}

template <class Index, class Graph, class Numbering>
compact_graph<Index> read_graph(const directed_reading<Graph, true>&, const Numbering& numbering)
{
    const auto edges = matching_detail::read_edges<Index>(
        numbering, [](Index, Index) { return true; }, std::true_type());
    return build_from_arcs(edges.size, edges.size, edges.offsets[edges.size],
                           [&](auto entry, auto end_row) {
                               for (Index u = 0; u < edges.size; ++u)
                               {
                                   for (const Index v : edges.neighbours(u))
                                       entry(u, v);
                                   end_row(u);
                               }
                           });
}

template <class Reading>
struct nodes_listed_per_entry : std::integral_constant<unsigned, 2>
{};

template <class Graph>
struct nodes_listed_per_entry<directed_reading<Graph, true>> : std::integral_constant<unsigned, 4>
{};

/// Returns f(numbering, compact graph). The index type leaves room for `spare` more tails and
/// arcs, and the upper half of its range free of node numbers, for the kernels' marks.
template <class Argument, class Graph, class IndexMap, class Function>
auto with_compact_graph(const Argument& g, vertex_numbering<Graph, IndexMap>& numbering, Function f,
                        std::size_t spare = 0)
{
    auto reading = matching_detail::reading_of(g);
    const std::uint64_t nodes = 3 * std::uint64_t{numbering.size()} + spare;
    const std::uint64_t listed =
        std::uint64_t{numbering.entries()} * nodes_listed_per_entry<decltype(reading)>::value +
        2 * (std::uint64_t{numbering.size()} + spare);
    return with_index_type((std::max)(2 * nodes, listed), [&](auto zero) {
        return f(numbering, matching_detail::read_graph<decltype(zero)>(reading, numbering));
    });
}

template <class Argument, class IndexMap, class Function>
auto with_compact_graph(const Argument& g, IndexMap index, Function f, std::size_t spare = 0)
{
    auto numbering = matching_detail::number_vertices(g, index);
    return matching_detail::with_compact_graph(g, numbering, f, spare);
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_READ_GRAPH_HPP
