// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Three ways on from edmonds_maximum_cardinality_matching. All must find as many pairs as it does.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/matching.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <boost/graph/random_network.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    boost::mt19937 rng(1);
    const auto original =
        bg::make_graph<graph>(bg::uniform_model(boost::undirectedS(), 2000, 4000, rng));

    const auto degrees = bg::out_degree_sequence(original);
    const auto g =
        bg::make_graph<graph>(bg::configuration_model(degrees, rng, bg::edge_rule::simple));

    std::vector<std::size_t> mate(num_vertices(g));
    boost::edmonds_maximum_cardinality_matching(g, mate.data());
    const std::size_t before = boost::matching_size(g, mate.data());

    const std::size_t after = bg::maximum_matching(g, mate.data()).size;

    bg::matching_result result = bg::karp_sipser_matching(g, mate.data());
    if (!result.proven_maximum())
        result = bg::augment_matching(g, mate.data());

    const auto index = get(boost::vertex_index, g);
    boost::matching<graph, std::size_t*, decltype(index), boost::edmonds_augmenting_path_finder,
                    bg::karp_sipser_initial_matching, boost::no_matching_verifier>(g, mate.data(),
                                                                                   index);

    std::cout << before << " pairs\n";
    return after == before && result.size == before &&
                   boost::matching_size(g, mate.data()) == before
               ? 0
               : 1;
}
