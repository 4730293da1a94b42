// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_PARALLEL_MATCHING_KARP_SIPSER_MATCHING_HPP
#define BOOST_GRAPH_PARALLEL_MATCHING_KARP_SIPSER_MATCHING_HPP

/// \file
/// Declares the form of `karp_sipser_matching` that runs on several threads.

#include <boost/graph/matching/karp_sipser_matching.hpp>
#include <boost/graph/parallel_matching/detail/shared_karp_sipser.hpp>

namespace boost { namespace graph {

/// Finds a maximal matching on several threads, by the heuristic of Karp and Sipser (1981).
///
/// Phase one matches vertices that have only one free neighbour, which never loses optimality. In
/// phase two, each thread repeatedly matches the vertex of least remaining degree that it knows of.
/// `phase_one_size` and `core_size` are always those of the serial call. The pairs may differ from
/// run to run, and so, slightly, may `size` and `upper_bound`.
///
/// \param[in] team The greatest number of threads to use.
/// \param[in] g A model of VertexListGraph and IncidenceGraph, which several threads must be able
///     to read at once. If it is directed, a matching is a set of arcs with distinct tails and
///     distinct heads; `as_undirected`, `as_directed` and `as_bipartite` change how it is read.
/// \param[out] mate A writable property map from vertices to vertices. It receives each vertex's
///     partner (in a directed graph, the tail of its matched incoming arc), or `null_vertex()`.
///     Several threads write to it only if it is a pointer.
/// \param[in] index A readable property map from vertices to distinct integers in [0,
///     num_vertices(g)), which several threads must be able to read at once.
/// \return The number of pairs in `size`, a proven bound on the size of any matching in
///     `upper_bound`, and the counts at the end of phase one.
/// \throws std::invalid_argument If an index repeats or is out of range, if an edge of
///     `as_bipartite` joins two vertices on the same side, or if a filter hides an undirected edge
///     from only one of its ends. `mate` is then unchanged.
/// \par Complexity
///     O(n + m) work and memory, for n vertices and m edges, except that a thread chooses again
///     when another has just taken its partner. The graph is always copied.
/// \par Example
///     \snippet parallel_inputs.cpp karp_sipser
template <class Graph, class MateMap, class IndexMap>
karp_sipser_result karp_sipser_matching(threads team, const Graph& g, MateMap mate, IndexMap index)
{
    return matching_detail::match_least_degree(g, mate, index, matching_detail::best_choices(),
                                               matching_detail::thread_team(team));
}

/// Runs Karp-Sipser on several threads, with `get(vertex_index, g)` as the index map.
///
/// \param team,g,mate See the form above.
/// \return The number of pairs, a proven bound, and the counts at the end of phase one.
template <class Graph, class MateMap>
karp_sipser_result karp_sipser_matching(threads team, const Graph& g, MateMap mate)
{
    return graph::karp_sipser_matching(team, g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_PARALLEL_MATCHING_KARP_SIPSER_MATCHING_HPP
