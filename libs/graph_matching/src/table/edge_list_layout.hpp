// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_TABLE_EDGE_LIST_LAYOUT_HPP
#define BOOST_GRAPH_MATCHING_SRC_TABLE_EDGE_LIST_LAYOUT_HPP

#include "table_sample.hpp"

namespace boost::graph::matching_detail::io {

/// Where an edge list's data starts, and what its columns mean.
struct edge_list_layout
{
    std::size_t first_row = 0; ///< In the sample.
    fields header;             ///< Empty if there is none.
    bool header_is_comment = false;
    std::size_t source = 0;
    std::size_t target = 1;
    std::optional<std::size_t> weight;
    std::optional<std::size_t> direction; ///< Gephi's "Type".
    bool chosen = false;                  ///< By the user or by a header's names, not by position.
};

/// Throws where the sample leaves the layout open, naming the flag that settles it.
edge_list_layout find_layout(const table_sample& sample, const read_options& options,
                             std::vector<std::string>& notes);

/// For columns that nobody chose: throws, or adds a note, if they may not be the right ones.
void require_obvious_columns(const table_sample& sample, const edge_list_layout& layout,
                             std::vector<std::string>& notes);

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_TABLE_EDGE_LIST_LAYOUT_HPP
