// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/matching.hpp>

#include <iostream>

int main()
{
    const std::pair<int, int> edges[] = {{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 5}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> g(edges, edges + 6,
                                                                                6);
    std::vector<std::size_t> mate(num_vertices(g));
    const auto result = boost::graph::karp_sipser_matching(g, mate.data());
    std::cout << result.size << " pairs, at most " << result.upper_bound << "; 2 is with "
              << mate[2] << '\n';
}
