// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_SUPPORT_MATCHING_JUDGE_HPP
#define BOOST_GRAPH_MATCHING_TEST_SUPPORT_MATCHING_JUDGE_HPP

// Judges matchings without any code of the library.

#include "sample_graphs.hpp"

#include <boost/graph/max_cardinality_matching.hpp>

#include <algorithm>
#include <set>

namespace support {

/// The undirected graph whose matchings are the directed ones of `s`: tails first, then heads.
inline sample tails_and_heads(const sample& s)
{
    sample split{2 * s.n, {}};
    for (const edge& e : s.edges)
        split.edges.emplace_back(e.first, s.n + e.second);
    return split;
}

/// A directed matching as one of `tails_and_heads`.
inline mates tails_and_heads(const mates& tail_of)
{
    const std::size_t n = tail_of.size();
    mates split(2 * n, nobody);
    for (std::size_t head = 0; head < n; ++head)
    {
        if (tail_of[head] == nobody)
            continue;
        split[n + head] = tail_of[head];
        split.at(tail_of[head]) = n + head;
    }
    return split;
}

inline std::size_t maximum_size(const sample& s)
{
    undirected_list g(s.n);
    for (const edge& e : s.edges)
        if (e.first != e.second)
            add_edge(e.first, e.second, g);
    mates mate(s.n);
    boost::edmonds_maximum_cardinality_matching(g, mate.data());
    return boost::matching_size(g, mate.data());
}

inline std::size_t count_unmatched(const mates& mate)
{
    return static_cast<std::size_t>(std::count(mate.begin(), mate.end(), nobody));
}

inline std::size_t count_pairs(const mates& mate)
{
    return (mate.size() - count_unmatched(mate)) / 2;
}

inline bool is_valid(const sample& s, const mates& mate)
{
    std::vector<bool> confirmed(s.n);
    for (const edge& e : s.edges)
        if (e.first != e.second && mate[e.first] == e.second && mate[e.second] == e.first)
            confirmed[e.first] = confirmed[e.second] = true;
    for (std::size_t v = 0; v < s.n; ++v)
        if (mate[v] != nobody && !confirmed[v])
            return false;
    return true;
}

inline bool is_maximal(const sample& s, const mates& mate)
{
    return std::none_of(s.edges.begin(), s.edges.end(), [&](const edge& e) {
        return e.first != e.second && mate[e.first] == nobody && mate[e.second] == nobody;
    });
}

/// The first `count` edges that fit, in the order given.
inline mates first_fit(const sample& s, std::size_t count = nobody)
{
    mates mate(s.n, nobody);
    for (const edge& e : s.edges)
    {
        if (count == 0 || e.first == e.second || mate[e.first] != nobody ||
            mate[e.second] != nobody)
            continue;
        mate[e.first] = e.second;
        mate[e.second] = e.first;
        --count;
    }
    return mate;
}

struct leaf_removal
{
    std::size_t pairs = 0;
    std::size_t unmatched = 0;
    std::size_t core = 0;
};

/// Karp-Sipser's first phase, done naively. Vertices below `first_counted` are not counted.
inline leaf_removal remove_leaves(const sample& s, std::size_t first_counted)
{
    std::vector<std::set<std::size_t>> around(s.n);
    for (const edge& e : mirrored(s).edges)
        if (e.first != e.second)
            around[e.first].insert(e.second);
    leaf_removal result;
    std::vector<bool> matched(s.n);
    for (std::size_t before = nobody; std::exchange(before, result.pairs) != result.pairs;)
    {
        for (std::size_t leaf = 0; leaf < s.n; ++leaf)
        {
            if (around[leaf].size() != 1)
                continue;
            const std::size_t partner = *around[leaf].begin();
            for (const std::size_t v : std::exchange(around[partner], {}))
                around[v].erase(partner);
            matched[leaf] = matched[partner] = true;
            ++result.pairs;
        }
    }
    for (std::size_t v = first_counted; v < s.n; ++v)
        if (!matched[v])
            ++(around[v].empty() ? result.unmatched : result.core);
    return result;
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_SUPPORT_MATCHING_JUDGE_HPP
