// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_DETAIL_SYSTEM_GRAPH_HPP
#define BOOST_GRAPH_CONTROLLABILITY_DETAIL_SYSTEM_GRAPH_HPP

// A system is always read as directed: vertex v has the tail node v and the head node n + v.

#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching_detail/exact/exact_solver.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>
#include <boost/graph/matching_detail/support/edge_ends.hpp>
#include <boost/graph/matching_detail/support/flag_reachable.hpp>
#include <boost/graph/matching_detail/support/grouped_lists.hpp>
#include <boost/graph/matching_detail/support/listed_rows.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// As `with_numbering`, but returns f(numbering, compact graph, a maximum matching of it).
template <class Result, class... Requirements, class Graph, class IndexMap, class Function>
Result with_maximum_matching(const Graph& g, IndexMap index, Function f)
{
    return matching_detail::with_compact_graph<Result, Requirements...>(
        graph::as_directed(g), index, [&](const auto& numbering, const auto& compact) {
            compact_matching<decltype(compact.size)> matching(compact.size);
            matching_detail::make_maximum(compact, matching);
            return f(numbering, compact, matching);
        });
}

/// Flags the vertices that can be reached from flagged ones, and returns how many are flagged then.
template <class Index, class Team = one_thread>
std::size_t flag_influenced(const compact_graph<Index>& g, buffer<bool>& flags,
                            const Team& team = {})
{
    const Index n = g.first_right;
    return matching_detail::flag_reachable(
        g, Index{0}, n, flags, [n](Index head) { return head - n; }, team);
}

/// `g` with a further tail for each input. `wires` are (input, vertex) pairs.
template <class Index>
compact_graph<Index> with_inputs(const compact_graph<Index>& g, Index inputs,
                                 const edge_ends<Index>& wires)
{
    const Index n = g.first_right;
    const auto heads = matching_detail::group_lists<Index>(inputs, [&](auto add) {
        for (std::size_t at = 0; at < wires.size(); at += 2)
            add(wires[at], n + wires[at + 1]);
    });
    const auto list = [&](Index tail) { return tail < n ? g.neighbours(tail) : heads[tail - n]; };
    return matching_detail::build_from_arcs(listed_rows<Index, decltype(list)>(
        n + inputs, n, n, g.offsets[n] + wires.size() / 2, list));
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_CONTROLLABILITY_DETAIL_SYSTEM_GRAPH_HPP
