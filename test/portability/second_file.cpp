// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include <boost/graph/controllability.hpp>
#include <boost/graph/matching.hpp>
#include <boost/graph/matching_structure.hpp>
#include <boost/graph/matching_theory.hpp>
#include <boost/graph/network_io.hpp>
#include <boost/graph/random_network.hpp>

double prediction_from_second_file()
{
    return boost::graph::asymptotic_unmatched_fraction(
        boost::graph::degree_distribution::poisson(4));
}
