// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_MATCHING_HEURISTIC_PROPERTIES_HPP
#define BOOST_GRAPH_MATCHING_TEST_MATCHING_HEURISTIC_PROPERTIES_HPP

// What every heuristic promises, checked at both index widths.

#include "every_reading.hpp"

#include <boost/graph/matching.hpp>
#include <boost/test/unit_test.hpp>

namespace support {

/// `s` is the undirected graph that `reading` stands for.
template <class Reading>
void check_heuristics(const Reading& reading, const sample& s, bool directed, bool has_sides,
                      engine& rng)
{
    namespace bg = boost::graph;
    const std::size_t maximum = maximum_size(s);
    BOOST_REQUIRE_EQUAL(bg::edmonds_matching_size(reading), maximum);
    mates mate(directed ? s.n / 2 : s.n);
    const auto judge = [&](const bg::matching_result& result) {
        const mates pairs = directed ? tails_and_heads(mate) : mate;
        BOOST_REQUIRE(is_valid(s, pairs));
        BOOST_REQUIRE(is_maximal(s, pairs));
        BOOST_REQUIRE_EQUAL(result.size, count_pairs(pairs));
        BOOST_REQUIRE_LE(result.size, maximum);
        BOOST_REQUIRE_GE(result.upper_bound, maximum);
        BOOST_REQUIRE(bg::check_matching(reading, mate.data()) ==
                      (result.size == maximum ? bg::matching_quality::maximum
                                              : bg::matching_quality::maximal));
        mate.assign(mate.size(), 0);
    };
    judge(bg::greedy_matching(reading, mate.data()));
    judge(bg::greedy_matching(reading, mate.data(), rng));
    const bg::karp_sipser_result fixed = bg::karp_sipser_matching(reading, mate.data());
    judge(fixed);
    const bg::karp_sipser_result random = bg::karp_sipser_matching(reading, mate.data(), rng);
    judge(random);
    // The core does not depend on the order in which leaves are taken.
    const leaf_removal naive = remove_leaves(s, s.n - mate.size());
    for (const bg::karp_sipser_result& result : {fixed, random})
    {
        BOOST_REQUIRE_EQUAL(result.phase_one_size, naive.pairs);
        BOOST_REQUIRE_EQUAL(result.phase_one_unmatched, naive.unmatched);
        BOOST_REQUIRE_EQUAL(result.core_size, naive.core);
    }
    if (has_sides)
    {
        judge(bg::one_sided_karp_sipser_matching(reading, mate.data()));
        judge(bg::one_sided_karp_sipser_matching(reading, mate.data(), rng));
    }
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_MATCHING_HEURISTIC_PROPERTIES_HPP
