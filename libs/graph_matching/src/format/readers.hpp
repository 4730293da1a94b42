// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_FORMAT_READERS_HPP
#define BOOST_GRAPH_MATCHING_SRC_FORMAT_READERS_HPP

// One reader for each format. They throw `parse_error`.

#include "../parsed_network.hpp"
#include "../table/table_sample.hpp"

namespace boost::graph::matching_detail::io {

parsed_network read_edge_list(const source& in, const table_sample& sample);
parsed_network read_adjacency_matrix(const source& in, const table_sample& sample);
parsed_network read_matrix_market(const source& in);
parsed_network read_pajek(const source& in);
parsed_network read_gml(const source& in);
parsed_network read_graphml(const source& in);
parsed_network read_dot(const source& in);
parsed_network read_sif(const source& in);
parsed_network read_metis(const source& in);

/// Reads up to the banner, if it is among the comments at the top.
bool find_matrix_market_banner(line_reader& lines, string_view& banner);

/// Whether the comments at the top are those of an edge list.
bool declares_edge_list(const table_sample& sample);

/// Throws if the table is as likely to be an edge list.
bool is_adjacency_matrix(const source& in, const table_sample& sample);

/// Reads `in` as `format`; if that is automatic, it is detected and set.
parsed_network read_any(const source& in, string_view file_name, network_format& format);

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_FORMAT_READERS_HPP
