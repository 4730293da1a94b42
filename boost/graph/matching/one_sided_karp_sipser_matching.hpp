// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_ONE_SIDED_KARP_SIPSER_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_ONE_SIDED_KARP_SIPSER_MATCHING_HPP

/// \file
/// Declares `one_sided_karp_sipser_matching`, a heuristic for directed and bipartite graphs.

#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching/karp_sipser_matching.hpp>
#include <boost/graph/matching/matching_result.hpp>
#include <boost/graph/matching_detail/front/engine_requirements.hpp>
#include <boost/graph/matching_detail/front/two_colouring.hpp>

namespace boost { namespace graph {

namespace matching_detail {

/// Does the work of every form of `one_sided_karp_sipser_matching`.
template <class Graph, class MateMap, class IndexMap, class Choices>
matching_result match_least_right_degree(const Graph& g, MateMap mate, IndexMap index,
                                         Choices choices)
{
    return matching_detail::with_numbering<matching_result, writable_mates<Graph, MateMap>>(
        g, index, [&](const auto& reading, auto& numbering) {
            return matching_detail::with_two_sides(
                reading, numbering, "one-sided Karp-Sipser",
                "read the graph with as_directed, or use karp_sipser_matching",
                [&](const auto& bipartite) -> matching_result {
                    const bool one_sided = true;
                    return matching_detail::match_by_karp_sipser(bipartite, numbering, mate,
                                                                 one_sided, choices);
                });
        });
}

} // namespace matching_detail

/// Finds a maximal matching of a directed or bipartite graph by the one-sided Karp-Sipser
/// heuristic.
///
/// Each step matches a right vertex (in a directed graph, a head) of least remaining degree with
/// one of its neighbours, and removes both. This simpler form of `karp_sipser_matching` is due to
/// Shirani Faradonbeh, Tewari and Michailidis (2015). It too is exact on a forest, but elsewhere it
/// usually finds fewer pairs, since it overlooks left vertices of degree one.
///
/// With `rng`, the vertex is drawn uniformly from those of least degree, and its partner uniformly
/// from its neighbours. Without `rng`, the partner is the neighbour of least remaining degree, and
/// the result is always the same.
///
/// \param[in] g A model of VertexListGraph and IncidenceGraph, or a view of one from
///     `as_undirected`, `as_directed` or `as_bipartite`. If it is directed, a matching is a set of
///     arcs with distinct tails and distinct heads. An undirected graph is two-coloured, with the
///     first vertex of each component on the left, and its self-loops are ignored.
/// \param[out] mate A writable property map from vertices to vertices. It receives each vertex's
///     partner, or `null_vertex()` if it has none. In a directed graph it receives the tail of the
///     vertex's matched incoming arc, so a vertex that is only a tail gets `null_vertex()`. A
///     self-loop can be matched in a directed graph, and is ignored in an undirected one.
/// \param[in] index A readable property map from vertices to distinct integers in
///     [0, `num_vertices(g)`).
/// \param[in,out] rng A Boost or standard random number engine.
/// \return The number of pairs, and an upper bound on the size of any matching.
/// \throws std::invalid_argument If an undirected graph has an odd cycle, if an index repeats or is
///     out of range, if an edge joins two vertices on the same side of `as_bipartite`, or if an
///     undirected graph lists an edge at only one of its ends. `mate` is then unchanged.
/// \par Complexity
///     O(n + m) time. It copies the graph, in O(n + m) memory.
/// \par Example
///     \snippet own_graphs.cpp one_sided_karp_sipser_matching
template <class Graph, class MateMap, class IndexMap, class Engine>
matching_result one_sided_karp_sipser_matching(const Graph& g, MateMap mate, IndexMap index,
                                               Engine&& rng)
{
    return matching_detail::with_engine<matching_result>(rng, [&](auto& engine) {
        return matching_detail::match_least_right_degree(
            g, mate, index, matching_detail::uniform_choices_from(engine));
    });
}

/// Runs the one-sided heuristic without random choices.
/// \param g,mate,index See the form above.
/// \return The number of pairs, and an upper bound on the size of any matching.
template <class Graph, class MateMap, class IndexMap, matching_detail::unless_engine<IndexMap> = 0>
matching_result one_sided_karp_sipser_matching(const Graph& g, MateMap mate, IndexMap index)
{
    return matching_detail::match_least_right_degree(g, mate, index,
                                                     matching_detail::best_choices());
}

/// Runs the one-sided heuristic with random choices, and with `get(vertex_index, g)` as the index
/// map.
/// \param g,mate,rng See the form above.
/// \return The number of pairs, and an upper bound on the size of any matching.
template <class Graph, class MateMap, class Engine, matching_detail::if_engine<Engine> = 0>
matching_result one_sided_karp_sipser_matching(const Graph& g, MateMap mate, Engine&& rng)
{
    return graph::one_sided_karp_sipser_matching(g, mate, matching_detail::default_index(g), rng);
}

/// Runs the one-sided heuristic without random choices, and with `get(vertex_index, g)` as the
/// index map.
/// \param g,mate See the form above.
/// \return The number of pairs, and an upper bound on the size of any matching.
template <class Graph, class MateMap>
matching_result one_sided_karp_sipser_matching(const Graph& g, MateMap mate)
{
    return graph::one_sided_karp_sipser_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_ONE_SIDED_KARP_SIPSER_MATCHING_HPP
