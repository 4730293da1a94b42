// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_DETAIL_STEM_COVER_HPP
#define BOOST_GRAPH_CONTROLLABILITY_DETAIL_STEM_COVER_HPP

// The largest number of vertices that disjoint stems and cycles can cover. A stem is a path that
// starts at an input.
//
// This is a minimum-cost assignment of a tail to each head. An arc of the network, or an arc from
// an input, costs 0. A head may also take the tail of its own vertex at a cost of 1, which leaves
// that vertex uncovered. Its tail is then used up, so no path can start there, and every path of
// the assignment either starts at an input or closes a cycle.
//
// The assignment is found by the primal-dual method of Kuhn (1955), starting from a maximum
// matching of the arcs that cost 0. Each node has a potential, and the reduced cost of an edge is
// cost + potential(tail) - potential(head). A phase finds the shortest augmenting paths by
// Dijkstra's algorithm, with the bucket queue of Dial (1969). It then raises the potentials until
// those paths have reduced cost 0, and lets the exact solver augment along all such edges.
//
// Invariant: no reduced cost is negative, and every matched edge has reduced cost 0. Free tails
// have potential 0. All free heads have the same potential, which is the cost of each augmentation
// in the phase. That cost rises with every phase and the total cost is at most n, so there are
// O(sqrt(n)) phases.

#include <boost/graph/matching_detail/exact/exact_solver.hpp>
#include <boost/graph/matching_detail/support/assert.hpp>
#include <boost/graph/matching_detail/support/transpose.hpp>

#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

template <class Index>
class stem_cover
{
public:
    /// In `g`, the tail of vertex v is node v, and the tails after those are the inputs. A head
    /// that has no arc is ignored.
    explicit stem_cover(const compact_graph<Index>& g)
        : g_(g), matching_(matching_detail::maximum_of(g)), nodes_(g.size, node{0, none, none})
    {
        for (Index head = g.first_right; head < g.size; ++head)
            if (matching_.is_free(head) && g.degree(head) != 0)
                free_heads_.push_back(head);
    }

    /// Solves the assignment, and returns the number of vertices that it covers.
    std::size_t count_covered()
    {
        std::size_t covered = matching_.size + free_heads_.size();
        while (!free_heads_.empty())
        {
            raise_potentials(find_shortest_paths());
            const std::size_t cost = nodes_[free_heads_.front()].potential;
            covered -= cost * augment();
        }
        return covered;
    }

    /// The head that the assignment gives to a tail, or `no_node`.
    Index head_of(Index tail) const { return matching_.mate[tail]; }
    Index potential(Index v) const { return nodes_[v].potential; }

    /// Calls f(tail, reduced cost) for each tail that the head may be assigned.
    template <class Function>
    BOOST_FORCEINLINE void for_each_edge(Index head, Function f) const
    {
        const Index head_potential = nodes_[head].potential;
        for (const Index tail : g_.neighbours(head))
            f(tail, nodes_[tail].potential - head_potential);
        const Index own = head - g_.first_right;
        f(own, 1 + nodes_[own].potential - head_potential);
    }

private:
    static constexpr Index none = no_node<Index>;

    struct node
    {
        Index potential;
        Index distance; // From the free heads, in reduced costs. It is final once settled.
        Index number;   // A settled tail's position in `tails_`.
    };

    /// Makes the distance of a head final, and relaxes its edges.
    void settle_head(Index head, Index distance)
    {
        nodes_[head].distance = distance;
        heads_.push_back(head);
        edges_ += std::size_t{g_.degree(head)} + 1;
        for_each_edge(head, [&](Index tail, Index reduced_cost) {
            const Index through_head = distance + reduced_cost;
            if (through_head >= nodes_[tail].distance)
                return;
            nodes_[tail].distance = through_head;
            if (through_head >= buckets_.size())
                buckets_.resize(std::size_t{through_head} + 1);
            buckets_[through_head].push_back(tail);
        });
    }

    /// Dijkstra's algorithm. It settles every node that is no further from the free heads than the
    /// nearest free tail, and returns that distance. Some free tail is always reached, because a
    /// complete assignment exists: the one that leaves every vertex uncovered.
    Index find_shortest_paths()
    {
        for (const Index head : free_heads_)
            settle_head(head, 0);
        for (Index distance = 0;; ++distance)
        {
            bool found = false;
            for (std::size_t i = 0; i < buckets_[distance].size(); ++i)
            {
                prefetch_after(buckets_[distance], i);
                const Index tail = buckets_[distance][i];
                if (nodes_[tail].distance != distance)
                    continue;
                nodes_[tail].number = static_cast<Index>(tails_.size());
                tails_.push_back(tail);
                if (matching_.is_free(tail))
                    found = true;
                else
                    settle_head(matching_.mate[tail], distance);
            }
            if (found)
                return distance;
        }
    }

    /// Prefetches for the loop over a bucket. A tail's mate, the start of that head's row and the
    /// row itself each depend on the one before, so each is fetched at half the distance of the
    /// last.
    BOOST_FORCEINLINE void prefetch_after(const std::vector<Index>& tails, std::size_t i) const
    {
        if (i + 2 * prefetch_distance >= tails.size())
            return;
        matching_.mate.prefetch(tails[i + 2 * prefetch_distance]);
        const Index later = matching_.mate[tails[i + prefetch_distance]];
        const Index soon = matching_.mate[tails[i + prefetch_distance / 2]];
        if (later == none || soon == none)
            return;
        g_.prefetch_start(later);
        nodes_.prefetch(later);
        g_.prefetch_row(soon);
    }

    /// Gives the shortest augmenting paths, whose length is `nearest`, a reduced cost of 0, and
    /// resets the distances for the next phase.
    void raise_potentials(Index nearest)
    {
        for (const std::vector<Index>* settled : {&heads_, &tails_})
            for (const Index v : *settled)
                nodes_[v].potential += nearest - nodes_[v].distance;
        for (const std::vector<Index>& bucket : buckets_)
            for (const Index tail : bucket)
                nodes_[tail].distance = none;
        buckets_.clear();
    }

    /// The edges of reduced cost 0 among the settled nodes, with the heads on the left. No row has
    /// a repeat, because a loop and the edge to a head's own tail differ in cost. So the rows are
    /// written straight into the graph, without the filter of `build_from_arcs`.
    compact_graph<Index> equality_subgraph() const
    {
        const auto rows = static_cast<Index>(heads_.size());
        const auto size = static_cast<Index>(rows + tails_.size());
        compact_graph<Index> tight(graph_shape::directed, size, rows, 2 * edges_);
        for (Index row = 0, written = 0; row < rows; ++row)
        {
            matching_detail::prefetch_queued_rows(g_, heads_.data() + row, rows - row);
            for_each_edge(heads_[row], [&](Index tail, Index reduced_cost) {
                if (reduced_cost == 0)
                    tight.targets[written++] = rows + nodes_[tail].number;
            });
            tight.offsets[row + 1] = written;
        }
        matching_detail::transpose_by_counting(tight.arcs());
        return tight;
    }

    /// Ends the phase with a maximum matching of the equality subgraph, and returns the number of
    /// free heads that it has matched.
    std::size_t augment()
    {
        const compact_graph<Index> tight = equality_subgraph();
        compact_matching<Index> pairs(tight.size);
        // The free heads were settled first.
        const std::size_t before = free_heads_.size();
        for (auto row = static_cast<Index>(before); row < tight.first_right; ++row)
            pairs.add(row, tight.first_right + nodes_[matching_.mate[heads_[row]]].number);
        matching_detail::augment_to_maximum(tight, pairs);

        free_heads_.clear();
        for (Index row = 0; row < tight.first_right; ++row)
        {
            const Index head = heads_[row];
            if (pairs.is_free(row))
            {
                free_heads_.push_back(head);
                continue;
            }
            matching_.mate[head] = tails_[pairs.mate[row] - tight.first_right];
            matching_.mate[matching_.mate[head]] = head;
        }
        heads_.clear();
        tails_.clear();
        edges_ = 0;
        BOOST_GRAPH_MATCHING_DETAIL_ASSERT(free_heads_.size() < before);
        return before - free_heads_.size();
    }

    const compact_graph<Index>& g_;
    compact_matching<Index> matching_;
    buffer<node> nodes_;
    std::vector<Index> free_heads_;
    std::vector<Index> heads_; // The heads that this phase has settled, the free ones first.
    std::vector<Index> tails_; // The tails that this phase has settled.
    std::size_t edges_ = 0;    // The number of edges at the settled heads.
    std::vector<std::vector<Index>> buckets_; // Tails by their tentative distance.
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_CONTROLLABILITY_DETAIL_STEM_COVER_HPP
