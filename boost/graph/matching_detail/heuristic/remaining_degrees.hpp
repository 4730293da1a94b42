// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_REMAINING_DEGREES_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_REMAINING_DEGREES_HPP

#include <boost/graph/matching_detail/support/compact_graph.hpp>

#include <algorithm>
#include <cstdint>

namespace boost { namespace graph { namespace matching_detail {

/// The number of unmatched neighbours of each node, which is zero once the node is matched itself.
/// A node is called live here while that number is not zero.
///
/// Every edge causes a random access to this array, so a degree takes one byte, which keeps
/// millions of them in cache. A hub, whose degree does not fit, is counted in a second array.
///
/// With several threads a degree may be too high for a moment, but it is never too low.
template <class Index, class Cells = own_cells>
class remaining_degrees
{
public:
    template <class Team = one_thread>
    explicit remaining_degrees(const compact_graph<Index>& g, const Team& team = {})
        : small_(g.size), large_(g.size)
    {
        team.split(Index{0}, g.size, [&](auto, Index first, Index last) {
            for (Index v = first; v < last; ++v)
            {
                small_[v] = static_cast<byte>((std::min)(g.degree(v), Index{saturated}));
                if (BOOST_UNLIKELY(small_[v] == saturated))
                    large_[v] = g.degree(v);
            }
        });
    }

    Index operator()(Index v) const
    {
        const Index degree = Cells::load(small_[v]);
        return BOOST_LIKELY(degree != saturated) ? degree : Cells::load(large_[v]);
    }

    bool is_live(Index v) const { return Cells::load(small_[v]) != 0; }
    bool is_leaf(Index v) const { return Cells::load(small_[v]) == 1; }

    void remove(Index v) { Cells::store(small_[v], byte()); }

    /// Returns the new degree of a node that has lost a neighbour, or `no_node` if it is matched.
    BOOST_FORCEINLINE Index lower(Index v)
    {
        for (;;)
        {
            const byte seen = Cells::load(small_[v]);
            if (BOOST_UNLIKELY(seen == saturated))
                return lower_hub(v);
            if (Cells::replace(small_[v], seen,
                               static_cast<byte>(seen - static_cast<int>(seen != 0))))
                return Index{seen} - 1;
        }
    }

    BOOST_FORCEINLINE void prefetch(Index v) const { small_.prefetch(v); }

private:
    // This is not a character type, because the compiler must assume that a store to a character
    // changes any other variable.
    enum byte : std::uint8_t { saturated = 255 };

    /// A hub stays in the second array until it is a leaf.
    Index lower_hub(Index v)
    {
        const Index degree = Cells::add(large_[v], no_node<Index> /*that is, -1*/) - 1;
        if (degree == 1)
            Cells::replace(small_[v], saturated, static_cast<byte>(1));
        else if (degree == 0) // Another thread lowered it to 1, but has not stored that yet.
            remove(v);
        return degree;
    }

    buffer<byte> small_;
    buffer<Index> large_; // Only the entries of hubs are touched, so it seldom takes memory.
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_REMAINING_DEGREES_HPP
