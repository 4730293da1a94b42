// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_KARP_SIPSER_KERNEL_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_KARP_SIPSER_KERNEL_HPP

// Karp and Sipser's heuristic ("Maximum matchings in sparse random graphs", 1981), in the form that
// always matches a node of least remaining degree. O(n + m).
//
// Matching a leaf is never a mistake. Phase one does only that; what it leaves is the core. From
// then on, whenever there is no leaf, a node of least degree takes one of its neighbours.
//
// The time goes on cache misses. Degrees are bytes, so that they stay in cache, and the misses on
// neighbour lists are made to overlap: leaves go in batches, and a scout runs ahead in the core.

#include <boost/graph/matching_detail/heuristic/cascade_scout.hpp>
#include <boost/graph/matching_detail/heuristic/choices.hpp>
#include <boost/graph/matching_detail/heuristic/core_bound.hpp>
#include <boost/graph/matching_detail/heuristic/degree_buckets.hpp>
#include <boost/graph/matching_detail/heuristic/remaining_degrees.hpp>
#include <boost/graph/matching_detail/support/compact_graph.hpp>
#include <boost/graph/matching_detail/support/neighbour_sweep.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

/// What a run proves and counts. The fields are those of the public `karp_sipser_result`.
struct karp_sipser_counts
{
    std::size_t upper_bound = 0;
    std::size_t phase_one_size = 0;
    std::size_t phase_one_unmatched = 0;
    std::size_t core_size = 0;
};

template <class Index, class Choices>
class karp_sipser_kernel
{
public:
    /// Only nodes from `first_eligible` on are looked at for the least degree.
    karp_sipser_kernel(const compact_graph<Index>& g, compact_matching<Index>& matching,
                       Index first_eligible, Choices choices)
        : g_(g), matching_(matching), first_eligible_(first_eligible), choices_(choices),
          degrees_(g), leaves_(std::size_t{g.size} - first_eligible + 1), buckets_(degrees_)
    {}

    karp_sipser_counts run(core_flags& in_core)
    {
        karp_sipser_counts result;
        queue_leaves();
        match_leaves();
        result.phase_one_size = matching_.size;
        in_core = matching_detail::flag_core(g_, degrees_);
        result.core_size = static_cast<std::size_t>(
            std::count(in_core.begin() + g_.first_vertex(), in_core.end(), true));
        const std::size_t counted_per_pair = g_.shape == graph_shape::directed ? 1 : 2;
        result.phase_one_unmatched =
            g_.size - g_.first_vertex() - result.core_size - counted_per_pair * matching_.size;
        result.upper_bound = matching_.size;
        if (result.core_size == 0)
            return result;
        match_core();
        // A maximal matching of the core is at least half as large as a maximum one.
        result.upper_bound =
            matching_.size +
            (std::min)(matching_detail::missing_pairs_bound(g_, matching_, in_core),
                       matching_.size - result.phase_one_size);
        return result;
    }

private:
    static constexpr std::size_t smallest_batch = 4;
    static constexpr std::size_t largest_batch = 128;

    void queue_leaves()
    {
        std::size_t count = 0;
        for (Index v = first_eligible_; v < g_.size; ++v)
        {
            leaves_[count] = v;
            count += static_cast<std::size_t>(degrees_.is_leaf(v));
        }
        leaf_count_ = count;
    }

    void match_leaves()
    {
        for (std::size_t done = 0; done < leaf_count_;)
        {
            Index* const next = &leaves_[done];
            const std::size_t count = (std::min)(leaf_count_ - done, std::size_t{largest_batch});
            if (Choices::in_order && count >= smallest_batch)
            {
                match_batch(next, next + count);
                done += count;
                continue;
            }
            choices_.pick(next, leaves_.data() + leaf_count_);
            ++done;
            if (!degrees_.is_live(*next))
                continue;
            const Index partner = only_neighbour(*next);
            pair(*next, partner);
            withdraw(g_.neighbours(partner));
        }
        leaf_count_ = 0;
    }

    // The result is that of taking the leaves one by one.
    void match_batch(Index* first, Index* last)
    {
        Index* live_end = first;
        for (const Index v : node_range<Index>{first, last})
        {
            g_.prefetch_offset(v);
            *live_end = v;
            live_end += degrees_.is_live(v);
        }
        const node_range<Index> leaves{first, live_end};
        for (const Index v : leaves)
        {
            g_.prefetch_neighbours(v);
            matching_.mate.prefetch(v);
        }
        // Each leaf has exactly one live neighbour, so these line up with the leaves.
        Index wanted[largest_batch + 1];
        std::size_t count = 0;
        matching_detail::sweep_neighbours(g_, leaves, [&](node_range<Index> around) {
            for (const Index w : around)
            {
                wanted[count] = w;
                count += static_cast<std::size_t>(degrees_.is_live(w));
            }
        });
        BOOST_ASSERT(count == leaves.size());
        for (const Index w : node_range<Index>{wanted, wanted + count})
        {
            g_.prefetch_offset(w);
            matching_.mate.prefetch(w);
        }
        Index* partners_end = wanted;
        for (std::size_t i = 0; i < count; ++i)
        {
            const Index partner = wanted[i];
            if (!degrees_.is_live(first[i]) || !degrees_.is_live(partner))
                continue;
            g_.prefetch_neighbours(partner);
            *partners_end = partner;
            partners_end += !degrees_.is_leaf(partner); // Else it has nobody to withdraw from.
            pair(first[i], partner);
        }
        matching_detail::sweep_neighbours(g_, {wanted, partners_end},
                                          [&](node_range<Index> around) { withdraw(around); });
    }

    Index only_neighbour(Index leaf) const
    {
        BOOST_ASSERT(degrees_.is_leaf(leaf));
        // 0 - 1 wraps to all ones, which lets the one live neighbour through without a branch.
        Index found = 0;
        for (const Index w : g_.neighbours(leaf))
            found |= w & (0 - static_cast<Index>(degrees_.is_live(w)));
        return found;
    }

    void match_core()
    {
        cascade_scout<Index> scout(g_, degrees_, matching_.mate.data(), first_eligible_ != 0);

        buckets_.start(first_eligible_, g_.size);
        while (const Index degree = buckets_.lowest_degree())
        {
            auto& bucket = buckets_[degree];
            choices_.pick(bucket.begin(), bucket.end());
            const bool scouting = Choices::in_order && scout.is_on_duty(matching_.size);
            if (scouting && bucket.needs_preview())
                scout.explore(bucket.preview(scout.most_roots), degree, matching_.size);
            if (!scouting)
                g_.prefetch_queued(bucket.begin(), bucket.size());
            const Index v = bucket.pop();
            if (degrees_(v) != degree)
                continue;
            const bool unscouted = scout.pays() && (!scouting || bucket.is_short());
            if (unscouted)
                scout.look_around(v);
            const Index partner = choices_.neighbour(g_.neighbours(v), degrees_);
            if (unscouted)
                scout.look_around(partner);
            pair(v, partner);
            withdraw(g_.neighbours(partner));
            if (first_eligible_ == 0)
                withdraw(g_.neighbours(v));
            else
                for (const Index w : g_.neighbours(v))
                    degrees_.lower(w);
            match_leaves();
        }
    }

    void pair(Index u, Index v)
    {
        BOOST_ASSERT(degrees_.is_live(u) && degrees_.is_live(v));
        BOOST_ASSERT(matching_.is_free(u) && matching_.is_free(v));
        matching_.add(u, v);
        degrees_.remove(u);
        degrees_.remove(v);
    }

    /// Takes an edge away from each of these nodes, and queues them by their new degrees.
    BOOST_FORCEINLINE void withdraw(node_range<Index> around)
    {
        const Index queued_degrees = buckets_.ceiling() - 1;
        Index* const leaves = leaves_.data();
        std::size_t count = leaf_count_;

        for (const Index w : around)
        {
            const Index degree = degrees_.lower(w);
            leaves[count] = w;
            count += static_cast<std::size_t>(degree == 1);
            // 2 <= degree <= ceiling in one comparison: 0 and 1 wrap to huge values, and a
            // matched node gives `no_node`.
            if (degree - 2 < queued_degrees)
                buckets_.push(w, degree);
        }
        leaf_count_ = count;
    }

    const compact_graph<Index>& g_;
    compact_matching<Index>& matching_;
    Index first_eligible_;
    Choices choices_;
    remaining_degrees<Index> degrees_;
    buffer<Index> leaves_;
    std::size_t leaf_count_ = 0;
    degree_buckets<Index> buckets_;
};

template <class Index, class Choices>
karp_sipser_counts run_karp_sipser(const compact_graph<Index>& g, compact_matching<Index>& matching,
                                   Index first_eligible, Choices choices)
{
    core_flags in_core;
    return karp_sipser_kernel<Index, Choices>(g, matching, first_eligible, choices).run(in_core);
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_KARP_SIPSER_KERNEL_HPP
