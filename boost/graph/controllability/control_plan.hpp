// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_CONTROL_PLAN_HPP
#define BOOST_GRAPH_CONTROLLABILITY_CONTROL_PLAN_HPP

#include <cstddef>
#include <utility>
#include <vector>

namespace boost { namespace graph {

/// Inputs that make dx/dt = Ax + Bu controllable for almost all values of the non-zeros.
template <class Vertex>
struct control_plan
{
    /// max(1, n - matching size); 0 only when there are no vertices.
    std::size_t num_inputs = 0;

    /// `drivers[j]` receives input j.
    std::vector<Vertex> drivers;

    /// Every non-zero of B, as (vertex, input): one for each driver, then one on input 0 for each
    /// source component (strongly connected, with no arc entering) that holds no driver.
    std::vector<std::pair<Vertex, std::size_t>> input_matrix;
};

}} // namespace boost::graph

#endif // BOOST_GRAPH_CONTROLLABILITY_CONTROL_PLAN_HPP
