// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_MATCHING_EVERY_READING_HPP
#define BOOST_GRAPH_MATCHING_TEST_MATCHING_EVERY_READING_HPP

#include "../support/matching_judge.hpp"

#include <boost/graph/matching.hpp>
#include <boost/test/unit_test.hpp>

namespace support {

/// Calls check(reading, the undirected graph it stands for, directed, has sides, rng) for every
/// reading of `count` graphs.
template <class Check>
void for_every_reading(int count, std::size_t most_vertices, Check check)
{
    namespace bg = boost::graph;
    for (int seed = 0; seed < count; ++seed)
    {
        BOOST_TEST_CONTEXT("seed " << seed)
        {
            engine rng(static_cast<unsigned>(seed));
            sample s = any_graph(most_vertices, rng);
            check(s.undirected(), s, false, false, rng);
            check(bg::as_undirected(s.directed()), s, false, false, rng);
            check(s.directed(), tails_and_heads(s), true, true, rng);
            check(bg::as_directed(s.undirected()), tails_and_heads(mirrored(s)), true, true, rng);
            check(bg::as_directed(bg::as_undirected(s.directed())), tails_and_heads(mirrored(s)),
                  true, true, rng);
            const std::vector<char> is_right = split_at_random(s, rng);
            check(bg::as_bipartite(s.undirected(), is_right.data()), s, false, true, rng);
            check(bg::as_bipartite(s.directed(), is_right.data()), s, false, true, rng);
            check(s.undirected(), s, false, true, rng);
        }
    }
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_MATCHING_EVERY_READING_HPP
