// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_ALTERNATING_FOREST_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_ALTERNATING_FOREST_HPP

// Edmonds' blossom algorithm ("Paths, trees, and flowers", 1965), with one alternating forest that
// outlives its augmentations.
//
// Every free node roots a tree, and all trees grow together, breadth first. Where two meet, the
// matching is augmented and only those two are dissolved; the others keep their shape and take over
// the loose nodes. So one sweep of the queue finds many paths, nothing is ever reset wholesale, and
// on a well-connected graph two trees meet long before either is large.
//
// Blossoms are merged in a disjoint-set forest and never expanded. Paths through them are recovered
// from Gabow's labels ("An efficient implementation of Edmonds' algorithm for maximum matching on
// graphs", 1976), with an explicit stack. One augmentation costs O(m log n) at worst.
//
// Invariant: if an edge joins an even node to a loose one, or to an even one of another blossom,
// then one of its ends is queued. An empty queue therefore proves the matching maximum.

#include <boost/graph/matching_detail/heuristic/core_bound.hpp>
#include <boost/graph/matching_detail/support/compact_graph.hpp>
#include <boost/graph/matching_detail/support/node_queue.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

template <class Index>
class alternating_forest
{
public:
    /// Only nodes flagged in `in_core` take part; no pair may join one of them to another node.
    alternating_forest(const compact_graph<Index>& g, compact_matching<Index>& matching,
                       const core_flags& in_core)
        : g_(g), matching_(matching), mate_(matching.mate), states_(g.size), nodes_(g.size),
          blossoms_(g.size), queue_(g.size)
    {
        for (Index v = 0; v < g.size; ++v)
            states_[v] = in_core[v] ? loose : outside;
        for (Index v = 0; v < g.size; ++v)
        {
            if (!matching.is_free(v) || !in_core[v])
                continue;
            nodes_[v] = {v, none, none};
            make_even(v);
        }
    }

    /// Augments until the matching has `goal` pairs or is maximum. Matched nodes stay matched.
    void grow_to(std::size_t goal)
    {
        while (matching_.size < goal && !queue_.empty())
        {
            prefetch_ahead();
            const Index v = queue_.pop();
            states_[v] &= static_cast<std::uint8_t>(~queued);
            if (label(v) == even)
                scan(v);
            else if (label(v) == loose)
                find_parent(v);
        }
    }

private:
    static constexpr Index none = no_node<Index>;

    // The label and two flags share a byte, so that most looks at a neighbour stay in cache.
    enum : std::uint8_t { loose, even, odd, outside, label_bits = 3, queued = 4, visited = 8 };

    struct tree_node
    {
        Index root;
        Index next; // In the list of the tree's nodes, which starts at the root.
        Index link; // Even nodes: the even node two steps up, or one end of the bridge.
    };

    struct blossom_node
    {
        Index parent;     // In the disjoint sets, whose representatives are the bases.
        Index bridge_end; // The other end of the edge that turned this odd node even, or none.
    };

    unsigned label(Index v) const { return states_[v] & label_bits; }

    void set_label(Index v, unsigned value)
    {
        states_[v] = static_cast<std::uint8_t>((states_[v] & queued) | value);
    }

    void enqueue(Index v)
    {
        if ((states_[v] & queued) != 0)
            return;
        states_[v] |= queued;
        queue_.push(v);
    }

    void make_even(Index v)
    {
        blossoms_[v] = {v, none};
        set_label(v, even);
        enqueue(v);
    }

    BOOST_FORCEINLINE void prefetch_ahead() const
    {
        if (queue_.size() <= 16)
            return;
        g_.prefetch_offset(queue_[16]);
        nodes_.prefetch(queue_[16]);
        g_.prefetch_neighbours(queue_[10]);
        const Index soon = queue_[5];
        const Index sooner = queue_[2];
        if (label(soon) == even)
            for (const Index w : g_.first_neighbours(soon))
                if (label(w) <= even)
                {
                    mate_.prefetch(w);
                    nodes_.prefetch(w);
                    blossoms_.prefetch(w);
                }
        if (label(sooner) == even)
            for (const Index w : g_.first_neighbours(sooner))
                if (label(w) == loose)
                {
                    nodes_.prefetch(mate_[w]);
                    blossoms_.prefetch(mate_[w]);
                }
    }

    void scan(Index v)
    {
        for (const Index w : g_.neighbours(v))
        {
            if (label(w) == loose)
                attach(w, v);
            else if (label(w) != even)
                continue;
            else if (nodes_[w].root != nodes_[v].root)
                return augment(v, w);
            else
                shrink(v, w);
        }
    }

    void find_parent(Index v)
    {
        for (const Index w : g_.neighbours(v))
            if (label(w) == even)
                return attach(v, w);
    }

    /// Hangs the loose node `v`, and its mate, below the even node `parent`.
    void attach(Index v, Index parent)
    {
        const Index root = nodes_[parent].root;
        const Index partner = mate_[v];
        BOOST_ASSERT(label(parent) == even && label(v) == loose && label(partner) == loose);
        nodes_[partner] = {root, nodes_[root].next, parent};
        nodes_[v] = {root, partner, none};
        nodes_[root].next = v;
        set_label(v, odd);
        make_even(partner);
    }

    Index base(Index v)
    {
        while (blossoms_[v].parent != v)
            v = blossoms_[v].parent = blossoms_[blossoms_[v].parent].parent;
        return v;
    }

    Index base_above(Index b) { return nodes_[b].link == none ? none : base(nodes_[b].link); }

    // Climbing from both sides in turn keeps the cost proportional to what is then shrunk.
    Index common_base(Index a, Index b)
    {
        for (;; std::swap(a, b))
        {
            if (a == none)
                continue;
            if ((states_[a] & visited) != 0)
                break;
            states_[a] |= visited;
            climbed_.push_back(a);
            a = base_above(a);
        }
        for (const Index v : climbed_)
            states_[v] &= static_cast<std::uint8_t>(~visited);
        climbed_.clear();
        return a;
    }

    /// Makes one blossom of the odd cycle that the edge v-w closes.
    void shrink(Index v, Index w)
    {
        if (base(v) == base(w))
            return;
        const Index top = common_base(base(v), base(w));
        for (const Index end : {v, w})
        {
            for (Index b = base(end); b != top; b = base_above(b))
            {
                const Index inner = mate_[b];
                BOOST_ASSERT(label(inner) == odd);
                make_even(inner);
                nodes_[inner].link = v;
                blossoms_[inner] = {top, w};
                blossoms_[b].parent = top;
            }
        }
    }

    void augment(Index v, Index w)
    {
        BOOST_ASSERT(matching_.is_free(nodes_[v].root) && matching_.is_free(nodes_[w].root));
        rematch(v, w);
        rematch(w, v);
        ++matching_.size;
        dissolve(nodes_[v].root);
        dissolve(nodes_[w].root);
    }

    /// Gives the even node `start` a new mate, and flips the alternating path up to its root.
    void rematch(Index start, Index new_mate)
    {
        pending_.emplace_back(start, new_mate);
        while (!pending_.empty())
        {
            const Index v = pending_.back().first;
            const Index old_mate = std::exchange(mate_[v], pending_.back().second);
            pending_.pop_back();
            if (old_mate == none || mate_[old_mate] != v)
                continue;
            const Index link = nodes_[v].link;
            if (blossoms_[v].bridge_end == none)
            {
                mate_[old_mate] = link;
                pending_.emplace_back(link, old_mate);
            }
            else
            {
                // One of these stops on coming back to v; the other goes on towards the root.
                pending_.emplace_back(link, blossoms_[v].bridge_end);
                pending_.emplace_back(blossoms_[v].bridge_end, link);
            }
        }
    }

    void dissolve(Index root)
    {
        for (Index v = root; v != none; v = nodes_[v].next)
        {
            set_label(v, loose);
            enqueue(v);
        }
    }

    const compact_graph<Index>& g_;
    compact_matching<Index>& matching_;
    buffer<Index>& mate_;
    buffer<std::uint8_t> states_;
    buffer<tree_node> nodes_;
    buffer<blossom_node> blossoms_;
    node_queue<Index> queue_;
    std::vector<Index> climbed_;
    std::vector<std::pair<Index, Index>> pending_;
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_ALTERNATING_FOREST_HPP
