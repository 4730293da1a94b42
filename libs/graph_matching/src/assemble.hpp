// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_ASSEMBLE_HPP
#define BOOST_GRAPH_MATCHING_SRC_ASSEMBLE_HPP

#include "parsed_network.hpp"

#include <boost/graph/network_io/read_network.hpp>

namespace boost::graph::matching_detail::io {

/// Applies the options on direction, merges repeats, and builds the graph.
network assemble(parsed_network parsed, network_format format, const read_options& options);

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_ASSEMBLE_HPP
