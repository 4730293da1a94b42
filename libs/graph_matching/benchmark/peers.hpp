// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_BENCHMARK_PEERS_HPP
#define BOOST_GRAPH_MATCHING_BENCHMARK_PEERS_HPP

// The solvers that ours are measured against. One from another library is added only if that was
// found at build time. The peer's own graph is built here, so that only its solve is timed.

#include "harness.hpp"
#include "input.hpp"

namespace benchmark {

void add_classic_matchings(std::vector<contender>& contenders, const edge_list& directed);
contender plain_karp_sipser(const edge_list& directed);
void add_lemon_matching(std::vector<contender>& contenders, const edge_list& undirected);
void add_igraph_matching(std::vector<contender>& contenders, const edge_list& directed);
void add_igraph_generator(std::vector<contender>& contenders,
                          const std::vector<std::size_t>& in_degrees,
                          const std::vector<std::size_t>& out_degrees);
void add_igraph_reader(std::vector<contender>& contenders, const std::string& path);
void add_btf_matching(std::vector<contender>& contenders, const edge_list& directed);

} // namespace benchmark

#endif // BOOST_GRAPH_MATCHING_BENCHMARK_PEERS_HPP
