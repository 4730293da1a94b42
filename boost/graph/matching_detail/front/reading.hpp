// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_READING_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_READING_HPP

// The three ways to read a graph. A reading refers to the caller's graph and copies nothing.

#include <boost/graph/graph_traits.hpp>

#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

template <class Graph>
struct undirected_reading
{
    const Graph& graph;
};

/// With `Mirrored`, each stored arc stands for its reverse too.
template <class Graph, bool Mirrored = false>
struct directed_reading
{
    const Graph& graph;
};

template <class Graph, class SideMap>
struct bipartite_reading
{
    const Graph& graph;
    SideMap is_right;
    bool ignore_loops;
};

template <class Graph>
using stores_arcs =
    std::is_convertible<typename graph_traits<Graph>::directed_category, directed_tag>;

/// The graph beneath an argument that is either a graph or a reading of one.
template <class Graph>
const Graph& graph_of(const Graph& g)
{
    return g;
}

template <class Graph>
const Graph& graph_of(const undirected_reading<Graph>& g)
{
    return g.graph;
}

template <class Graph, bool Mirrored>
const Graph& graph_of(const directed_reading<Graph, Mirrored>& g)
{
    return g.graph;
}

template <class Graph, class SideMap>
const Graph& graph_of(const bipartite_reading<Graph, SideMap>& g)
{
    return g.graph;
}

template <class Argument>
using graph_of_t =
    std::decay_t<decltype(matching_detail::graph_of(std::declval<const Argument&>()))>;

template <class Argument>
using vertex_of_t = typename graph_traits<graph_of_t<Argument>>::vertex_descriptor;

template <class Argument>
using is_plain_graph = std::is_same<Argument, graph_of_t<Argument>>;

/// The reading that an argument asks for: its own, or the one that a plain graph's type implies.
template <class Graph, std::enable_if_t<is_plain_graph<Graph>::value, int> = 0>
auto reading_of(const Graph& g)
{
    return std::conditional_t<stores_arcs<Graph>::value, directed_reading<Graph>,
                              undirected_reading<Graph>>{g};
}

template <class Reading, std::enable_if_t<!is_plain_graph<Reading>::value, int> = 0>
Reading reading_of(const Reading& reading)
{
    return reading;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_READING_HPP
