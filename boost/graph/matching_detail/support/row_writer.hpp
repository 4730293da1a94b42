// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_ROW_WRITER_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_ROW_WRITER_HPP

#include <boost/graph/matching_detail/support/compact_graph.hpp>

#include <algorithm>
#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// Writes rows one after another, leaving out the repeats within each.
///
/// Marking each node with the last row that named it would cost a cache miss for each entry. A
/// small table of such marks, shared between nodes, clears nearly every entry without one.
template <class Index>
class row_writer
{
public:
    /// Entries are below `nodes`. `out` may trail the array that the rows are read from.
    row_writer(Index nodes, Index* out)
        : nodes_(nodes), out_(out),
          shared_marks_((std::min)(nodes, Index{table_size}), no_node<Index>)
    {}

    /// Returns whether the entry is new to its row.
    BOOST_FORCEINLINE bool add(Index row, Index v)
    {
        Index& mark = shared_marks_[v % table_size];
        if (BOOST_UNLIKELY(mark == row) && row_holds(row, v))
            return false;
        mark = row;
        out_[filled_++] = v;
        return true;
    }

    /// Returns the number of entries written so far.
    Index end_row() { return static_cast<Index>(unmarked_ = filled_); }

private:
    static constexpr Index table_size = 4096;
    static constexpr std::size_t short_row = 64;

    BOOST_NOINLINE bool row_holds(Index row, Index v)
    {
        if (filled_ - unmarked_ <= short_row && marked_row_ != row)
            return std::find(out_ + unmarked_, out_ + filled_, v) != out_ + filled_;
        if (own_marks_.size() == 0)
            own_marks_ = buffer<Index>(nodes_, no_node<Index>);
        for (marked_row_ = row; unmarked_ < filled_; ++unmarked_)
            own_marks_[out_[unmarked_]] = row;
        return own_marks_[v] == row;
    }

    Index nodes_;
    Index* out_;
    buffer<Index> shared_marks_;
    buffer<Index> own_marks_; // For long rows only.
    Index marked_row_ = no_node<Index>;
    std::size_t filled_ = 0;
    std::size_t unmarked_ = 0; // The row's entries from here on are not in `own_marks_`.
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_ROW_WRITER_HPP
