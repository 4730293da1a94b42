// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Prints, as CSV, the predicted and the simulated unmatched fraction of directed networks with
// Poisson degrees, for all four algorithms. doc/figures/theory.gnuplot draws it.

#include <boost/graph/matching.hpp>
#include <boost/graph/matching_theory.hpp>
#include <boost/graph/random_network.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    using algorithm = bg::matching_algorithm;
    constexpr std::size_t n = 100000;
    boost::mt19937 rng(1);
    std::vector<std::size_t> mate(n);
    std::cout << "mean degree,maximum,Karp-Sipser,one-sided,greedy,simulated maximum,simulated "
                 "Karp-Sipser,simulated one-sided,simulated greedy\n";
    for (int quarters = 1; quarters <= 32; ++quarters)
    {
        const double mean = quarters / 4.0;
        const auto degrees = bg::degree_distribution::poisson(mean);
        std::cout << mean;
        for (const algorithm which : {algorithm::maximum, algorithm::karp_sipser,
                                      algorithm::one_sided_karp_sipser, algorithm::greedy})
            std::cout << ',' << bg::asymptotic_unmatched_fraction(degrees, degrees, which);
        if (quarters % 2 == 0)
        {
            const auto g = bg::make_graph<boost::compressed_sparse_row_graph<>>(
                bg::erdos_renyi_model(boost::directedS(), n, mean / n, rng));
            for (const std::size_t size :
                 {bg::maximum_matching(g, mate.data()).size,
                  bg::karp_sipser_matching(g, mate.data(), rng).size,
                  bg::one_sided_karp_sipser_matching(g, mate.data(), rng).size,
                  bg::greedy_matching(g, mate.data(), rng).size})
                std::cout << ',' << static_cast<double>(n - size) / n;
        }
        else
        {
            std::cout << ",,,,";
        }
        std::cout << '\n';
    }
}
