// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_REWIRE_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_REWIRE_HPP

#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/random_network/detail/arguments.hpp>
#include <boost/graph/random_network/detail/edge_swapper.hpp>
#include <boost/graph/random_network/detail/stored_edges.hpp>
#include <boost/graph/random_network/random_network.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

namespace boost { namespace graph {

/// A random network with the in- and out-degrees of `g`, made by `swaps_per_edge` attempted swaps
/// for each edge. It adds no loop and no parallel edge; those of `g` may stay or go. Every simple
/// graph with these degrees can be reached, and with more swaps all become equally likely.
///
/// Vertices are numbered as in `in_degree_sequence`, whose requirements apply. Throws
/// `std::invalid_argument` if `swaps_per_edge` is negative, not finite or overflows.
template <class Graph, class IndexMap, class Engine, matching_detail::unless_engine<IndexMap> = 0>
random_network rewire(const Graph& g, IndexMap index, Engine& rng, double swaps_per_edge = 10)
{
    matching_detail::require_non_negative(swaps_per_edge, "swaps_per_edge");
    const auto numbering = matching_detail::number_by_index(g, index);
    const bool directed = matching_detail::direction_of<Graph>::value;
    return matching_detail::with_index_type(
        (std::max)(numbering.size(), numbering.entries()), [&](auto zero) {
            using index_type = decltype(zero);
            matching_detail::edge_ends<index_type> ends;
            matching_detail::for_each_edge<Graph>(numbering, [&](std::size_t u, std::size_t v) {
                matching_detail::add_ends(ends, u, v);
            });
            if (matching_detail::direction_of<Graph>::mirrored)
                matching_detail::sort_by_source(ends, numbering.size(),
                                                [](index_type, index_type) { return true; });
            const std::size_t m = ends.size() / 2;
            const double attempts = std::ceil(swaps_per_edge * static_cast<double>(m));
            if (attempts > static_cast<double>(std::uint64_t{1} << 53))
                matching_detail::fail("swaps_per_edge is negative or too large");
            matching_detail::edge_swapper<index_type>(ends, directed)
                .attempt(static_cast<std::uint64_t>(attempts), rng);
            return matching_detail::network_maker::make(std::move(ends), numbering.size(),
                                                        directed);
        });
}

template <class Graph, class Engine, matching_detail::if_engine<Engine> = 0>
random_network rewire(const Graph& g, Engine& rng, double swaps_per_edge = 10)
{
    return graph::rewire(g, matching_detail::default_index(g), rng, swaps_per_edge);
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_RANDOM_NETWORK_REWIRE_HPP
