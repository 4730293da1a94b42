// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_ROW_AUCTION_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_ROW_AUCTION_HPP

// Bertsekas' auction ("The auction algorithm: a distributed relaxation method for the assignment
// problem", 1988), which for a matching is push-relabel without its global searches.
//
// The roots bid in turn. Each takes its column of lowest level and raises that level to one above
// its second choice, and the row that loses the column joins the bidders. Rising levels steer
// later bids away from where there is nothing to find, so all roots share what any has learnt. And
// the next bidders are known, so their cache misses overlap, which no lone search achieves.
//
// It cannot tell that a root is hopeless, unless all its columns are dead. So it stops when the
// number of roots no longer falls.

#include <boost/graph/matching_detail/exact/bidding.hpp>
#include <boost/graph/matching_detail/exact/row_matching.hpp>

#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

template <class Rows, class Index>
void bid_for_columns(const Rows rows, row_matching<Index>& matching, coin& shared_ties,
                     std::size_t limit)
{
    column_level* const level = matching.level.data();
    Index* const row_of = matching.row_of.data();
    // Local copies stay in registers.
    node_queue<Index> bidders = std::move(matching.roots);
    coin ties = shared_ties;
    std::size_t size = matching.size;
    for (std::size_t work = 0; work <= limit && !bidders.empty(); work += row_work)
    {
        const Index r = matching_detail::next_bidder(rows, bidders);
        best_two<Index> best(dead_column, ties);
        for (const auto& entry : rows.row(r))
        {
            const Index c = rows.column(entry);
            best.offer(c, level[c]);
            ++work;
        }
        if (best.lowest() == dead_column)
            continue;
        const Index c = best.column();
        const bool was_free = best.lowest() == free_column;
        BOOST_ASSERT(was_free == (row_of[c] == no_node<Index>));
        level[c] = matching_detail::level_above(best.second());
        bidders.push_if(!was_free, std::exchange(row_of[c], r));
        size += static_cast<std::size_t>(was_free);
    }
    matching.roots = std::move(bidders);
    matching.size = size;
    shared_ties = ties;
}

template <class Rows, class Index>
void hold_auction(const Rows& rows, row_matching<Index>& matching, const solver_budgets& budgets)
{
    coin ties;
    matching_detail::bid_while_it_pays(
        matching.roots, 0, 64, matching_detail::pass_work(rows), budgets.auction,
        [&](std::size_t work) { matching_detail::bid_for_columns(rows, matching, ties, work); });
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_ROW_AUCTION_HPP
