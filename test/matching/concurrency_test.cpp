// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#define BOOST_TEST_MODULE concurrency
#include "../support/sample_graphs.hpp"

#include <boost/graph/matching/maximum_matching.hpp>
#include <boost/test/unit_test.hpp>

#include <future>

using namespace support;

BOOST_AUTO_TEST_CASE(calls_on_one_const_graph_do_not_disturb_each_other)
{
    engine rng(1);
    const undirected_list g = random_pairs(140000, 280000, rng).undirected();
    const auto solve = [&g] {
        mates both(2 * num_vertices(g));
        boost::graph::maximum_matching(g, both.data());
        boost::graph::maximum_matching(boost::graph::as_directed(g), both.data() + num_vertices(g));
        return both;
    };
    const mates alone = solve();
    std::vector<std::future<mates>> calls(4);
    for (auto& call : calls)
        call = std::async(std::launch::async, solve);
    for (auto& call : calls)
        BOOST_TEST((call.get() == alone));
}
