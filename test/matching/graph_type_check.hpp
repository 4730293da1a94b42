// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_MATCHING_GRAPH_TYPE_CHECK_HPP
#define BOOST_GRAPH_MATCHING_TEST_MATCHING_GRAPH_TYPE_CHECK_HPP

#include "../support/matching_judge.hpp"

#include <boost/graph/matching.hpp>
#include <boost/test/unit_test.hpp>

#include <map>

namespace support {

/// One graph for all types, with a core and without repeats, which some types cannot hold.
inline sample common_sample()
{
    engine rng(11);
    std::set<edge> distinct;
    for (const edge& e : random_pairs(40, 90, rng).edges)
        if (distinct.count({e.second, e.first}) == 0)
            distinct.insert(e);
    return {40, {distinct.begin(), distinct.end()}};
}

/// Adds the vertices and edges of `s` to an empty graph of any mutable type.
template <class Graph>
void fill(Graph& g, const sample& s)
{
    std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> added;
    added.reserve(s.n);
    for (std::size_t v = 0; v < s.n; ++v)
        added.push_back(add_vertex(g));
    for (const edge& e : s.edges)
        add_edge(added[e.first], added[e.second], g);
}

/// Runs Karp-Sipser and the exact solver on `g` in its own reading, with mates in an associative
/// map and a reversed index map. `s` is the same graph, with its vertices in the order of
/// `vertices(g)`.
template <class Graph>
void check_graph_type(const Graph& g, const sample& s)
{
    using traits = boost::graph_traits<Graph>;
    using vertex = typename traits::vertex_descriptor;
    std::map<vertex, std::size_t> position = {{traits::null_vertex(), nobody}};
    std::map<vertex, std::size_t> index;
    for (const vertex v : boost::make_iterator_range(vertices(g)))
    {
        position[v] = index.size();
        index[v] = s.n - 1 - position[v];
    }
    std::map<vertex, vertex> mate;
    const bool directed = boost::is_directed(g);
    const sample judged = directed ? tails_and_heads(s) : s;
    const auto judge = [&](const boost::graph::matching_result& result) {
        BOOST_REQUIRE_EQUAL(mate.size(), s.n);
        mates found(s.n);
        for (const auto& entry : mate)
            found.at(position.at(entry.first)) = position.at(entry.second);
        const mates pairs = directed ? tails_and_heads(found) : found;
        BOOST_TEST(is_valid(judged, pairs));
        BOOST_TEST(is_maximal(judged, pairs));
        BOOST_TEST(result.size == count_pairs(pairs));
        BOOST_TEST(result.upper_bound >= maximum_size(judged));
        mate.clear();
        return result.size;
    };
    const auto mate_map = boost::make_assoc_property_map(mate);
    const auto index_map = boost::make_assoc_property_map(index);
    judge(boost::graph::karp_sipser_matching(g, mate_map, index_map));
    BOOST_TEST(judge(boost::graph::maximum_matching(g, mate_map, index_map)) ==
               maximum_size(judged));
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_MATCHING_GRAPH_TYPE_CHECK_HPP
