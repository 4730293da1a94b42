// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_ONE_SIDED_KARP_SIPSER_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_ONE_SIDED_KARP_SIPSER_MATCHING_HPP

#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching/matching_result.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>
#include <boost/graph/matching_detail/front/two_colouring.hpp>
#include <boost/graph/matching_detail/heuristic/karp_sipser_kernel.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <cstddef>
#include <vector>

namespace boost { namespace graph {

namespace matching_detail {

template <class Reading, class MateMap, class IndexMap, class Choices>
matching_result match_least_right_degree(const Reading& g, MateMap mate, IndexMap index,
                                         Choices choices)
{
    return matching_detail::find_matching(g, mate, index, [&](const auto& compact, auto& matching) {
        return static_cast<matching_result>(
            run_karp_sipser(compact, matching, compact.first_right, choices));
    });
}

template <class Graph, class MateMap, class IndexMap, class Choices>
matching_result match_least_right_degree(const undirected_reading<Graph>& g, MateMap mate,
                                         IndexMap index, Choices choices)
{
    const std::vector<unsigned char> sides = matching_detail::two_colour(g, index);
    const auto is_right = make_function_property_map<vertex_of_t<Graph>>([&](vertex_of_t<Graph> v) {
        return sides[static_cast<std::size_t>(matching_detail::read_map(index, v))] != 0;
    });
    return matching_detail::match_least_right_degree(
        bipartite_reading<Graph, decltype(is_right)>{g.graph, is_right, true}, mate, index,
        choices);
}

} // namespace matching_detail

/// A maximal matching, found in O(n + m) by always matching a right vertex (a head, in the directed
/// reading) of least remaining degree. Exact on forests.
///
/// An undirected graph is two-coloured first, each component's first vertex on the left; an odd
/// cycle throws `std::invalid_argument`. The other requirements and errors are those of
/// `karp_sipser_matching`.
template <class Graph, class MateMap, class IndexMap, class Engine>
matching_result one_sided_karp_sipser_matching(const Graph& g, MateMap mate, IndexMap index,
                                               Engine& rng)
{
    matching_detail::require_graph<Graph>();
    return matching_detail::match_least_right_degree(matching_detail::reading_of(g), mate, index,
                                                     matching_detail::uniform_choices<Engine>(rng));
}

template <class Graph, class MateMap, class IndexMap, matching_detail::unless_engine<IndexMap> = 0>
matching_result one_sided_karp_sipser_matching(const Graph& g, MateMap mate, IndexMap index)
{
    matching_detail::require_graph<Graph>();
    return matching_detail::match_least_right_degree(matching_detail::reading_of(g), mate, index,
                                                     matching_detail::best_choices());
}

template <class Graph, class MateMap, class Engine, matching_detail::if_engine<Engine> = 0>
matching_result one_sided_karp_sipser_matching(const Graph& g, MateMap mate, Engine& rng)
{
    return graph::one_sided_karp_sipser_matching(g, mate, matching_detail::default_index(g), rng);
}

template <class Graph, class MateMap>
matching_result one_sided_karp_sipser_matching(const Graph& g, MateMap mate)
{
    return graph::one_sided_karp_sipser_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_ONE_SIDED_KARP_SIPSER_MATCHING_HPP
