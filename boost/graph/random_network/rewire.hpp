// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_REWIRE_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_REWIRE_HPP

#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching_detail/front/read_graph.hpp>
#include <boost/graph/random_network/detail/arguments.hpp>
#include <boost/graph/random_network/detail/edge_swapper.hpp>
#include <boost/graph/random_network/detail/stored_edges.hpp>
#include <boost/graph/random_network/random_network.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

namespace boost { namespace graph {

namespace matching_detail {

/// Returns whether the edges now have a direction that the swaps must keep.
template <class Reading, class Numbering, class Index>
bool orient_edges(const Reading&, const Numbering&, edge_ends<Index>&)
{
    return reads_arcs<Reading>::value;
}

/// Swapping the heads of arcs that all run from left to right keeps the sides.
template <class Graph, class SideMap, class Numbering, class Index>
bool orient_edges(const bipartite_reading<Graph, SideMap>& reading, const Numbering& numbering,
                  edge_ends<Index>& ends)
{
    const auto is_right = [&](Index v) {
        return static_cast<bool>(matching_detail::read_map(reading.is_right, numbering.vertex(v)));
    };
    for (std::size_t at = 0; at < ends.size(); at += 2)
    {
        const bool starts_right = is_right(ends[at]);
        if (starts_right == is_right(ends[at + 1]))
            matching_detail::fail_same_side(numbering, ends[at], ends[at + 1], starts_right);
        if (starts_right)
            std::swap(ends[at], ends[at + 1]);
    }
    return true;
}

template <class Reading, class Numbering, class Engine>
random_network swap_edges(const Reading& reading, const Numbering& numbering, double swaps_per_edge,
                          Engine& rng)
{
    return matching_detail::with_index_type(
        (std::max)(numbering.size(), numbering.entries()), [&](auto zero) {
            using index_type = decltype(zero);
            edge_ends<index_type> ends;
            matching_detail::for_each_edge<Reading>(numbering, [&](std::size_t u, std::size_t v) {
                matching_detail::add_ends(ends, u, v);
            });
            const bool oriented = matching_detail::orient_edges(reading, numbering, ends);
            const bool sorted_as_read =
                reads_arcs<Reading>::value && !reads_arcs<Reading>::mirrored;
            if (oriented && !sorted_as_read)
                matching_detail::sort_by_source(ends, numbering.size(),
                                                [](index_type, index_type) { return true; });
            const std::size_t m = ends.size() / 2;
            const double attempts = std::ceil(swaps_per_edge * static_cast<double>(m));
            if (attempts > static_cast<double>(std::uint64_t{1} << 53))
                fail("swaps_per_edge is negative or too large");
            edge_swapper<index_type>(ends, oriented)
                .attempt(static_cast<std::uint64_t>(attempts), rng);
            return network_maker::make(std::move(ends), numbering.size(),
                                       reads_arcs<Reading>::value);
        });
}

} // namespace matching_detail

/// A random network with the in- and out-degrees of `g`, made by `swaps_per_edge` attempted swaps
/// for each edge. It adds no loop and no parallel edge; those of `g` may stay or go. Every simple
/// graph with these degrees can be reached, and with more swaps all become equally likely.
/// With `as_bipartite` every edge keeps one end on each side, and an edge within a side throws.
///
/// Vertices are numbered as in `in_degree_sequence`, whose requirements apply. Throws
/// `std::invalid_argument` if `swaps_per_edge` is negative, not finite or overflows.
template <class Graph, class IndexMap, class Engine, matching_detail::unless_engine<IndexMap> = 0>
random_network rewire(const Graph& g, IndexMap index, Engine&& rng, double swaps_per_edge = 10)
{
    matching_detail::require_non_negative(swaps_per_edge, "swaps_per_edge");
    return matching_detail::with_numbering<
        random_network, matching_detail::engine_requirement<std::remove_reference_t<Engine>>>(
        g, index, [&](const auto& reading, auto& numbering) {
            numbering.sort_by_index();
            return matching_detail::swap_edges(reading, numbering, swaps_per_edge, rng);
        });
}

template <class Graph, class Engine, matching_detail::if_engine<Engine> = 0>
random_network rewire(const Graph& g, Engine&& rng, double swaps_per_edge = 10)
{
    return graph::rewire(g, matching_detail::default_index(g), rng, swaps_per_edge);
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_RANDOM_NETWORK_REWIRE_HPP
