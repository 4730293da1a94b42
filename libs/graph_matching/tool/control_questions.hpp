// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TOOL_CONTROL_QUESTIONS_HPP
#define BOOST_GRAPH_MATCHING_TOOL_CONTROL_QUESTIONS_HPP

// What `bgl-match control` answers about a list of vertices.

#include "common/networks.hpp"
#include "common/vertex_list.hpp"

#include <boost/graph/controllability/control_plan.hpp>

namespace bgl_match {

/// Adds how much the listed inputs control. A vertex without a number has an input of its own.
void add_given_inputs(const bg::network& network, const std::vector<listed_vertex>& list,
                      report& results);

/// The fewest inputs that touch only listed vertices. If there are none, the error names a vertex
/// that shows it.
bg::control_plan<std::size_t> plan_among(const bg::network& network,
                                         const std::vector<listed_vertex>& allowed);

/// A maximum matching that leaves out just the drivers of `plan`. There must be no perfect one.
std::vector<std::size_t> matching_behind(const bg::control_plan<std::size_t>& plan,
                                         const graph_type& g);

} // namespace bgl_match

#endif // BOOST_GRAPH_MATCHING_TOOL_CONTROL_QUESTIONS_HPP
