// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_RIGHT_LEAVES_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_RIGHT_LEAVES_HPP

// The part of Karp-Sipser's first phase that needs only the lists of the tails.
//
// Each head keeps the count and the sum of its free tails. At a count of 1, the sum is the tail.
// Matching the two changes no other tail's degree, so all such leaves can go before any on the
// left, even if choices are random. Then only the arcs of the free tails need to be transposed.

#include <boost/graph/matching_detail/support/compact_graph.hpp>

#include <algorithm>
#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// Matches heads that are leaves until none is left. It then sets the end offset of each head to
/// the number of its free tails, which is what `transpose_counted` expects.
template <class Index, class Choices>
void match_right_leaves(compact_graph<Index>& g, compact_matching<Index>& matching, Choices choices)
{
    struct free_tails
    {
        Index count;
        Index sum; // It may wrap, since it is read only when one tail is left.
    };
    buffer<free_tails> all(g.size - g.first_right, {0, 0});
    const auto tails_of = [first = g.first_right, of = all.data()](Index head) -> free_tails& {
        return of[head - first];
    };
    matching_detail::for_each_arc(g.arcs(), Index{0}, g.offsets[g.first_right],
                                  [&](Index arc, Index tail) {
                                      free_tails& tails = tails_of(g.targets[arc]);
                                      tails = {tails.count + 1, tails.sum + tail};
                                  });

    buffer<Index> leaves(all.size() + 1);
    array_writer<Index> queue{leaves.data()};
    for (Index head = g.first_right; head < g.size; ++head)
        queue.push_if(tails_of(head).count == 1, head);
    for (Index* next = leaves.data(); next != queue.end; ++next)
    {
        choices.pick(next, queue.end);
        constexpr std::ptrdiff_t stage = prefetch_distance / 2; // Each load needs the one before.
        if (queue.end - next > 3 * stage)
        {
            matching_detail::prefetch(&tails_of(next[3 * stage]));
            g.prefetch_start(tails_of(next[2 * stage]).sum);
            g.prefetch_row(tails_of(next[stage]).sum);
        }
        if (tails_of(*next).count == 0)
            continue; // Another leaf has taken its tail.
        const Index tail = tails_of(*next).sum;
        matching.add(tail, *next);
        for (const Index head : g.neighbours(tail))
        {
            free_tails& tails = tails_of(head);
            tails = {tails.count - 1, tails.sum - tail};
            queue.push_if(tails.count == 1, head);
        }
    }
    for (Index head = g.first_right; head < g.size; ++head)
        g.offsets[head + 1] = tails_of(head).count;
}

/// Completes a graph from `copy_arcs`. It may first match leaves, which then get no edges.
template <class Index, class Choices>
void transpose_after_leaves(compact_graph<Index>& g, compact_matching<Index>& matching,
                            Choices choices)
{
    // With more heads per leaf, the sums cost more than the shorter transposition saves.
    constexpr Index heads_per_leaf = 32;
    matching_detail::count_arcs(g.arcs());
    const auto leaves =
        std::count(g.offsets.begin() + g.first_right + 1, g.offsets.end(), Index{1});
    if (static_cast<Index>(leaves) > (g.size - g.first_right) / heads_per_leaf)
    {
        matching_detail::match_right_leaves(g, matching, choices);
        matching_detail::keep_tails(g.arcs(), [&](Index tail) { return matching.is_free(tail); });
    }
    matching_detail::transpose_counted(g.arcs());
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_RIGHT_LEAVES_HPP
