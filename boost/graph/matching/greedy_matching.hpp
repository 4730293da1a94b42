// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_GREEDY_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_GREEDY_MATCHING_HPP

/// \file
/// Declares `greedy_matching`, the simplest and quickest heuristic.

#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching/matching_result.hpp>
#include <boost/graph/matching_detail/front/engine_requirements.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>
#include <boost/graph/matching_detail/front/with_rows.hpp>
#include <boost/graph/matching_detail/heuristic/counting_greedy.hpp>
#include <boost/graph/matching_detail/heuristic/random_greedy.hpp>

#include <cstddef>

namespace boost { namespace graph {

namespace matching_detail {

/// Greedy matching without an engine, for a directed or bipartite reading.
template <class Reading, class Numbering, class MateMap>
greedy_result match_greedily(const Reading& reading, Numbering& numbering, MateMap mate)
{
    return matching_detail::with_rows(reading, numbering, [&](const auto& rows, auto) {
        using index_type = decltype(rows.num_rows());
        buffer<index_type> row_of(rows.num_columns(), no_node<index_type>);
        const greedy_result counts = matching_detail::match_rows_greedily(rows, row_of.data());
        matching_detail::write_rows_of_columns(numbering, row_of, mate, one_thread());
        return counts;
    });
}

/// Greedy matching without an engine, for an undirected reading.
template <class Graph, class Numbering, class MateMap>
greedy_result match_greedily(const undirected_reading<Graph>& reading, Numbering& numbering,
                             MateMap mate)
{
    const auto match = [&](const auto& rows, bool is_symmetric) {
        compact_matching<decltype(rows.num_rows())> matching(rows.num_rows());
        const greedy_result counts =
            matching_detail::match_nodes_greedily(rows, is_symmetric, matching);
        matching_detail::write_partners(numbering, matching.mate.data(), mate, one_thread());
        return counts;
    };
    // Greedy needs each edge at one end only, so stored arcs need not be mirrored.
    if (stores_arcs<Graph>::value && numbering.size() <= BOOST_GRAPH_MATCHING_DETAIL_NARROW_LIMIT)
        return match(graph_rows<Numbering, narrow_index>(numbering), false);
    return matching_detail::with_rows(reading, numbering,
                                      [&](const auto& rows, auto) { return match(rows, true); });
}

} // namespace matching_detail

/// Finds a maximal matching by giving each vertex in turn a free neighbour.
///
/// No edge can be added to the result, so it has at least half as many pairs as a maximum matching.
///
/// - With `rng`, the vertices take their turns in a random order, and each takes a uniformly random
///   free neighbour. In a directed graph only the heads take turns, and under `as_bipartite` only
///   the right side. This is the process that Shirani Faradonbeh, Tewari and Michailidis (2015)
///   analyse.
/// - Without `rng`, the result is always the same, and usually larger. The vertices take their
///   turns in the order of `vertices(g)`: in a directed graph the tails, and under `as_bipartite`
///   the left side. Each takes the free neighbour that seems to have the fewest other chances of a
///   partner. That count is an estimate, in which a parallel edge may count twice.
///
/// Write the name qualified, because BGL has a class template `boost::greedy_matching`.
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
/// \return The number of pairs, and an upper bound on the size of any matching. Without `rng`, the
///     bound is twice the size, or less if few vertices have edges: no matching exceeds the number
///     of tails or of heads, the non-isolated vertices of either side, or half of all those.
/// \throws std::invalid_argument If an index repeats or is out of range, if an edge joins two
///     vertices on the same side of `as_bipartite`, or if an undirected graph lists an edge at only
///     one of its ends. `mate` is then unchanged.
/// \par Complexity
///     O(n + m) time. With `rng` it copies the graph, in O(n + m) memory. Without `rng` it reads
///     most graphs in place, in O(n) memory; doc/own_graphs.md lists the exceptions.
/// \par Example
///     \snippet from_edmonds.cpp greedy_matching
template <class Graph, class MateMap, class IndexMap, class Engine>
matching_result greedy_matching(const Graph& g, MateMap mate, IndexMap index, Engine&& rng)
{
    return matching_detail::with_engine<matching_result>(rng, [&](auto& engine) {
        return matching_detail::with_compact_graph<matching_result,
                                                   matching_detail::writable_mates<Graph, MateMap>>(
            g, index, [&](const auto& numbering, const auto& compact) {
                matching_detail::compact_matching<decltype(compact.size)> matching(compact.size);
                const std::size_t bound = matching_detail::run_random_greedy(
                    compact, matching, matching_detail::uniform_choices_from(engine));
                matching_detail::write_mates(numbering, compact, matching, mate);
                return matching_result{matching.size, bound};
            });
    });
}

/// Runs the greedy heuristic without random choices.
/// \param g,mate,index See the form above.
/// \return The number of pairs, and an upper bound on the size of any matching.
template <class Graph, class MateMap, class IndexMap, matching_detail::unless_engine<IndexMap> = 0>
matching_result greedy_matching(const Graph& g, MateMap mate, IndexMap index)
{
    return matching_detail::with_numbering<matching_result,
                                           matching_detail::writable_mates<Graph, MateMap>>(
        g, index, [&](const auto& reading, auto& numbering) {
            const matching_detail::greedy_result counts =
                matching_detail::match_greedily(reading, numbering, mate);
            return matching_result{counts.size, counts.upper_bound};
        });
}

/// Runs the greedy heuristic with random choices, and with `get(vertex_index, g)` as the index map.
/// \param g,mate,rng See the form above.
/// \return The number of pairs, and an upper bound on the size of any matching.
template <class Graph, class MateMap, class Engine, matching_detail::if_engine<Engine> = 0>
matching_result greedy_matching(const Graph& g, MateMap mate, Engine&& rng)
{
    return graph::greedy_matching(g, mate, matching_detail::default_index(g), rng);
}

/// Runs the greedy heuristic without random choices, and with `get(vertex_index, g)` as the index
/// map.
/// \param g,mate See the form above.
/// \return The number of pairs, and an upper bound on the size of any matching.
template <class Graph, class MateMap>
matching_result greedy_matching(const Graph& g, MateMap mate)
{
    return graph::greedy_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_GREEDY_MATCHING_HPP
