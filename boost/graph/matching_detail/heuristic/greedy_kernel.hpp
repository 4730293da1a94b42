// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_GREEDY_KERNEL_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_GREEDY_KERNEL_HPP

// Greedy matching: each node in turn (each right node, where there are sides) takes a free
// neighbour. O(n + m). Only the lists of the nodes whose turn it is are read. With an engine it is
// the greedy algorithm of Shirani Faradonbeh, Tewari and Michailidis ("Optimality of fast matching
// algorithms for random networks with applications to structural controllability").

#include <boost/graph/matching_detail/heuristic/choices.hpp>
#include <boost/graph/matching_detail/heuristic/core_bound.hpp>
#include <boost/graph/matching_detail/heuristic/remaining_degrees.hpp>

#include <algorithm>
#include <numeric>

namespace boost { namespace graph { namespace matching_detail {

/// Fills the empty `matching`, and returns a bound on the size of any matching.
template <class Index, class Choices>
std::size_t run_greedy(const compact_graph<Index>& g, compact_matching<Index>& matching,
                       Choices choices)
{
    remaining_degrees<Index> degrees(g);
    const core_flags has_neighbour = matching_detail::flag_core(g, degrees);
    const auto take_turn = [&](Index v) {
        if (degrees(v) == 0)
            return;
        const Index partner = choices.neighbour(g.neighbours(v), degrees);
        if (partner == no_node<Index>)
            return;
        BOOST_ASSERT(matching.is_free(v) && matching.is_free(partner));
        matching.add(v, partner);
        degrees.remove(v);
        degrees.remove(partner);
        for (const Index w : g.neighbours(v))
            degrees.lower(w);
    };
    if (Choices::in_order)
    {
        for (Index v = g.first_right; v < g.size; ++v)
            take_turn(v);
    }
    else
    {
        buffer<Index> order(g.size - g.first_right);
        std::iota(order.begin(), order.end(), g.first_right);
        for (Index* next = order.begin(); next != order.end(); ++next)
            choices.pick(next, order.end());
        for (std::size_t i = 0; i < order.size(); ++i)
        {
            g.prefetch_queued(&order[i], order.size() - i);
            take_turn(order[i]);
        }
    }
    // A maximal matching is at least half as large as a maximum one.
    return matching.size +
           (std::min)(matching_detail::missing_pairs_bound(g, matching, has_neighbour),
                      matching.size);
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_GREEDY_KERNEL_HPP
