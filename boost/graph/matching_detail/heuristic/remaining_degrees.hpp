// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_REMAINING_DEGREES_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_REMAINING_DEGREES_HPP

#include <boost/graph/matching_detail/support/compact_graph.hpp>

#include <algorithm>
#include <cstdint>

namespace boost { namespace graph { namespace matching_detail {

/// How many unmatched neighbours each node has; zero once it is matched itself.
///
/// Every edge causes a random access here, so a degree takes one byte, which keeps millions of
/// them in cache. The few that need more are in a second array, untouched for all other nodes.
template <class Index>
class remaining_degrees
{
public:
    explicit remaining_degrees(const compact_graph<Index>& g) : small_(g.size)
    {
        for (Index v = 0, size = g.size; v < size; ++v)
        {
            const Index degree = g.degree(v);
            small_[v] = static_cast<byte>(degree % 256);
            if (BOOST_UNLIKELY(degree >= saturated))
            {
                if (large_.size() == 0)
                    large_ = buffer<Index>(size);
                small_[v] = saturated;
                large_[v] = degree;
            }
        }
    }

    Index operator()(Index v) const
    {
        const Index degree = small_[v];
        return BOOST_LIKELY(degree != saturated) ? degree : large_[v];
    }

    bool is_live(Index v) const { return small_[v] != 0; }
    bool is_leaf(Index v) const { return small_[v] == 1; }

    void remove(Index v) { small_[v] = byte(); }

    /// Returns the new degree of a node that has lost a neighbour, or `no_node` if it is matched.
    Index lower(Index v)
    {
        const Index degree = small_[v];
        if (BOOST_UNLIKELY(degree == saturated))
        {
            if (--large_[v] < saturated)
                small_[v] = static_cast<byte>(saturated - 1);
            return large_[v];
        }
        small_[v] = static_cast<byte>(degree - static_cast<Index>(degree != 0));
        return degree - 1;
    }

    BOOST_FORCEINLINE void prefetch(node_range<Index> nodes) const
    {
        for (const Index v : nodes)
            small_.prefetch(v);
    }

private:
    // Not a character type: a store to one may change anything, so all else would be reloaded.
    enum byte : std::uint8_t { saturated = 255 };

    buffer<byte> small_;
    buffer<Index> large_;
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_REMAINING_DEGREES_HPP
