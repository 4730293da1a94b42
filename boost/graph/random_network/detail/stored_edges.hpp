// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_DETAIL_STORED_EDGES_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_DETAIL_STORED_EDGES_HPP

// Lists each edge of a BGL graph once, with its loops and parallel edges.

#include <boost/graph/matching_detail/front/reading.hpp>
#include <boost/graph/matching_detail/front/vertex_numbering.hpp>

#include <cstddef>
#include <type_traits>

namespace boost { namespace graph { namespace matching_detail {

template <class Reading>
struct reads_arcs : std::false_type
{
    static constexpr bool mirrored = false;
};

template <class Graph, bool Mirrored>
struct reads_arcs<directed_reading<Graph, Mirrored>> : std::true_type
{
    static constexpr bool mirrored = Mirrored;
};

template <class Argument>
using direction_of =
    reads_arcs<decltype(matching_detail::reading_of(std::declval<const Argument&>()))>;

/// Numbers the vertices in the order of their indices, with any gaps closed.
template <class Argument, class IndexMap>
auto number_by_index(const Argument& g, IndexMap index)
{
    auto numbering = matching_detail::number_vertices(g, index);
    numbering.sort_by_index();
    return numbering;
}

/// Calls f(u, v) for each edge of `Argument`, or each arc if it is read as directed.
template <class Argument, class Numbering, class Function>
void for_each_edge(const Numbering& numbering, Function f)
{
    const bool directed = direction_of<Argument>::value;
    const bool mirrored = direction_of<Argument>::mirrored;
    const bool listed_twice = !stores_arcs<graph_of_t<Argument>>::value;
    // An undirected loop is listed twice by most types, but once by those without parallel edges.
    bool loop_just_seen = false;
    numbering.template for_each_row<std::size_t>(
        [&](std::size_t u, std::size_t v) {
            if (listed_twice && u == v && std::exchange(loop_just_seen, !loop_just_seen))
                return;
            if (!listed_twice || directed || u <= v)
                f(u, v);
            if (mirrored && u != v)
                f(v, u);
        },
        [&](std::size_t) { loop_just_seen = false; });
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_RANDOM_NETWORK_DETAIL_STORED_EDGES_HPP
