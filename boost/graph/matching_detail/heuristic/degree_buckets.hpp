// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_DEGREE_BUCKETS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_DEGREE_BUCKETS_HPP

#include <boost/graph/matching_detail/heuristic/remaining_degrees.hpp>
#include <boost/range/algorithm_ext/erase.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

/// A bucket queue of nodes by remaining degree. Each bucket is a stack, so that the matching grows
/// next to its latest pair, where the graph is in cache.
///
/// Only degrees up to `ceiling()` have a bucket, so most changes of degree cost nothing. Every live
/// node below the ceiling is in its bucket. One at the ceiling may instead lie ahead of a scan,
/// which goes on whenever the buckets are empty. When the scan is over, the ceiling rises. A node
/// that joins a lower bucket leaves a stale entry, which on one thread comes up after it is dead.
template <class Index, class Cells>
class degree_buckets
{
public:
    /// It takes the first `count` of `nodes`, none of which has a degree below `ceiling`. Unless
    /// the nodes are chosen `in_order`, each bucket holds all the nodes of its degree.
    degree_buckets(const remaining_degrees<Index, Cells>& degrees, buffer<Index> nodes,
                   std::size_t count, Index ceiling, bool in_order)
        : degrees_(degrees), buckets_(ceiling + 1), nodes_(std::move(nodes)), count_(count),
          in_order_(in_order), allowed_pushes_(count), ceiling_(ceiling)
    {}

    Index ceiling() const { return ceiling_; }
    std::vector<Index>& operator[](Index degree) { return buckets_[degree]; }

    /// Notes that the degree of `v` has fallen to `degree`, between 1 and the ceiling.
    BOOST_FORCEINLINE void push(Index v, Index degree)
    {
        BOOST_GRAPH_MATCHING_DETAIL_ASSERT(degree - 1 < ceiling_ && degrees_(v) <= degree);
        buckets_[degree].push_back(v);
        lowest_ = (std::min)(lowest_, degree);
        ++pushes_;
    }

    /// Returns the lowest degree whose bucket has an entry, or zero if no node is left.
    BOOST_FORCEINLINE Index lowest_degree()
    {
        if (BOOST_UNLIKELY(pushes_ > next_purge_))
            purge();
        while (buckets_[lowest_].empty())
            if (lowest_ < ceiling_)
                ++lowest_;
            else if (!scan())
                return 0;
        // On a dense graph all degrees fall together, and would soon all be below the ceiling. So
        // it comes down when pushes outnumber scanned nodes. Pushes thus pay for all scans up to
        // its last fall. After that it only rises, so a node of degree d is scanned O(d) times.
        if (BOOST_UNLIKELY(pushes_ > allowed_pushes_) && lowest_ < ceiling_)
            set_ceiling(lowest_, lowest_);
        return lowest_;
    }

private:
    /// A scan goes on by this many nodes at a time, so that those matched in between are never
    /// queued. Fewer would leave the buckets too short for batches and for guesses.
    static constexpr std::size_t scan_step = 4096;

    void set_ceiling(Index ceiling, Index least_scanned)
    {
        lowest_ = ceiling_ = ceiling;
        least_scanned_ = least_scanned;
        buckets_.resize(std::size_t{ceiling} + 1);
    }

    /// Drops the stale entries, whose number could otherwise grow with the edges and not the nodes.
    BOOST_NOINLINE void purge()
    {
        for (Index degree = 2; degree <= ceiling_; ++degree)
            boost::remove_erase_if(buckets_[degree], [&](Index v) {
                return degrees_(v) != degree;
            }).shrink_to_fit();
        next_purge_ = pushes_ + nodes_.size() / 2 + ceiling_; // So it costs O(1) for each push.
    }

    /// Queues the next nodes that have reached the ceiling, and returns whether any node is left.
    BOOST_NOINLINE bool scan()
    {
        if (scanned_ == count_)
        {
            if (kept_ == 0)
                return false;
            count_ = std::exchange(kept_, 0);
            scanned_ = 0;
            // It can skip degrees if the whole scan found nothing, since then none has changed.
            set_ceiling((std::max)(ceiling_ + 1, least_scanned_), no_node<Index>);
        }
        do
        {
            const std::size_t step = (std::min)(found_.size(), count_ - scanned_);
            array_writer<Index> found{found_.data()};
            array_writer<Index> kept{&nodes_[kept_]};
            const Index ceiling = ceiling_;
            Index least = least_scanned_ - 1;
            for (const Index v : node_range<Index>{&nodes_[scanned_], &nodes_[scanned_] + step})
            {
                // Wherever 1 is subtracted, a matched node's degree 0 wraps to the largest value.
                const Index degree = degrees_(v);
                found.push_if(degree - 1 < ceiling, v);
                kept.push_if(degree > 1, v); // Its bucket may be dropped, unless it is a leaf.
                least = (std::min)(least, degree - 1);
            }
            std::reverse(found_.data(), found.end); // The first node is to leave first.
            buckets_[ceiling].insert(buckets_[ceiling].end(), found_.data(), found.end);
            least_scanned_ = least + 1;
            kept_ = static_cast<std::size_t>(kept.end - nodes_.data());
            scanned_ += step;
            allowed_pushes_ += step;
        } while (!in_order_ && scanned_ != count_);
        return true;
    }

    const remaining_degrees<Index, Cells>& degrees_;
    std::vector<std::vector<Index>> buckets_;
    buffer<Index> nodes_; // The scan has read `scanned_` of the first `count_` of them.
    std::size_t count_;
    std::size_t scanned_ = 0;
    std::size_t kept_ = 0; // So many have been moved to the front, for the next scan.
    buffer<Index> found_{scan_step};
    bool in_order_;
    std::size_t pushes_ = 0;
    std::size_t allowed_pushes_;
    std::size_t next_purge_ = nodes_.size() / 2;
    Index ceiling_;
    Index lowest_ = 1;
    Index least_scanned_ = no_node<Index>; // The next ceiling will be at least this.
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_DEGREE_BUCKETS_HPP
