// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_DETAIL_COMPONENTS_HPP
#define BOOST_GRAPH_CONTROLLABILITY_DETAIL_COMPONENTS_HPP

#include <boost/graph/matching_detail/support/compact_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

/// Labels the vertices 0..n-1 by strongly connected component, with labels below n. The arcs of v
/// lead to successor(w) for each neighbour w of the node first + v, unless that is `no_node`.
///
/// Tarjan's algorithm, with one word a vertex as in Pearce's version, and an explicit stack.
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
                prefetch(g.targets.data() + path[depth - 8].next);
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

/// The strongly connected components that no arc enters, numbered by their first vertices.
template <class Index>
struct source_components
{
    explicit source_components(const compact_graph<Index>& g)
        : of(label_strong_components(g, g.first_right, g.first_right,
                                     [](Index tail) { return tail; }))
    {
        const Index n = g.first_right;
        const Index unnumbered = n;
        buffer<Index> number(n, unnumbered);
        for (Index v = 0; v < n; ++v)
            for (const Index tail : g.neighbours(n + v))
                if (of[tail] != of[v])
                    number[of[v]] = no_node<Index>;
        for (Index v = 0; v < n; ++v)
        {
            Index& component = number[of[v]];
            if (component == unnumbered)
            {
                component = static_cast<Index>(first_vertex.size());
                first_vertex.push_back(v);
            }
            of[v] = component;
        }
    }

    /// Calls f(v) with the first vertex of each that holds no vertex for which `is_driven` is true.
    template <class Predicate, class Function>
    void for_each_undriven(Predicate is_driven, Function f) const
    {
        std::vector<bool> driven(first_vertex.size());
        for (Index v = 0; v < of.size(); ++v)
            if (of[v] != no_node<Index> && is_driven(v))
                driven[of[v]] = true;
        for (std::size_t component = 0; component < driven.size(); ++component)
            if (!driven[component])
                f(first_vertex[component]);
    }

    buffer<Index> of; ///< For each vertex its source component, or `no_node`.
    std::vector<Index> first_vertex;
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_CONTROLLABILITY_DETAIL_COMPONENTS_HPP
