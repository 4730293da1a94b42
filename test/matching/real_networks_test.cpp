// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#define BOOST_TEST_MODULE real_networks
#include "../support/matching_judge.hpp"
#include "../support/real_networks.hpp"

#include <boost/graph/controllability.hpp>
#include <boost/graph/matching.hpp>
#include <boost/graph/random_network.hpp>
#include <boost/test/unit_test.hpp>

namespace bg = boost::graph;
using namespace support;

BOOST_AUTO_TEST_CASE(rewired_copies_need_as_many_inputs_as_in_the_paper)
{
    engine rng(1);
    for (const paper_network& network : paper_networks())
    {
        const directed_list g = network.arcs.directed();
        mates mate(network.arcs.n);
        double mean = 0;
        for (int copy = 0; copy < 100; ++copy)
        {
            bg::one_sided_karp_sipser_matching(bg::make_graph<directed_list>(bg::rewire(g, rng)),
                                               mate.data(), rng);
            mean += static_cast<double>(count_unmatched(mate)) / 100;
        }
        BOOST_TEST(std::abs(mean - network.rewired) <= network.rewired_spread,
                   network.name << " gives " << mean);
    }
}

BOOST_AUTO_TEST_CASE(as_many_inputs_as_in_the_paper)
{
    for (const paper_network& network : paper_networks())
    {
        const directed_list g = network.arcs.directed();
        const auto plan = bg::minimum_inputs(g);
        BOOST_TEST(plan.num_inputs == network.maximum, network.name);
        BOOST_TEST(bg::is_structurally_controllable(g, plan.input_matrix), network.name);
    }
}

BOOST_AUTO_TEST_CASE(never_worse_than_the_paper)
{
    for (const paper_network& network : paper_networks())
    {
        BOOST_TEST_CONTEXT(network.name)
        {
            const directed_list g = network.arcs.directed();
            mates mate(network.arcs.n);
            const auto unmatched = [&] {
                BOOST_TEST(is_valid(tails_and_heads(network.arcs), tails_and_heads(mate)));
                return count_unmatched(mate);
            };
            bg::karp_sipser_matching(g, mate.data());
            // On the power grid the count depends on ties, between 576 and 584.
            BOOST_TEST(unmatched() <=
                       (network.name == "USpowergrid_n4941" ? 580 : network.karp_sipser));
            bg::one_sided_karp_sipser_matching(g, mate.data());
            BOOST_TEST(unmatched() <= network.one_sided);
            const bg::matching_result grown = bg::augment_matching(g, mate.data());
            BOOST_TEST(grown.size == network.arcs.n - network.maximum);
            BOOST_TEST(grown.upper_bound == maximum_size(tails_and_heads(network.arcs)));
            BOOST_TEST(unmatched() == network.maximum);
            bg::maximum_matching(g, mate.data());
            BOOST_TEST(unmatched() == network.maximum);
            BOOST_TEST(bg::maximum_matching(bg::as_undirected(g), mate.data()).size ==
                       maximum_size(network.arcs));
            BOOST_TEST(network.arcs.n - bg::edmonds_matching_size(g) == network.maximum);
        }
    }
}
