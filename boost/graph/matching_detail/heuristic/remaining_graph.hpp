// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_REMAINING_GRAPH_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_REMAINING_GRAPH_HPP

#include <boost/graph/matching_detail/heuristic/degree_buckets.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// The step that differs on several threads, for which parallel_matching/detail has its own.
template <class Index, class Cells>
struct karp_sipser_steps;

template <class Index>
struct karp_sipser_steps<Index, own_cells>
{
    /// Makes `u` and `v` each other's mates, and returns whether that was possible.
    static bool set_mates(Index* mate, remaining_degrees<Index>&, Index u, Index v)
    {
        BOOST_GRAPH_MATCHING_DETAIL_ASSERT(u != v && mate[u] == no_node<Index> &&
                                           mate[v] == no_node<Index>);
        mate[u] = v;
        mate[v] = u;
        return true;
    }
};

/// What Karp-Sipser has yet to match, with the nodes that it may choose queued by their degrees.
/// On several threads each has an object of its own, and they share `matching` and `degrees`.
template <class Index, class Cells>
struct remaining_graph
{
    const compact_graph<Index>& g;
    compact_matching<Index>& matching;
    remaining_degrees<Index, Cells>& degrees;
    degree_buckets<Index, Cells> buckets;
    std::size_t pairs = 0;
    bool prefetches_lists = true; ///< For `lower_function`. It is off while other code looks ahead.

    /// Matches two live nodes. It can fail only on threads, where `v` may be `no_node` or `u`.
    BOOST_FORCEINLINE bool pair(Index u, Index v)
    {
        if (!karp_sipser_steps<Index, Cells>::set_mates(matching.mate.data(), degrees, u, v))
            return false;
        degrees.remove(u);
        degrees.remove(v);
        ++pairs;
        return true;
    }

    /// Returns a function like `degrees.lower` that also prefetches the list of the node, which may
    /// soon be matched. It holds copies of the pointers, so that a loop need not load them again.
    auto lower_function()
    {
        return [&of = degrees, starts = g.offsets.data(), lists = g.targets.data(),
                prefetches = prefetches_lists](Index w) {
            if (prefetches)
                matching_detail::prefetch(lists + starts[w]);
            return of.lower(w);
        };
    }

    /// Lowers the degrees of the neighbours of the matched node `v`, and queues them by those.
    BOOST_FORCEINLINE void remove_edges(Index v)
    {
        const node_range<Index> around = g.neighbours(v);
        const Index ceiling = buckets.ceiling();
        const auto lower = lower_function();
        // Going backwards makes the first neighbour the first to leave its bucket. It is also the
        // first to be taken as a partner, and fewer pairs are missed when the two orders agree.
        for (const Index* next = around.end(); next != around.begin();)
        {
            const Index w = *--next;
            const Index degree = lower(w);
            if (degree - 1 < ceiling) // A degree of 0 wraps to the largest value.
                buckets.push(w, degree);
        }
    }
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_REMAINING_GRAPH_HPP
