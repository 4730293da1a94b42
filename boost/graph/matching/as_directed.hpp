// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_AS_DIRECTED_HPP
#define BOOST_GRAPH_MATCHING_AS_DIRECTED_HPP

#include <boost/graph/matching_detail/front/reading.hpp>

namespace boost { namespace graph {

/// Reads each edge of `g` as two arcs, and a self-loop as one. `g` must outlive the result.
template <class Graph>
matching_detail::directed_reading<Graph> as_directed(const Graph& g)
{
    static_assert(
        matching_detail::is_plain_graph<Graph>::value,
        "as_directed takes a graph or as_undirected(graph), not as_bipartite(graph, sides)");
    return {g};
}

/// For undirected networks kept in a directed type, such as CSR with each edge stored once.
template <class Graph>
matching_detail::directed_reading<Graph, matching_detail::stores_arcs<Graph>::value>
as_directed(const matching_detail::undirected_reading<Graph>& g)
{
    return {g.graph};
}

template <class Graph, bool Mirrored>
matching_detail::directed_reading<Graph, Mirrored>
as_directed(const matching_detail::directed_reading<Graph, Mirrored>& g)
{
    return g;
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_AS_DIRECTED_HPP
