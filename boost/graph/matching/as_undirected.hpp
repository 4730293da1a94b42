// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_AS_UNDIRECTED_HPP
#define BOOST_GRAPH_MATCHING_AS_UNDIRECTED_HPP

#include <boost/graph/matching_detail/front/reading.hpp>

#include <utility>

namespace boost { namespace graph {

/// Reads each arc of `g` as an edge. Self-loops are ignored.
///
/// A reading refers to `g`, which must outlive it, unless `g` is a temporary: that is moved into
/// it.
template <class Graph>
matching_detail::undirected_reading<matching_detail::graph_of_t<Graph>>
as_undirected(const Graph& g)
{
    return {matching_detail::handle_of(g)};
}

template <class Graph, matching_detail::if_ownable<Graph> = 0>
matching_detail::undirected_reading<matching_detail::graph_of_t<Graph>> as_undirected(Graph&& g)
{
    return {matching_detail::handle_of(std::forward<Graph>(g))};
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_AS_UNDIRECTED_HPP
