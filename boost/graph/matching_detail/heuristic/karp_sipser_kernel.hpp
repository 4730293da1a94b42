// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_KARP_SIPSER_KERNEL_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_KARP_SIPSER_KERNEL_HPP

// The heuristic of Karp and Sipser (1981), in the form that always matches a node of least
// remaining degree. It finds a maximal matching in O(n + m) time.
//
// A leaf is a node with one unmatched neighbour, and matching it is never a mistake. Phase one does
// only that, until no leaf is left. The core is the nodes that then still have a neighbour, and
// phase two matches it. The one-sided form looks for least degrees only on the right.

#include <boost/graph/matching_detail/heuristic/core_prefetcher.hpp>
#include <boost/graph/matching_detail/heuristic/leaf_batches.hpp>
#include <boost/graph/matching_detail/heuristic/remaining_graph.hpp>

namespace boost { namespace graph { namespace matching_detail {

/// Matches `v` with a neighbour, and removes both. A leaf has no other edge to remove.
template <class Index, class Cells, class Choices>
BOOST_FORCEINLINE void match_node(remaining_graph<Index, Cells>& rest, Index v, Choices choices)
{
    const Index partner = choices.neighbour(rest.g.neighbours(v), rest.degrees);
    const bool is_leaf = rest.degrees.is_leaf(v);
    const bool is_partner_leaf = partner != no_node<Index> && rest.degrees.is_leaf(partner);
    if (!rest.pair(v, partner))
        return;
    if (!is_leaf)
        rest.remove_edges(v);
    if (!is_partner_leaf)
        rest.remove_edges(partner);
}

/// The step of the one-sided form, which runs on one thread. Left degrees only rank the partners,
/// so they are lowered while they are compared, and not at all if the choice is random.
template <class Index, class Cells, class Choices>
BOOST_FORCEINLINE void match_column(remaining_graph<Index, Cells>& rest, Index v, Choices choices)
{
    const auto lower = rest.lower_function();
    const Index partner = choices.neighbour(rest.g.neighbours(v), [&](Index w) {
        return Choices::in_order ? lower(w) + 1 : rest.degrees(w);
    });
    const bool has_other_edges = rest.degrees.is_live(partner);
    if (rest.pair(v, partner) && has_other_edges)
        rest.remove_edges(partner);
}

/// Matches a node of least degree with a neighbour until `rest.buckets` has no node left. That is
/// either phase, depending on the nodes it was given. `choices` makes the free choices.
template <class Index, class Cells, class Choices>
void match_queued_nodes(remaining_graph<Index, Cells>& rest, bool one_sided, Choices choices)
{
    // Batches and guesses only save time. They need choices that are known in advance, and 64-bit
    // indices go without them too (see `is_narrow`).
    constexpr bool looks_ahead = Choices::in_order && is_narrow<Index>::value;
    core_prefetcher<Index, Cells> prefetcher(rest, one_sided);
    while (const Index least = rest.buckets.lowest_degree())
    {
        auto& bucket = rest.buckets[least];
        if (looks_ahead && least == 1 && bucket.size() >= smallest_leaf_batch)
        {
            matching_detail::match_leaf_batch(rest);
            continue;
        }
        const bool is_guessed = looks_ahead && prefetcher.look_ahead(bucket, least);
        rest.prefetches_lists = !is_guessed;

        choices.pick(bucket.rbegin(), bucket.rend());
        const Index v = bucket.back();
        bucket.pop_back();
        if (!rest.degrees.is_live(v))
            continue;
        if (one_sided)
            matching_detail::match_column(rest, v, choices);
        else
            matching_detail::match_node(rest, v, choices);
    }
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_KARP_SIPSER_KERNEL_HPP
