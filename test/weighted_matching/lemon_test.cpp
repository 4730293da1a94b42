// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Compares the weighted algorithms with LEMON's, where that library is installed.

#define BOOST_TEST_MODULE lemon
#include "lemon_headers.hpp"

#include <boost/test/unit_test.hpp>

#ifdef HAS_LEMON

#include "weighted_judge.hpp"

#include <boost/graph/weighted_matching.hpp>

namespace bg = boost::graph;
using namespace support;

namespace {

/// LEMON's heaviest matching for the weights `bonus` + `sign` w, scored by w.
score by_lemon(const sample& s, const weights& w, long long sign, long long bonus)
{
    using weight_map = lemon::SmartGraph::EdgeMap<long long>;
    lemon::SmartGraph g;
    weight_map weight(g);
    std::vector<lemon::SmartGraph::Node> node(s.n);
    for (auto& v : node)
        v = g.addNode();
    for (std::size_t i = 0; i < w.size(); ++i)
        if (s.edges[i].first != s.edges[i].second)
            weight[g.addEdge(node[s.edges[i].first], node[s.edges[i].second])] =
                bonus + sign * w[i];
    lemon::MaxWeightedMatching<lemon::SmartGraph, weight_map> solver(g, weight);
    solver.run();
    const long long size = solver.matchingSize();
    return {static_cast<std::size_t>(size), sign * (solver.matchingWeight() - bonus * size)};
}

/// `s` is the undirected graph that has the same matchings as `g`.
template <class Graph>
void compare(const Graph& g, const sample& s, const weights& w)
{
    constexpr long long outweighs_any_path = 1LL << 40;
    mates mate(num_vertices(g));
    BOOST_REQUIRE_EQUAL(bg::maximum_weight_matching(g, mate.data()).weight,
                        by_lemon(s, w, 1, 0).second);
    const auto heavy = bg::maximum_weight_maximum_matching(g, mate.data());
    BOOST_REQUIRE(score(heavy.size, heavy.weight) == by_lemon(s, w, 1, outweighs_any_path));
    const auto light = bg::minimum_weight_maximum_matching(g, mate.data());
    BOOST_REQUIRE(score(light.size, light.weight) == by_lemon(s, w, -1, outweighs_any_path));
}

} // namespace

BOOST_AUTO_TEST_CASE(the_weights_are_those_that_lemon_finds)
{
    engine rng(3);
    for (int i = 0; i < 60; ++i)
    {
        const sample s = any_sparse_graph(500, rng);
        const weights w = any_weights(s, rng);
        compare(with_weights<boost::undirectedS>(s, w), s, w);
        compare(with_weights<boost::directedS>(s, w), tails_and_heads(s), w);
    }
}

#else

#include <iostream>

BOOST_AUTO_TEST_CASE(the_weights_are_those_that_lemon_finds)
{
    std::cout << "SKIPPED: LEMON is not installed, or cannot be compiled with this standard\n";
}

#endif
