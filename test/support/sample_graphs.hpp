// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_SUPPORT_SAMPLE_GRAPHS_HPP
#define BOOST_GRAPH_MATCHING_TEST_SUPPORT_SAMPLE_GRAPHS_HPP

#include <boost/graph/adjacency_list.hpp>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/uniform_int_distribution.hpp>

#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace support {

using engine = boost::mt19937;
using edge = std::pair<std::size_t, std::size_t>;
using undirected_list = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using directed_list = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS>;
using mates = std::vector<std::size_t>;

constexpr std::size_t nobody = static_cast<std::size_t>(-1);

/// A graph as plain data, which tests can reason about without the library.
struct sample
{
    std::size_t n;
    std::vector<edge> edges;

    template <class Graph>
    Graph as() const
    {
        return Graph(edges.begin(), edges.end(), n);
    }
    undirected_list undirected() const { return as<undirected_list>(); }
    directed_list directed() const { return as<directed_list>(); }
};

inline std::size_t below(std::size_t limit, engine& rng)
{
    return boost::random::uniform_int_distribution<std::size_t>(0, limit - 1)(rng);
}

template <class T>
void shuffle(std::vector<T>& items, engine& rng)
{
    for (std::size_t i = items.size(); i > 1; --i)
        std::swap(items[i - 1], items[below(i, rng)]);
}

/// The same graph with its vertices and edges in random order.
inline sample shuffled(sample s, engine& rng)
{
    std::vector<std::size_t> name(s.n);
    std::iota(name.begin(), name.end(), std::size_t{0});
    shuffle(name, rng);
    shuffle(s.edges, rng);
    for (edge& e : s.edges)
        e = {name[e.first], name[e.second]};
    return s;
}

/// Independent ends, so loops and repeats occur.
inline sample random_pairs(std::size_t n, std::size_t m, engine& rng)
{
    sample s{n, std::vector<edge>(m)};
    for (edge& e : s.edges)
        e = {below(n, rng), below(n, rng)};
    return s;
}

inline sample random_forest(std::size_t n, engine& rng)
{
    sample s{n, {}};
    for (std::size_t v = 1; v < n; ++v)
        if (below(10, rng) != 0)
            s.edges.emplace_back(below(v, rng), v);
    return shuffled(s, rng);
}

inline sample path(std::size_t n)
{
    sample s{n, {}};
    for (std::size_t v = 1; v < n; ++v)
        s.edges.emplace_back(v - 1, v);
    return s;
}

inline sample cycle(std::size_t n)
{
    sample s = path(n);
    s.edges.emplace_back(n - 1, 0);
    return s;
}

inline sample complete_bipartite(std::size_t left, std::size_t right)
{
    sample s{left + right, {}};
    for (std::size_t u = 0; u < left; ++u)
        for (std::size_t v = left; v < s.n; ++v)
            s.edges.emplace_back(u, v);
    return s;
}

/// Every edge in both directions.
inline sample mirrored(const sample& s)
{
    sample both = s;
    for (const edge& e : s.edges)
        both.edges.emplace_back(e.second, e.first);
    return both;
}

/// The same graph, in which `v` has lost its edges.
inline sample isolating(const sample& s, std::size_t v)
{
    sample rest{s.n, {}};
    for (const edge& e : s.edges)
        if (e.first != v && e.second != v)
            rest.edges.push_back(e);
    return rest;
}

inline sample random_regular(std::size_t n, std::size_t degree, engine& rng)
{
    std::vector<std::size_t> ends(n * degree);
    for (std::size_t i = 0; i < ends.size(); ++i)
        ends[i] = i % n;
    shuffle(ends, rng);
    sample s{n, {}};
    for (std::size_t i = 1; i < ends.size(); i += 2)
        s.edges.emplace_back(ends[i - 1], ends[i]);
    return s;
}

inline sample damaged_grid(std::size_t n, engine& rng)
{
    const std::size_t width = 1 + below(8, rng);
    sample s{n, {}};
    for (std::size_t v = 1; v < n; ++v)
    {
        if (v % width != 0 && below(8, rng) != 0)
            s.edges.emplace_back(v - 1, v);
        if (v >= width && below(8, rng) != 0)
            s.edges.emplace_back(v - width, v);
    }
    return s;
}

/// Odd cycles, and odd ears on earlier vertices, which make blossoms within blossoms.
inline sample odd_ears(std::size_t n, engine& rng)
{
    sample s = random_pairs(n, below(n / 4 + 1, rng), rng);
    for (std::size_t first = 0, next = 1; next + 4 < n;)
    {
        if (below(4, rng) == 0)
            first = next++;
        std::size_t previous = first + below(next - first, rng);
        const std::size_t end = first + below(next - first, rng);
        for (std::size_t length = 2 + 2 * below(2, rng); length > 0; --length)
        {
            s.edges.emplace_back(previous, next);
            previous = next++;
        }
        s.edges.emplace_back(previous, end);
    }
    return shuffled(s, rng);
}

/// A graph of one of many families, with at most `most` vertices.
inline sample any_graph(std::size_t most, engine& rng)
{
    const std::size_t n = 1 + below(most, rng);
    switch (below(6, rng))
    {
    case 0:
        return random_pairs(n, below(n * n / 2 + 1, rng), rng);
    case 1:
        return random_regular(n, 2 + below(3, rng), rng);
    case 2:
        return damaged_grid(n, rng);
    case 3:
        return odd_ears(n, rng);
    default:
        return random_pairs(n, below(3 * n, rng), rng);
    }
}

/// Gives each vertex a random side, and drops the edges within a side.
inline std::vector<char> split_at_random(sample& s, engine& rng)
{
    std::vector<char> is_right(s.n);
    for (char& side : is_right)
        side = static_cast<char>(below(2, rng));
    std::vector<edge> crossing;
    for (const edge& e : s.edges)
        if (is_right[e.first] != is_right[e.second])
            crossing.push_back(e);
    s.edges = crossing;
    return is_right;
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_SUPPORT_SAMPLE_GRAPHS_HPP
