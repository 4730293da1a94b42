// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Karp-Sipser copies, queues and prefetches in several ways, none of which may change its rule.

#define BOOST_TEST_MODULE karp_sipser_rule
#include "../support/matching_judge.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/matching/karp_sipser_matching.hpp>
#include <boost/graph/matching/one_sided_karp_sipser_matching.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace bg = boost::graph;
namespace solver = boost::graph::matching_detail;
using namespace support;

namespace {

using csr_graph = boost::compressed_sparse_row_graph<>;
using node = std::uint32_t;
using nodes = solver::node_range<node>;

/// It keeps the order of the arcs within each row.
csr_graph csr_of(sample s)
{
    std::stable_sort(s.edges.begin(), s.edges.end(),
                     [](const edge& a, const edge& b) { return a.first < b.first; });
    return {boost::edges_are_sorted, s.edges.begin(), s.edges.end(), s.n};
}

/// The usual choices, which also show the neighbours of each chosen node to the test.
struct watched_choices : solver::best_choices
{
    const std::function<void(nodes)>* watch = nullptr;

    template <class DegreeOf>
    node neighbour(nodes around, const DegreeOf& degree_of) const
    {
        (*watch)(around);
        return best_choices::neighbour(around, degree_of);
    }
};

/// At every `interval`th choice of a node that is no leaf, counts all degrees afresh from the
/// mates, and requires that none is lower. Returns the number of such checks.
std::size_t check_least_degrees(const sample& s, bool one_sided, std::size_t interval)
{
    const csr_graph rows = csr_of(s);
    const auto index = get(boost::vertex_index, rows);
    const auto g = solver::with_numbering<solver::compact_graph<node>>(
        rows, index, [](const auto& reading, auto& numbering) {
            return solver::read_graph<node>(reading, numbering, solver::one_thread());
        });
    solver::compact_matching<node> matching(g.size);
    const auto count_free = [&](nodes around) {
        return std::count_if(around.begin(), around.end(),
                             [&](node w) { return matching.is_free(w); });
    };
    std::size_t steps = 0;
    std::size_t checks = 0;
    const std::function<void(nodes)> watch = [&](nodes around) {
        const auto chosen = count_free(around);
        if (chosen == 1 || steps++ % interval != 0)
            return;
        auto least = chosen;
        for (node v = one_sided ? g.first_right : 0; v < g.size; ++v)
            if (const auto degree = matching.is_free(v) ? count_free(g.neighbours(v)) : 0)
                least = std::min(least, degree);
        BOOST_REQUIRE_EQUAL(chosen, least);
        ++checks;
    };
    watched_choices choices;
    choices.watch = &watch;
    solver::node_flags in_core;
    solver::run_karp_sipser(g, matching, one_sided, choices, in_core);
    for (node tail = 0; tail < g.first_right; ++tail)
        if (matching.is_free(tail) && count_free(g.neighbours(tail)) != 0)
            BOOST_FAIL("the matching is not maximal at tail " << tail);
    return checks;
}

/// The probability of each result, as the tail of every vertex, if each step draws uniformly a node
/// of least degree and then one of its arcs.
std::map<mates, double> exact_law(const sample& s, bool one_sided)
{
    std::map<mates, double> law;
    std::map<mates, double> unfinished = {{mates(s.n, nobody), 1}};
    const std::set<edge> arcs(s.edges.begin(), s.edges.end());
    while (!unfinished.empty())
        for (const auto& state : std::exchange(unfinished, {}))
        {
            const mates& tail_of = state.first;
            std::map<std::size_t, std::vector<edge>> arcs_at;
            for (const edge& arc : arcs)
                if (tail_of[arc.second] == nobody &&
                    std::count(tail_of.begin(), tail_of.end(), arc.first) == 0)
                {
                    arcs_at[s.n + arc.second].push_back(arc);
                    if (!one_sided)
                        arcs_at[arc.first].push_back(arc);
                }
            // Nodes of one degree have equally many arcs, so all their arcs are equally likely.
            std::map<std::size_t, std::vector<edge>> by_degree;
            for (const auto& at : arcs_at)
                for (const edge& arc : at.second)
                    by_degree[at.second.size()].push_back(arc);
            if (by_degree.empty())
            {
                law[tail_of] += state.second;
                continue;
            }
            const std::vector<edge>& candidates = by_degree.begin()->second;
            for (const edge& arc : candidates)
            {
                mates next = tail_of;
                next[arc.second] = arc.first;
                unfinished[next] += state.second / static_cast<double>(candidates.size());
            }
        }
    return law;
}

} // namespace

BOOST_AUTO_TEST_CASE(compressed_rows_match_as_lists_do)
{
    // Rows that ascend are copied without a search for repeats, and the others with one.
    engine rng(1);
    for (int i = 0; i < 3000; ++i)
    {
        const std::size_t n = 1 + below(12, rng);
        sample s = random_pairs(n, below(3 * n, rng), rng);
        if (i % 3 != 0)
            std::sort(s.edges.begin(), s.edges.end());
        if (i % 3 == 2)
            s.edges.erase(std::unique(s.edges.begin(), s.edges.end()), s.edges.end());
        mates from_rows(n);
        mates from_lists(n);
        const bg::karp_sipser_result result = bg::karp_sipser_matching(csr_of(s), from_rows.data());
        bg::karp_sipser_matching(s.directed(), from_lists.data());
        BOOST_REQUIRE(from_rows == from_lists);
        const leaf_removal naive = remove_leaves(tails_and_heads(s), n);
        BOOST_REQUIRE_EQUAL(result.phase_one_size, naive.pairs);
        BOOST_REQUIRE_EQUAL(result.phase_one_unmatched, naive.unmatched);
        BOOST_REQUIRE_EQUAL(result.core_size, naive.core);
    }
}

BOOST_AUTO_TEST_CASE(phase_one_is_the_same_with_few_leaves_or_many)
{
    // The mean degree decides whether the leaves on the right are matched before transposing.
    engine rng(2);
    for (std::size_t degree = 1; degree <= 7; ++degree)
    {
        const sample s = random_pairs(1500, 1500 * degree, rng);
        const leaf_removal naive = remove_leaves(tails_and_heads(s), s.n);
        mates mate(s.n);
        const bg::karp_sipser_result result = bg::karp_sipser_matching(csr_of(s), mate.data());
        BOOST_TEST(is_valid(tails_and_heads(s), tails_and_heads(mate)));
        BOOST_TEST(result.phase_one_size == naive.pairs);
        BOOST_TEST(result.core_size == naive.core);
    }
}

BOOST_AUTO_TEST_CASE(the_degree_is_least_on_dense_and_on_large_graphs)
{
    engine rng(3);
    // The degrees of the first graph exceed a byte, and fall so fast that the ceiling comes down.
    const sample dense = random_pairs(400, 200000, rng);
    const sample medium = random_pairs(300, 9000, rng);
    // When the ceiling comes down in one complete block, the other blocks must be found again.
    sample blocks{240, {}};
    for (std::size_t tail = 0; tail < blocks.n; ++tail)
        for (std::size_t i = 0; i < 40; ++i)
            blocks.edges.emplace_back(tail, tail - tail % 40 + i);
    // This one is scanned in several parts, and the next has enough nodes for guesses.
    const sample regular = mirrored(random_regular(6000, 5, rng));
    const sample scattered = random_pairs(140000, 1000000, rng);
    for (const bool one_sided : {false, true})
    {
        BOOST_TEST_INFO_SCOPE("one-sided: " << one_sided);
        BOOST_TEST(check_least_degrees(dense, one_sided, 5) >= 50U);
        BOOST_TEST(check_least_degrees(medium, one_sided, 1) >= 50U);
        BOOST_TEST(check_least_degrees(blocks, one_sided, 1) == 6 * 39U);
        BOOST_TEST(check_least_degrees(regular, one_sided, 10) >= 50U);
        BOOST_TEST(check_least_degrees(scattered, one_sided, 4000) >= 10U);
    }
}

BOOST_AUTO_TEST_CASE(random_results_have_the_exact_law)
{
    // The library takes the leaves on the right first, which must not change this law.
    constexpr int runs = 2000;
    engine rng(4);
    for (int i = 0; i < 60; ++i)
    {
        const sample s = random_pairs(7, 7 + below(16, rng), rng);
        const csr_graph g = csr_of(s);
        const bool one_sided = i % 3 == 0;
        std::map<mates, double> counts;
        mates mate(s.n);
        for (int run = 0; run < runs; ++run)
        {
            if (one_sided)
                bg::one_sided_karp_sipser_matching(g, mate.data(), rng);
            else
                bg::karp_sipser_matching(g, mate.data(), rng);
            ++counts[mate];
        }
        const std::map<mates, double> law = exact_law(s, one_sided);
        for (const auto& result : law)
        {
            const double mean = runs * result.second;
            const double sigma = std::sqrt(std::abs(mean * (1 - result.second)));
            // The 1 allows for rounding, and for counts that are too small to be nearly normal.
            BOOST_REQUIRE_LE(std::abs(counts[result.first] - mean), 4.5 * sigma + 1);
        }
        BOOST_REQUIRE_EQUAL(counts.size(), law.size());
    }
}
