// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_LEAF_BATCHES_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_LEAF_BATCHES_HPP

// Matches many leaves at once. Most of the time of one leaf goes on cache misses that wait for each
// other, whereas those of a batch overlap: each loop here prefetches what the next one reads.

#include <boost/graph/matching_detail/heuristic/choices.hpp>
#include <boost/graph/matching_detail/heuristic/remaining_graph.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// With fewer leaves, the loops of a batch cost more than their overlapping misses save.
constexpr std::size_t smallest_leaf_batch = 4;

/// What is prefetched for this many leaves still fits in the first-level cache.
constexpr std::size_t largest_leaf_batch = 128;

/// Takes the next batch from the bucket of the leaves, and matches those that are still live.
///
/// Degrees are lowered only at the end. That is safe because a leaf has only one possible partner,
/// so it is enough to test that both are still unmatched, which `pair` records at once.
template <class Index, class Cells>
void match_leaf_batch(remaining_graph<Index, Cells>& rest)
{
    const compact_graph<Index>& g = rest.g;
    const remaining_degrees<Index, Cells>& degrees = rest.degrees;
    Index leaves[largest_leaf_batch];
    array_writer<Index> live{leaves};
    auto& bucket = rest.buckets[1];
    for (std::size_t i = 0; i < largest_leaf_batch && !bucket.empty(); ++i, bucket.pop_back())
    {
        g.prefetch_start(bucket.back());
        live.push_if(degrees.is_live(bucket.back()), bucket.back());
    }
    const auto count = static_cast<std::size_t>(live.end - leaves);
    for (std::size_t i = 0; i < count; ++i)
    {
        g.prefetch_row(leaves[i]);
        rest.matching.mate.prefetch(leaves[i]);
    }

    Index partners[largest_leaf_batch];
    for (std::size_t i = 0; i < count; ++i)
    {
        // If another thread has taken the neighbour, pairing the leaf with itself drops it.
        const Index neighbour = best_choices().neighbour(g.neighbours(leaves[i]), degrees);
        partners[i] = neighbour == no_node<Index> ? leaves[i] : neighbour;
        g.prefetch_start(partners[i]);
        rest.matching.mate.prefetch(partners[i]);
    }

    array_writer<Index> with_other_edges{partners};
    for (std::size_t i = 0; i < count; ++i)
    {
        const Index partner = partners[i];
        const bool is_partner_leaf = degrees.is_leaf(partner);
        if (!degrees.is_live(leaves[i]) || !degrees.is_live(partner) ||
            !rest.pair(leaves[i], partner))
            continue;
        g.prefetch_row(partner);
        with_other_edges.push_if(!is_partner_leaf, partner);
    }
    // After a long batch the next is likely to be long too, and will do its own prefetching.
    rest.prefetches_lists = count < prefetch_distance;
    for (const Index partner : node_range<Index>{partners, with_other_edges.end})
        rest.remove_edges(partner);
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_LEAF_BATCHES_HPP
