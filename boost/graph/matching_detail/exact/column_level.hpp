// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_COLUMN_LEVEL_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_COLUMN_LEVEL_HPP

#include <cstdint>

namespace boost { namespace graph { namespace matching_detail {

/// How far a column is from a free one along alternating paths, as far as that is known, or why it
/// is of no use. Not a character type: a store to one may change anything, so all else would be
/// reloaded.
enum column_level : std::uint8_t {
    free_column = 0,
    matched_column = 1, ///< The auction's estimates run from this one to the next.
    farthest_column = 253,
    passed_column = 254, ///< Already tried in this depth-first phase.
    dead_column = 255    ///< On no augmenting path, now or later.
};

/// The level of a column whose row has a second choice at `level`. If that is dead, so is this.
inline column_level level_above(std::uint64_t level)
{
    return static_cast<column_level>(level + static_cast<std::uint64_t>(level < farthest_column));
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_COLUMN_LEVEL_HPP
