// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_MATCHING_EXACT_PROPERTIES_HPP
#define BOOST_GRAPH_MATCHING_TEST_MATCHING_EXACT_PROPERTIES_HPP

// What the exact solvers promise, checked at both index widths.

#include "every_reading.hpp"

namespace support {

/// `s` is the undirected graph that `reading` stands for.
template <class Reading>
void check_exact(const Reading& reading, sample s, bool directed, bool /*has sides*/, engine& rng)
{
    namespace bg = boost::graph;
    const std::size_t maximum = maximum_size(s);
    mates mate(directed ? s.n / 2 : s.n);
    const auto judge = [&](const bg::matching_result& result) {
        mates pairs = directed ? tails_and_heads(mate) : mate;
        BOOST_REQUIRE(is_valid(s, pairs));
        BOOST_REQUIRE_EQUAL(count_pairs(pairs), maximum);
        BOOST_REQUIRE(result.size == maximum && result.upper_bound == maximum);
        return pairs;
    };
    judge(bg::maximum_matching(reading, mate.data()));
    BOOST_REQUIRE(bg::check_matching(reading, mate.data()) == bg::matching_quality::maximum);

    shuffle(s.edges, rng);
    for (const std::size_t count : {std::size_t{0}, below(maximum + 1, rng), nobody})
    {
        const mates start = first_fit(s, count);
        mate.assign(start.end() - static_cast<std::ptrdiff_t>(mate.size()), start.end());
        BOOST_REQUIRE_EQUAL(bg::check_matching(reading, mate.data()) ==
                                bg::matching_quality::maximum,
                            count_pairs(start) == maximum);
        const mates grown = judge(bg::augment_matching(reading, mate.data()));
        BOOST_REQUIRE(std::equal(
            start.begin(), start.end(), grown.begin(),
            [](std::size_t was, std::size_t is) { return was == nobody || is != nobody; }));
    }
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_MATCHING_EXACT_PROPERTIES_HPP
