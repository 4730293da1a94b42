// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_AS_DIRECTED_HPP
#define BOOST_GRAPH_MATCHING_AS_DIRECTED_HPP

#include <boost/graph/matching_detail/front/reading.hpp>

#include <utility>

namespace boost { namespace graph {

/// Reads each edge of `g` as two arcs, and a self-loop as one. Lifetimes are as for
/// `as_undirected`.
template <class Graph>
matching_detail::directed_reading<matching_detail::graph_of_t<Graph>> as_directed(const Graph& g)
{
    static_assert(
        matching_detail::is_plain_graph<Graph>::value,
        "as_directed takes a graph or as_undirected(graph), not as_bipartite(graph, sides)");
    return {matching_detail::handle_of(g)};
}

template <class Graph, matching_detail::if_ownable<Graph> = 0>
matching_detail::directed_reading<matching_detail::graph_of_t<Graph>> as_directed(Graph&& g)
{
    return {matching_detail::handle_of(std::forward<Graph>(g))};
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
