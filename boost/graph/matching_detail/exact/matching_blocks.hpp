// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_MATCHING_BLOCKS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_MATCHING_BLOCKS_HPP

// What all maximum matchings of a graph with sides have in common, found from one of them (Dulmage
// and Mendelsohn, "Coverings of bipartite graphs", 1958). Rows are the left nodes, and columns the
// right ones.
//
// Any two maximum matchings differ by alternating paths and cycles. The paths run among the
// avoidable nodes and their mates: those of the columns make the underdetermined part, and those of
// the rows the overdetermined one. The rest is the square part. There, draw an arrow from each
// column to every column that it could rob, because the row of that one has an entry in it too.
// The cycles of these arrows are the alternating cycles, and their strong components the blocks.

#include <boost/graph/matching_detail/exact/avoidable_nodes.hpp>
#include <boost/graph/matching_detail/support/strong_components.hpp>

namespace boost { namespace graph { namespace matching_detail {

template <class Index>
struct matching_blocks
{
    matching_blocks(const compact_graph<Index>& g, const compact_matching<Index>& maximum)
        : avoidable(g.size)
    {
        const Index first = g.first_right;
        matching_detail::flag_avoidable(g, maximum, Index{0}, first, avoidable);
        matching_detail::flag_avoidable(g, maximum, first, g.size, avoidable);
        square = matching_detail::label_strong_components(
            g, first, g.size - first, [&](Index row) { return maximum.mate[row] - first; },
            [&](Index c) { return !avoidable[first + c] && !avoidable[maximum.mate[first + c]]; });
    }

    buffer<bool> avoidable; ///< By node: whether some maximum matching leaves it free.

    /// By column, counted from 0. No arrow leads to a block with a higher number.
    component_labels<Index> square;
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_MATCHING_BLOCKS_HPP
