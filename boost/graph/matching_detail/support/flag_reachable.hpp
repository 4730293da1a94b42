// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_FLAG_REACHABLE_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_FLAG_REACHABLE_HPP

#include <boost/graph/matching_detail/support/compact_graph.hpp>

#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

/// Flags each node of [first, last) that can be reached from one that is flagged already. A node
/// leads to successor(w) for each of its neighbours w. Returns how many are flagged then. O(n + m).
template <class Index, class Successor, class Team = one_thread>
std::size_t flag_reachable(const compact_graph<Index>& g, Index first, Index last,
                           buffer<bool>& flags, Successor successor, const Team& team = {})
{
    buffer<Index> queue(std::size_t{last} - first + 1);
    Index* level = queue.data();
    std::size_t count =
        team.expand(last - first, level, [&](auto, std::size_t from, std::size_t to, auto& seeds) {
            for (auto v = static_cast<Index>(first + from); v < first + to; ++v)
                seeds.push_if(flags[v], v);
        });
    const auto scan = [&](auto, std::size_t from, std::size_t to, auto& next) {
        for (std::size_t i = from; i < to; ++i)
        {
            g.prefetch_queued(level + i, to - i);
            for (const Index w : g.neighbours(level[i]))
            {
                const Index v = successor(w);
                next.claim(flags[v], true, v);
            }
        }
    };
    while (count != 0)
    {
        const std::size_t found = team.expand(count, level + count, scan);
        level += std::exchange(count, found);
    }
    return static_cast<std::size_t>(level - queue.data());
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_FLAG_REACHABLE_HPP
