// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Reproduces the five places where measurement departs from the paper; see doc/theory.md.

#include <boost/graph/matching.hpp>
#include <boost/graph/matching_theory.hpp>
#include <boost/graph/random_network.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <cmath>
#include <cstdio>
#include <vector>

namespace {

namespace bg = boost::graph;
using csr = boost::compressed_sparse_row_graph<>;
using mates = std::vector<std::size_t>;

double share(std::size_t count, std::size_t n)
{
    return static_cast<double>(count) / static_cast<double>(n);
}

void two_point_degrees(boost::mt19937& rng)
{
    constexpr std::size_t n = 200000;
    std::vector<std::size_t> degrees(n, 3);
    std::fill_n(degrees.begin(), n / 10, 20);
    const csr g = bg::make_graph<csr>(bg::configuration_model(degrees, degrees, rng));
    const std::size_t maximum = bg::maximum_matching(g, mates(n).data()).size;
    // No vertex has degree 0 or 1, so x = 0 solves the paper's equations, and gives the fraction 0.
    std::printf(
        "1. Degrees 3:0.9,20:0.1 leave %.4f unmatched; the global maximum is %.4f, not 0.\n",
        share(n - maximum, n),
        bg::asymptotic_unmatched_fraction(bg::degree_distribution::from_degrees(degrees)));
    std::printf("2. On that network Karp-Sipser misses %.4f n pairs.\n",
                share(maximum - bg::karp_sipser_matching(g, mates(n).data(), rng).size, n));
}

void one_sided_gap(boost::mt19937& rng)
{
    std::printf("3. On Poisson degrees of mean 4, the one-sided form misses\n");
    for (const std::size_t n : {10000U, 100000U, 400000U})
    {
        const csr g = bg::make_graph<csr>(bg::uniform_model(boost::directedS(), n, 4 * n, rng));
        const std::size_t maximum = bg::maximum_matching(g, mates(n).data()).size;
        std::printf(
            "   %.4f n pairs at n = %zu\n",
            share(maximum - bg::one_sided_karp_sipser_matching(g, mates(n).data(), rng).size, n),
            n);
    }
}

void greedy_variance(boost::mt19937& rng)
{
    constexpr std::size_t n = 500;
    constexpr int runs = 5000;
    const bg::greedy_matching_distribution law(n, 1.0 / n);
    double squares = 0;
    for (int run = 0; run < runs; ++run)
    {
        const csr g = bg::make_graph<csr>(
            bg::erdos_renyi_model(boost::directedS(), n, 1.0 / n, rng, bg::self_loops::allow));
        squares += std::pow(
            static_cast<double>(bg::greedy_matching(g, mates(n).data(), rng).size) - mean(law), 2);
    }
    std::printf("4. At mean degree 1, greedy's variance is %.3f n; the exact law gives %.3f n, not "
                "0.25 n.\n",
                squares / runs / n, variance(law) / n);
}

template <class Heuristic>
void one_more_arc(const char* name, Heuristic size_of, boost::mt19937& rng)
{
    for (int attempt = 1; attempt <= 100000; ++attempt)
    {
        const bg::random_network arcs = bg::uniform_model(boost::directedS(), 150, 751, rng);
        const std::size_t before =
            size_of(csr(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end() - 1, 150));
        const std::size_t after = size_of(bg::make_graph<csr>(arcs));
        if (before + 1 < after || after + 1 < before)
        {
            std::printf("   %s from %zu to %zu pairs, in graph %d\n", name, before, after, attempt);
            return;
        }
    }
    std::printf("   %s by one pair at most, in all the graphs tried\n", name);
}

} // namespace

int main()
{
    boost::mt19937 rng(1);
    two_point_degrees(rng);
    one_sided_gap(rng);
    greedy_variance(rng);
    std::printf("5. With 150 vertices and 750 arcs, one more arc takes\n");
    one_more_arc(
        "Karp-Sipser",
        [](const csr& g) { return bg::karp_sipser_matching(g, mates(150).data()).size; }, rng);
    one_more_arc(
        "the one-sided form",
        [](const csr& g) { return bg::one_sided_karp_sipser_matching(g, mates(150).data()).size; },
        rng);
}
