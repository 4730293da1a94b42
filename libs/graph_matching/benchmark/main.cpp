// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "harness.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/matching.hpp>
#include <boost/random/mersenne_twister.hpp>

int main()
{
    namespace bg = boost::graph;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    constexpr std::size_t n = 1000000;
    boost::mt19937 rng(1);
    graph g(n);
    for (std::size_t i = 0; i < 2 * n; ++i)
    {
        const std::size_t u = rng() % n;
        add_edge(u, rng() % n, g);
    }
    std::vector<std::size_t> mate(n);
    benchmark::print_heading();
    benchmark::compare(
        "heuristics", "random 4",
        {{"Karp-Sipser", [&] { return bg::karp_sipser_matching(g, mate.data()).size; }},
         {"BGL extra greedy",
          [&] {
              boost::extra_greedy_matching<graph, std::size_t*>::find_matching(g, mate.data());
              return boost::matching_size(g, mate.data());
          }}},
        {});
}
