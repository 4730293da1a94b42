// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_STRONG_COMPONENTS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_STRONG_COMPONENTS_HPP

// Tarjan's strongly connected components ("Depth-first search and linear graph algorithms", 1972),
// with an explicit stack, and one word a vertex as in Pearce's version (2016). O(n + m).

#include <boost/graph/matching_detail/support/compact_graph.hpp>

#include <algorithm>
#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// Labels the vertices 0..n-1 by strongly connected component, with labels below n. The arcs of v
/// lead to successor(w) for each neighbour w of the node first + v, unless that is `no_node`.
template <class Index, class Successor>
buffer<Index> label_strong_components(const compact_graph<Index>& g, Index first, Index n,
                                      Successor successor)
{
    // A label is 0 before the visit, then the earliest visit reached, then a component above
    // `closed`.
    const Index closed = n + 1;
    struct frame
    {
        Index vertex;
        Index visit;
        Index next;
    };
    buffer<Index> label(n, 0);
    buffer<frame> path(n);
    buffer<Index> open(n);
    std::size_t depth = 0;
    std::size_t open_count = 0;
    Index visits = 0;
    Index components = 0;
    const auto enter = [&](Index v) {
        label[v] = ++visits;
        path[depth++] = {v, visits, g.offsets[first + v]};
        open[open_count++] = v;
    };
    for (Index root = 0; root < n; ++root)
    {
        if (label[root] == 0)
            enter(root);
        while (depth > 0)
        {
            frame& top = path[depth - 1];
            if (depth > 8)
                g.targets.prefetch(path[depth - 8].next);
            Index earliest = label[top.vertex];
            Index unvisited = no_node<Index>;
            // The arc to an unvisited vertex is looked at again on the way back.
            for (const Index end = g.offsets[first + top.vertex + 1]; top.next < end; ++top.next)
            {
                const Index w = successor(g.targets[top.next]);
                if (w == no_node<Index>)
                    continue;
                if (label[w] == 0)
                {
                    unvisited = w;
                    break;
                }
                earliest = (std::min)(earliest, label[w]);
            }
            label[top.vertex] = earliest;
            if (unvisited != no_node<Index>)
            {
                enter(unvisited);
                continue;
            }
            --depth;
            if (earliest != top.visit)
                continue;
            do
                label[open[--open_count]] = closed + components;
            while (open[open_count] != top.vertex);
            ++components;
        }
    }
    for (Index& component : label)
        component -= closed;
    return label;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_STRONG_COMPONENTS_HPP
