// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_GREEDY_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_GREEDY_MATCHING_HPP

#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching/matching_result.hpp>
#include <boost/graph/matching_detail/front/engine_requirements.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>
#include <boost/graph/matching_detail/heuristic/greedy_kernel.hpp>

#include <cstddef>

namespace boost { namespace graph {

namespace matching_detail {

template <class Graph, class MateMap, class IndexMap, class Choices>
matching_result match_in_turn(const Graph& g, MateMap mate, IndexMap index, Choices choices)
{
    const auto kernel = [&](const auto& compact, auto& matching) {
        const std::size_t bound = matching_detail::run_greedy(compact, matching, choices);
        return matching_result{matching.size, bound};
    };
    return matching_detail::with_numbering<matching_result, writable_mates<Graph, MateMap>>(
        g, index, [&](const auto& reading, auto& numbering) {
            return matching_detail::find_matching(reading, numbering, mate, kernel);
        });
}

} // namespace matching_detail

/// A maximal matching, found in O(n + m) by giving each vertex in turn (each right vertex, where
/// there are sides) a free neighbour. With `rng` the order is random too.
///
/// Requirements and errors are those of `karp_sipser_matching`. Write the name qualified: BGL has
/// a class template `boost::greedy_matching`.
template <class Graph, class MateMap, class IndexMap, class Engine>
matching_result greedy_matching(const Graph& g, MateMap mate, IndexMap index, Engine&& rng)
{
    return matching_detail::with_engine<matching_result>(rng, [&](auto& engine) {
        return matching_detail::match_in_turn(g, mate, index,
                                              matching_detail::uniform_choices_from(engine));
    });
}

template <class Graph, class MateMap, class IndexMap, matching_detail::unless_engine<IndexMap> = 0>
matching_result greedy_matching(const Graph& g, MateMap mate, IndexMap index)
{
    return matching_detail::match_in_turn(g, mate, index, matching_detail::best_choices());
}

template <class Graph, class MateMap, class Engine, matching_detail::if_engine<Engine> = 0>
matching_result greedy_matching(const Graph& g, MateMap mate, Engine&& rng)
{
    return graph::greedy_matching(g, mate, matching_detail::default_index(g), rng);
}

template <class Graph, class MateMap>
matching_result greedy_matching(const Graph& g, MateMap mate)
{
    return graph::greedy_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_GREEDY_MATCHING_HPP
