// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Counts the inputs of a large random network on every core. Compile with -fopenmp.

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/parallel_matching.hpp>
#include <boost/graph/random_network.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <iostream>
#include <vector>

namespace bg = boost::graph;

int main()
{
    constexpr std::size_t n = 200000;
    const auto g = bg::make_graph<boost::compressed_sparse_row_graph<>>(
        bg::uniform_model(boost::directedS(), n, 4 * n, boost::mt19937(1)));

    std::vector<std::size_t> mate(num_vertices(g));
    const std::size_t pairs = bg::maximum_matching(bg::threads(), g, mate.data()).size;
    const std::size_t inputs = bg::minimum_inputs(bg::threads(2), g).num_inputs;

    std::cout << pairs << " pairs, so " << inputs << " inputs\n";
    return pairs + inputs == n ? 0 : 1;
}
