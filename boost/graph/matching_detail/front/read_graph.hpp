// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_READ_GRAPH_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_READ_GRAPH_HPP

// Copies any BGL graph, in any reading, into a compact graph.

#include <boost/graph/matching_detail/front/graph_rows.hpp>
#include <boost/graph/matching_detail/front/reading.hpp>
#include <boost/graph/matching_detail/support/build_graph.hpp>
#include <boost/graph/matching_detail/support/compact_rows.hpp>

#include <algorithm>
#include <cstdint>
#include <type_traits>

namespace boost { namespace graph { namespace matching_detail {

/// Reads the out-edges for which keep(u, v) holds.
template <class Index, class Numbering, class Filter, class Team>
compact_graph<Index> read_edges(const Numbering& numbering, Filter keep, const Team& team,
                                std::true_type /*stores arcs*/)
{
    return matching_detail::build_by_mirroring_rows(graph_rows<Numbering, Index>(numbering), keep,
                                                    team);
}

template <class Index, class Numbering, class Filter, class Team>
compact_graph<Index> read_edges(const Numbering& numbering, Filter keep, const Team& team,
                                std::false_type /*stores arcs*/)
{
    return matching_detail::build_from_symmetric_rows(graph_rows<Numbering, Index>(numbering), keep,
                                                      team);
}

template <class Index, class Graph, class Numbering, class Team>
compact_graph<Index> read_graph(const undirected_reading<Graph>&, const Numbering& numbering,
                                const Team& team)
{
    return matching_detail::read_edges<Index>(
        numbering, [](Index u, Index v) { return u != v; }, team, stores_arcs<Graph>());
}

template <class Numbering>
[[noreturn]] BOOST_NOINLINE void fail_same_side(const Numbering& numbering, std::size_t u,
                                                std::size_t v, bool right)
{
    matching_detail::fail_at_vertices("the edge " + numbering.name(u) + "-" + numbering.name(v) +
                                          " has both ends on the " + (right ? "right" : "left") +
                                          " side",
                                      {numbering.index_at(u), numbering.index_at(v)});
}

/// Whether an edge joins the two sides. Throws if it does not, unless it is a loop to be ignored.
template <class Reading, class Numbering>
BOOST_FORCEINLINE bool check_crosses(const Reading& reading, const Numbering& numbering,
                                     std::size_t first_right, std::size_t u, std::size_t v)
{
    if (BOOST_LIKELY((u < first_right) != (v < first_right)))
        return true;
    if (u != v || !reading.ignore_loops)
        matching_detail::fail_same_side(numbering, u, v, u >= first_right);
    return false;
}

template <class Index, class Graph, class SideMap, class Numbering, class Team>
compact_graph<Index> read_graph(const bipartite_reading<Graph, SideMap>& reading,
                                Numbering& numbering, const Team& team)
{
    const auto first_right = static_cast<Index>(numbering.put_left_first(reading.is_right));
    const auto crosses = [&](Index u, Index v) {
        return matching_detail::check_crosses(reading, numbering, first_right, u, v);
    };
    compact_graph<Index> g =
        matching_detail::read_edges<Index>(numbering, crosses, team, stores_arcs<Graph>());
    g.shape = graph_shape::bipartite;
    g.first_right = first_right;
    return g;
}

/// Reads the lists of the tails, and leaves those of the heads to be filled in.
template <class Index, class Graph, class Numbering, class Team>
compact_graph<Index> read_arcs(const directed_reading<Graph, false>&, const Numbering& numbering,
                               const Team& team)
{
    const graph_rows<Numbering, Index> rows(numbering);
    return Numbering::is_plain_csr::value && !team.for_copying().would_split(numbering.size())
               ? matching_detail::copy_arcs_in_one_loop(rows)
               : matching_detail::copy_arcs(rows, team);
}

template <class Index, class Graph, class Numbering, class Team>
compact_graph<Index> read_arcs(const directed_reading<Graph, true>&, const Numbering& numbering,
                               const Team& team)
{
    const auto edges = matching_detail::read_edges<Index>(
        numbering, [](Index, Index) { return true; }, team, std::true_type());
    return matching_detail::copy_arcs(compact_rows<Index>(edges), team);
}

template <class Index, class Graph, bool Mirrored, class Numbering, class Team>
compact_graph<Index> read_graph(const directed_reading<Graph, Mirrored>& reading,
                                const Numbering& numbering, const Team& team)
{
    compact_graph<Index> g = matching_detail::read_arcs<Index>(reading, numbering, team);
    team.transpose(g.arcs());
    return g;
}

/// An out-edge is listed at both its ends, and twice that if it stands for two arcs. In an
/// undirected reading it does so in the double cover, unless its reverse is an out-edge too.
template <class Reading>
struct nodes_listed_per_entry : std::integral_constant<unsigned, 2>
{};

template <class Graph>
struct nodes_listed_per_entry<directed_reading<Graph, true>> : std::integral_constant<unsigned, 4>
{};

template <class Graph>
struct nodes_listed_per_entry<undirected_reading<Graph>>
    : std::integral_constant<unsigned, stores_arcs<Graph>::value ? 4 : 2>
{};

/// Returns the largest number that the index type must hold, if up to `spare` tails and arcs are
/// added later.
template <class Reading, class Numbering>
std::uint64_t largest_index(const Numbering& numbering, std::uint64_t spare = 0)
{
    const std::uint64_t n = numbering.size();
    // A vertex is a tail and a head, and the control analyses may give it a second tail.
    const std::uint64_t nodes = 3 * n + spare;
    // Each of those further tails brings an arc, which is listed at both its ends.
    const std::uint64_t listed =
        std::uint64_t{numbering.entries()} * nodes_listed_per_entry<Reading>::value +
        2 * (n + spare);
    // The kernels use the upper half of the range for marks, so no node may lie there.
    return (std::max)(2 * nodes, listed);
}

/// Returns f(compact graph), with the narrowest index type that will do.
template <class Reading, class Numbering, class Function>
auto read_compact(const Reading& reading, Numbering& numbering, Function f)
{
    return matching_detail::with_index_type(
        matching_detail::largest_index<Reading>(numbering), [&](auto zero) {
            return f(matching_detail::read_graph<decltype(zero)>(reading, numbering, one_thread()));
        });
}

/// Works as `with_numbering` does, but returns f(numbering, compact graph).
template <class Result, class... Requirements, class Argument, class IndexMap, class Function>
Result with_compact_graph(const Argument& g, IndexMap index, Function f)
{
    return matching_detail::with_numbering<Result, Requirements...>(
        g, index, [&](const auto& reading, auto& numbering) {
            return matching_detail::read_compact(
                reading, numbering, [&](const auto& compact) { return f(numbering, compact); });
        });
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_READ_GRAPH_HPP
