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

/// Calls f(u, v) for each edge, or each arc if `Reading` is directed.
template <class Reading, class Numbering, class Function>
void for_each_edge(const Numbering& numbering, Function f)
{
    const bool directed = reads_arcs<Reading>::value;
    const bool mirrored = reads_arcs<Reading>::mirrored;
    const bool listed_twice = !stores_arcs<graph_of_t<Reading>>::value;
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
