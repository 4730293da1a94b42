// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_ROW_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_ROW_MATCHING_HPP

#include <boost/graph/matching_detail/exact/column_level.hpp>
#include <boost/graph/matching_detail/support/compact_graph.hpp>
#include <boost/graph/matching_detail/support/node_queue.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// A matching of rows with columns, while it grows. It is held at the columns only.
template <class Index>
struct row_matching
{
    row_matching(Index rows, Index columns)
        : row_of(columns, no_node<Index>), level(columns, free_column), roots(rows)
    {}

    /// Whether it is known to be maximum.
    bool is_finished() const { return roots.empty() || size == row_of.size(); }

    void add(Index row, Index column)
    {
        level[column] = matched_column;
        row_of[column] = row;
        ++size;
    }

    buffer<Index> row_of;
    buffer<column_level> level;
    node_queue<Index> roots; ///< The free rows that may yet be matched.
    std::size_t size = 0;
};

/// Each row for which `is_free` holds takes its first free column, or else becomes a root.
template <class Rows, class Index, class Predicate>
void match_first_fit(const Rows rows, row_matching<Index>& matching, Predicate is_free)
{
    column_level* const level = matching.level.data();
    Index* const row_of = matching.row_of.data();
    std::size_t size = matching.size;
    for (Index r = 0, end = rows.num_rows(); r < end; ++r)
    {
        rows.prefetch_after(r);
        const auto row = rows.row(r);
        auto entry = row.begin();
        if (entry == row.end() || !is_free(r))
            continue;
        for (;;)
        {
            const Index c = rows.column(*entry);
            if (level[c] == free_column)
            {
                level[c] = matched_column;
                row_of[c] = r;
                ++size;
                break;
            }
            if (++entry == row.end())
            {
                matching.roots.push(r);
                break;
            }
        }
    }
    matching.size = size;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_ROW_MATCHING_HPP
