// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_AVOIDABLE_NODES_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_AVOIDABLE_NODES_HPP

#include <boost/graph/matching_detail/support/compact_graph.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// Flags the nodes of one side, [first, last), that some maximum matching leaves free: those that
/// an alternating path reaches from a node that this maximum matching leaves free.
template <class Index>
void flag_avoidable(const compact_graph<Index>& g, const compact_matching<Index>& matching,
                    Index first, Index last, buffer<bool>& avoidable)
{
    buffer<Index> queue(last - first);
    std::size_t queued = 0;
    for (Index v = first; v < last; ++v)
    {
        avoidable[v] = matching.is_free(v);
        if (avoidable[v])
            queue[queued++] = v;
    }
    for (std::size_t done = 0; done < queued; ++done)
    {
        g.prefetch_queued(&queue[done], queued - done);
        for (const Index w : g.neighbours(queue[done]))
        {
            const Index next = matching.mate[w];
            BOOST_ASSERT_MSG(next != no_node<Index>, "the matching is not maximum");
            if (avoidable[next])
                continue;
            avoidable[next] = true;
            queue[queued++] = next;
        }
    }
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_AVOIDABLE_NODES_HPP
