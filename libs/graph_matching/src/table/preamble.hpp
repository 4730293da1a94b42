// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_TABLE_PREAMBLE_HPP
#define BOOST_GRAPH_MATCHING_SRC_TABLE_PREAMBLE_HPP

// Signs by which a row at the top of a table is told from its body. `i` is a row of the sample, and
// `below` the profile of the rows under it.

#include "table.hpp"

namespace boost::graph::matching_detail::io {

inline bool has_numeric_ends(const row& r)
{
    return r[0].is_number() && r[1].is_number();
}

/// Whether the row's cells in these columns are in those of later rows too, as vertices would be.
bool recurs(const table& t, std::size_t i, end_columns ends = {});

/// `whole` is the profile of all rows.
bool is_title(const table& t, const table_profile& whole, std::size_t i);

/// For a row whose words name `ends`: whether it is the header. Throws if it may as well be data.
bool is_header_of(const table& t, std::size_t i, end_columns ends);

/// For a row whose words name no ends.
bool looks_like_header(const table& t, std::size_t i, const table_profile& below);

/// Whether the row has words where those below have numbers, or have a few categories.
bool is_unlike_its_columns(const table& t, std::size_t i, const table_profile& below);

/// R leaves out the heading above its row names.
bool lacks_corner(const row& r, const table_profile& below);

std::optional<counts_line> find_counts_line(const table& t, std::size_t at,
                                            const table_profile& below);

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_TABLE_PREAMBLE_HPP
