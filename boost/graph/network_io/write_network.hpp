// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_NETWORK_IO_WRITE_NETWORK_HPP
#define BOOST_GRAPH_NETWORK_IO_WRITE_NETWORK_HPP

#include <boost/graph/random_network/random_network.hpp>

#include <iosfwd>

namespace boost { namespace graph {

// `read_network` gets the direction and the isolated vertices back from both. They report a failed
// write as any output does, through the state of the stream.

/// Vertices are numbered from 0; comments at the top give the direction and the counts.
void write_edge_list(std::ostream& out, const random_network& network);

/// A pattern matrix with a row for each source, symmetric if the network is undirected.
void write_matrix_market(std::ostream& out, const random_network& network);

}} // namespace boost::graph

#endif // BOOST_GRAPH_NETWORK_IO_WRITE_NETWORK_HPP
