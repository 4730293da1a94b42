// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_DETAIL_SYSTEM_GRAPH_HPP
#define BOOST_GRAPH_CONTROLLABILITY_DETAIL_SYSTEM_GRAPH_HPP

// A system is always read as directed: vertex v has the tail node v and the head node n + v.

#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching_detail/exact/exact_solver.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>
#include <boost/graph/matching_detail/support/flag_reachable.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

struct any_vertex
{
    bool operator()(std::size_t) const { return true; }
};

/// As `with_numbering`, but returns f(numbering, compact graph, a maximum matching of it).
template <class Result, class... Requirements, class Graph, class IndexMap, class Function>
Result with_maximum_matching(const Graph& g, IndexMap index, Function f)
{
    return matching_detail::with_compact_graph<Result, Requirements...>(
        graph::as_directed(g), index, [&](const auto& numbering, const auto& compact) {
            return f(numbering, compact, matching_detail::maximum_of(compact));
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

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_CONTROLLABILITY_DETAIL_SYSTEM_GRAPH_HPP
