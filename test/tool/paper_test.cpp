// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#define BOOST_TEST_MODULE paper
#include "../support/real_networks.hpp"
#include "workspace.hpp"

using namespace support;

BOOST_FIXTURE_TEST_CASE(the_rewired_column_is_reproduced, workspace)
{
    for (const paper_network& network : paper_networks())
    {
        const std::string file = fs::absolute(networks_folder() + "arcs/" + network.name + ".txt");
        const json row = result("tool compare '" + file +
                                "' --rewire 30 --algorithm one-sided --seed 1")["networks"][0];
        BOOST_TEST(row["maximum"] == network.maximum);
        BOOST_TEST(
            std::abs(row["rewired"].get<double>() - network.rewired) < network.rewired_spread, row);
    }
}
