// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_KARP_SIPSER_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_KARP_SIPSER_MATCHING_HPP

/// \file
/// Declares `karp_sipser_matching`, the most accurate heuristic.

#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching/matching_result.hpp>
#include <boost/graph/matching_detail/front/engine_requirements.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>
#include <boost/graph/matching_detail/heuristic/right_leaves.hpp>
#include <boost/graph/matching_detail/heuristic/run_karp_sipser.hpp>

#include <cstddef>
#include <utility>

namespace boost { namespace graph {

namespace matching_detail {

inline karp_sipser_result result_from(std::size_t size, const karp_sipser_counts& counts)
{
    karp_sipser_result result;
    result.size = size;
    result.upper_bound = counts.upper_bound;
    result.phase_one_size = counts.phase_one_size;
    result.phase_one_unmatched = counts.phase_one_unmatched;
    result.core_size = counts.core_size;
    return result;
}

/// What the kernel starts from: a copy of the graph, and the pairs that were made while copying.
template <class Index>
using karp_sipser_start = std::pair<compact_graph<Index>, compact_matching<Index>>;

template <class Index, class Reading, class Numbering, class Choices, class Team>
karp_sipser_start<Index> start_karp_sipser(const Reading& reading, Numbering& numbering, Choices,
                                           const Team& team)
{
    compact_graph<Index> g = matching_detail::read_graph<Index>(reading, numbering, team);
    compact_matching<Index> matching(g.size, team);
    return {std::move(g), std::move(matching)};
}

template <class Index, class Graph, bool Mirrored, class Numbering, class Choices, class Team>
karp_sipser_start<Index> start_karp_sipser(const directed_reading<Graph, Mirrored>& reading,
                                           Numbering& numbering, Choices choices, const Team& team)
{
    compact_graph<Index> g = matching_detail::read_arcs<Index>(reading, numbering, team);
    compact_matching<Index> matching(g.size, team);
    if (team.would_split(g.size))
        team.transpose(g.arcs());
    else
        matching_detail::transpose_after_leaves(g, matching, choices);
    return {std::move(g), std::move(matching)};
}

/// Runs either form of Karp-Sipser on a reading, and writes `mate`. A graph that is too small to be
/// divided among threads gets the serial kernel, which needs no atomic operations.
template <class Reading, class Numbering, class MateMap, class Choices, class Team = one_thread>
karp_sipser_result match_by_karp_sipser(const Reading& reading, Numbering& numbering, MateMap mate,
                                        bool one_sided, Choices choices, const Team& team = {})
{
    return matching_detail::with_index_type(
        matching_detail::largest_index<Reading>(numbering), [&](auto zero) {
            auto start = matching_detail::start_karp_sipser<decltype(zero)>(reading, numbering,
                                                                            choices, team);
            const auto& g = start.first;
            auto& matching = start.second;
            node_flags in_core;
            const karp_sipser_counts counts =
                team.would_split(g.size)
                    ? matching_detail::run_karp_sipser(g, matching, one_sided, choices, in_core,
                                                       team)
                    : matching_detail::run_karp_sipser(g, matching, one_sided, choices, in_core);
            matching_detail::write_mates(numbering, g, matching, mate, team);
            return matching_detail::result_from(matching.size, counts);
        });
}

/// Does the work of every form of `karp_sipser_matching`.
template <class Graph, class MateMap, class IndexMap, class Choices, class Team = one_thread>
karp_sipser_result match_least_degree(const Graph& g, MateMap mate, IndexMap index, Choices choices,
                                      const Team& all = {})
{
    return matching_detail::with_numbering<karp_sipser_result, writable_mates<Graph, MateMap>>(
        g, index, [&](const auto& reading, auto& numbering) {
            const bool one_sided = false;
            return matching_detail::match_by_karp_sipser(
                reading, numbering, mate, one_sided, choices, all.for_graph(numbering.extent()));
        });
}

} // namespace matching_detail

/// Finds a maximal matching by the heuristic of Karp and Sipser (1981).
///
/// Each step matches a vertex of least remaining degree with one of its neighbours, and removes
/// both. A step at a vertex of degree one is never a mistake, so the result is a maximum matching
/// on a forest. On most sparse graphs it is very nearly one. Parallel edges count once.
///
/// With `rng`, the vertex is drawn uniformly from those of least degree, and its partner uniformly
/// from its neighbours. Without `rng`, the partner is the neighbour of least remaining degree. The
/// result is then always the same, and usually larger.
///
/// \param[in] g A model of VertexListGraph and IncidenceGraph, or a view of one from
///     `as_undirected`, `as_directed` or `as_bipartite`. If it is directed, a matching is a set of
///     arcs with distinct tails and distinct heads.
/// \param[out] mate A writable property map from vertices to vertices. It receives each vertex's
///     partner, or `null_vertex()` if it has none. In a directed graph it receives the tail of the
///     vertex's matched incoming arc, so a vertex that is only a tail gets `null_vertex()`. A
///     self-loop can be matched in a directed graph, and is ignored in an undirected one.
/// \param[in] index A readable property map from vertices to distinct integers in
///     [0, `num_vertices(g)`).
/// \param[in,out] rng A Boost or standard random number engine.
/// \return The number of pairs, an upper bound on the size of any matching, and the counts at the
///     end of the first phase.
/// \throws std::invalid_argument If an index repeats or is out of range, if an edge joins two
///     vertices on the same side of `as_bipartite`, or if an undirected graph lists an edge at only
///     one of its ends. `mate` is then unchanged.
/// \par Complexity
///     O(n + m) time. It copies the graph, in O(n + m) memory.
/// \par Example
///     \snippet from_edmonds.cpp karp_sipser_matching
template <class Graph, class MateMap, class IndexMap, class Engine>
karp_sipser_result karp_sipser_matching(const Graph& g, MateMap mate, IndexMap index, Engine&& rng)
{
    return matching_detail::with_engine<karp_sipser_result>(rng, [&](auto& engine) {
        return matching_detail::match_least_degree(g, mate, index,
                                                   matching_detail::uniform_choices_from(engine));
    });
}

/// Runs the Karp-Sipser heuristic without random choices.
/// \param g,mate,index See the form above.
/// \return The number of pairs, an upper bound on the size of any matching, and the counts at the
///     end of the first phase.
template <class Graph, class MateMap, class IndexMap, matching_detail::unless_engine<IndexMap> = 0>
karp_sipser_result karp_sipser_matching(const Graph& g, MateMap mate, IndexMap index)
{
    return matching_detail::match_least_degree(g, mate, index, matching_detail::best_choices());
}

/// Runs the Karp-Sipser heuristic with random choices, and with `get(vertex_index, g)` as the index
/// map.
/// \param g,mate,rng See the form above.
/// \return The number of pairs, an upper bound on the size of any matching, and the counts at the
///     end of the first phase.
template <class Graph, class MateMap, class Engine, matching_detail::if_engine<Engine> = 0>
karp_sipser_result karp_sipser_matching(const Graph& g, MateMap mate, Engine&& rng)
{
    return graph::karp_sipser_matching(g, mate, matching_detail::default_index(g), rng);
}

/// Runs the Karp-Sipser heuristic without random choices, and with `get(vertex_index, g)` as the
/// index map.
/// \param g,mate See the form above.
/// \return The number of pairs, an upper bound on the size of any matching, and the counts at the
///     end of the first phase.
template <class Graph, class MateMap>
karp_sipser_result karp_sipser_matching(const Graph& g, MateMap mate)
{
    return graph::karp_sipser_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_KARP_SIPSER_MATCHING_HPP
