// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "peers.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/matching.hpp>
#include <boost/random/mersenne_twister.hpp>

int main()
{
    using namespace benchmark;
    namespace bg = boost::graph;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    settings options;
    options.rounds = 3;
    print_heading();
    for (const std::size_t n : {100000U, 1000000U})
        for (const std::size_t degree : {2U, 4U, 8U})
        {
            boost::mt19937 rng(1);
            edge_list input{n, {}};
            while (input.edges.size() < n * degree)
                input.edges.push_back(
                    {static_cast<std::uint32_t>(rng() % n), static_cast<std::uint32_t>(rng() % n)});
            const std::string name = "random " + std::to_string(degree) + ", " + std::to_string(n);
            std::vector<std::size_t> mate(n);
            const boost::compressed_sparse_row_graph<> csr(
                boost::edges_are_unsorted_multi_pass, input.edges.begin(), input.edges.end(), n);
            std::vector<contender> all = {
                {"maximum_matching", [&] { return bg::maximum_matching(csr, mate.data()).size; }}};
            add_igraph_matching(all, input);
            compare("exact, directed", name, all, options);

            input.edges.resize(input.edges.size() / 2);
            const graph g(input.edges.begin(), input.edges.end(), n);
            all = {{"maximum_matching", [&] { return bg::maximum_matching(g, mate.data()).size; }}};
            add_lemon_matching(all, input);
            if (n == 100000 && degree == 4)
                all.push_back({"BGL Edmonds", [&] {
                                   boost::edmonds_maximum_cardinality_matching(g, mate.data());
                                   return boost::matching_size(g, mate.data());
                               }});
            compare("exact, undirected", name, all, options);
        }
}
