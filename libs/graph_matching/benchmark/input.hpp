// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_BENCHMARK_INPUT_HPP
#define BOOST_GRAPH_MATCHING_BENCHMARK_INPUT_HPP

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace benchmark {

/// A graph as plain data, from which each contender builds its own before the timing.
struct edge_list
{
    std::size_t vertices = 0;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
};

} // namespace benchmark

#endif // BOOST_GRAPH_MATCHING_BENCHMARK_INPUT_HPP
