// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_NODE_AUCTION_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_NODE_AUCTION_HPP

// The auction of row_auction.hpp for a graph without sides. It knows nothing of blossoms, so here
// the levels are mere advice; but each bid leaves a matching, and none makes it smaller.
//
// A bidder with one live neighbour is a leaf. Matching it is never a mistake, so the pair is dead
// to all later searches, as in the first phase of Karp-Sipser.

#include <boost/graph/matching_detail/exact/bidding.hpp>
#include <boost/graph/matching_detail/exact/node_matching.hpp>

#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

template <class Rows>
class node_auction
{
    using index_type = typename Rows::index_type;

public:
    node_auction(const Rows& rows, node_matching<index_type>& matching)
        : rows_(rows), matching_(matching), level_when_matched_(rows.num_rows(), matched_column)
    {}

    void run(const solver_budgets& budgets)
    {
        matching_detail::bid_while_it_pays(
            matching_.roots, budgets.few_nodes, 4, matching_detail::pass_work(rows_),
            budgets.auction, [&](std::size_t work) { bid_for(work, budgets.few_nodes); });
        // A root that was matched and then set free again may be queued twice.
        matching_.roots.remove_if([&](index_type v) {
            return !matching_.pairs.is_free(v) || matching_.level[v] == dead_column ||
                   std::exchange(level_when_matched_[v], free_column) == free_column;
        });
    }

private:
    void bid_for(std::size_t limit, std::size_t few)
    {
        column_level* const level = matching_.level.data();
        index_type* const mate = matching_.pairs.mate.data();
        // Local copies stay in registers.
        node_queue<index_type> bidders = std::move(matching_.roots);
        coin ties = ties_;
        for (std::size_t work = 0; work <= limit && bidders.size() > few; work += row_work)
        {
            const index_type v = matching_detail::next_bidder(rows_, bidders);
            if (level[v] != free_column)
                continue;
            level[v] = dead_column; // Hides a loop, and is the truth if v finds nobody.
            best_two<index_type> best(dead_column, ties);
            for (const auto& entry : rows_.row(v))
            {
                const index_type w = rows_.column(entry);
                best.offer(w, level[w]);
                ++work;
            }
            if (best.lowest() == dead_column)
                continue;
            const index_type w = best.column();
            const index_type loser = std::exchange(mate[w], v);
            BOOST_ASSERT((loser == no_node<index_type>) == (best.lowest() == free_column));
            mate[v] = w;
            level[w] = matching_detail::level_above(best.second());
            level[v] = best.second() == dead_column ? dead_column : level_when_matched_[v];
            if (best.lowest() == free_column)
            {
                ++matching_.pairs.size;
                continue;
            }
            BOOST_ASSERT(level[loser] != dead_column);
            mate[loser] = no_node<index_type>;
            level_when_matched_[loser] = std::exchange(level[loser], free_column);
            bidders.push(loser);
        }
        matching_.roots = std::move(bidders);
        ties_ = ties;
    }

    const Rows rows_;
    node_matching<index_type>& matching_;
    buffer<column_level> level_when_matched_; // What a node had learnt before it lost its mate.
    coin ties_;
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_NODE_AUCTION_HPP
