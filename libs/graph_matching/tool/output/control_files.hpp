// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TOOL_OUTPUT_CONTROL_FILES_HPP
#define BOOST_GRAPH_MATCHING_TOOL_OUTPUT_CONTROL_FILES_HPP

// The files that `bgl-match control` writes.

#include <boost/graph/controllability/control_plan.hpp>
#include <boost/graph/network_io/read_network.hpp>

#include <iosfwd>

namespace bgl_match {

using plan_type = boost::graph::control_plan<std::size_t>;

void write_drivers(std::ostream& out, const boost::graph::network& network, const plan_type& plan);
void write_vertex_roles(std::ostream& out, const boost::graph::network& network);
void write_edge_roles(std::ostream& out, const boost::graph::network& network);
void write_input_matrix(std::ostream& out, const boost::graph::network& network,
                        const plan_type& plan);
void write_picture(std::ostream& out, const boost::graph::network& network, const plan_type& plan,
                   const std::vector<std::size_t>& mate);

} // namespace bgl_match

#endif // BOOST_GRAPH_MATCHING_TOOL_OUTPUT_CONTROL_FILES_HPP
