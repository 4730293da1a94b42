// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_CONTROLLABILITY_CONTROL_PROPERTIES_HPP
#define BOOST_GRAPH_MATCHING_TEST_CONTROLLABILITY_CONTROL_PROPERTIES_HPP

// What the analyses promise, against Kalman's rank and brute force, checked at both index widths.

#include "../support/matching_judge.hpp"
#include "kalman.hpp"

#include <boost/graph/controllability.hpp>
#include <boost/graph/matching.hpp>
#include <boost/test/unit_test.hpp>

#include <bitset>
#include <map>
#include <set>

namespace support {

/// For each vertex of a source component, that component's lowest vertex; `nobody` for the others.
inline std::vector<std::size_t> source_component_names(const sample& s)
{
    std::vector<std::set<std::size_t>> reaches(s.n);
    for (std::size_t v = 0; v < s.n; ++v)
        reaches[v] = {v};
    for (std::size_t round = 0; round < s.n; ++round)
        for (const edge& arc : s.edges)
            reaches[arc.second].insert(reaches[arc.first].begin(), reaches[arc.first].end());
    std::vector<std::size_t> name(s.n, nobody);
    for (std::size_t v = 0; v < s.n; ++v)
        if (std::all_of(reaches[v].begin(), reaches[v].end(),
                        [&](std::size_t u) { return reaches[u].count(v) != 0; }))
            name[v] = *reaches[v].begin();
    return name;
}

inline void check_plan(const sample& s, const boost::graph::control_plan<std::size_t>& plan,
                       std::size_t pairs, engine& rng)
{
    BOOST_REQUIRE_EQUAL(plan.num_inputs, std::max<std::size_t>(1, s.n - pairs));
    BOOST_REQUIRE_EQUAL(plan.drivers.size(), plan.num_inputs);
    BOOST_REQUIRE(has_full_kalman_rank(s, plan.input_matrix, rng));
    const std::vector<std::size_t> name = source_component_names(s);
    std::set<std::size_t> undriven(name.begin(), name.end());
    undriven.erase(nobody);
    for (std::size_t j = 0; j < plan.num_inputs; ++j)
    {
        BOOST_REQUIRE(plan.input_matrix[j] == edge(plan.drivers[j], j));
        undriven.erase(name[plan.drivers[j]]);
    }
    BOOST_REQUIRE_EQUAL(plan.input_matrix.size(), plan.num_inputs + undriven.size());
    for (const edge& wire : plan.input_matrix)
        BOOST_REQUIRE_LT(wire.second, plan.num_inputs);
    if (pairs == s.n)
        BOOST_REQUIRE(name[plan.drivers[0]] != nobody);
}

inline void check_paths(const directed_list& g, const mates& mate)
{
    const auto cover = boost::graph::control_paths(g, mate.data());
    mates rebuilt(mate.size(), mate.size());
    std::size_t listed = 0;
    for (const auto* paths : {&cover.stems, &cover.cycles})
    {
        for (const std::vector<std::size_t>& path : *paths)
        {
            std::size_t previous = paths == &cover.stems ? nobody : path.back();
            for (const std::size_t v : path)
                rebuilt.at(v) = std::exchange(previous, v);
            listed += path.size();
        }
    }
    BOOST_REQUIRE(rebuilt == mate && listed == mate.size());
}

inline void check_plans(const sample& s, engine& rng)
{
    namespace bg = boost::graph;
    const directed_list g = s.directed();
    check_plan(s, bg::minimum_inputs(g), maximum_size(tails_and_heads(s)), rng);
    mates mate(s.n, nobody);
    const auto check_from = [&](const bg::matching_result& result) {
        check_plan(s, bg::inputs_from_matching(g, mate.data()), result.size, rng);
        check_paths(g, mate);
    };
    check_from({});
    check_from(bg::greedy_matching(g, mate.data(), rng));
    check_from(bg::karp_sipser_matching(g, mate.data(), rng));
    check_from(bg::one_sided_karp_sipser_matching(g, mate.data(), rng));
}

inline void check_actuated(const sample& s, engine& rng)
{
    const auto suffices = [&](const std::vector<std::size_t>& chosen) {
        std::vector<edge> wires;
        wires.reserve(chosen.size());
        for (const std::size_t v : chosen)
            wires.emplace_back(v, v);
        return has_full_kalman_rank(s, wires, rng);
    };
    const std::vector<std::size_t> actuated = boost::graph::minimum_actuated_vertices(s.directed());
    BOOST_REQUIRE(suffices(actuated));
    for (unsigned bits = 0; bits < 1U << s.n; ++bits)
    {
        std::vector<std::size_t> chosen;
        for (std::size_t v = 0; v < s.n; ++v)
            if ((bits >> v & 1U) != 0)
                chosen.push_back(v);
        if (chosen.size() + 1 == actuated.size())
            BOOST_REQUIRE(!suffices(chosen));
    }
}

/// Tries every choice of a tail, or none, for each head.
inline std::vector<mates> all_maximum_matchings(const sample& s)
{
    const std::set<edge> arcs(s.edges.begin(), s.edges.end());
    std::vector<mates> all = {mates(s.n, nobody)};
    for (const edge& arc : arcs)
    {
        for (std::size_t i = all.size(); i-- > 0;)
        {
            if (all[i][arc.second] != nobody ||
                std::count(all[i].begin(), all[i].end(), arc.first) != 0)
                continue;
            all.push_back(all[i]);
            all.back()[arc.second] = arc.first;
        }
    }
    std::size_t least = s.n;
    for (const mates& mate : all)
        least = std::min(least, count_unmatched(mate));
    all.erase(std::remove_if(all.begin(), all.end(),
                             [&](const mates& mate) { return count_unmatched(mate) != least; }),
              all.end());
    return all;
}

/// `s` lists the arcs that `g` stands for.
template <class Graph>
void check_roles(const Graph& g, const sample& s)
{
    namespace bg = boost::graph;
    const std::vector<mates> all = all_maximum_matchings(s);
    // Both kinds of role are listed in the order every, some, none.
    const auto how_often = [&](std::size_t head, std::size_t tail) {
        const auto count = std::count_if(all.begin(), all.end(),
                                         [&](const mates& mate) { return mate[head] == tail; });
        return count == 0 ? 2 : static_cast<std::size_t>(count) < all.size() ? 1 : 0;
    };
    std::vector<bg::driver_role> vertex_roles(s.n);
    bg::classify_vertices(g, vertex_roles.data());
    for (std::size_t v = 0; v < s.n; ++v)
        BOOST_REQUIRE_EQUAL(static_cast<int>(vertex_roles[v]), how_often(v, nobody));
    std::map<typename Graph::edge_descriptor, bg::edge_role> edge_roles;
    bg::classify_edges(g, boost::make_assoc_property_map(edge_roles));
    for (const auto& e : boost::make_iterator_range(edges(g)))
        BOOST_REQUIRE_EQUAL(static_cast<int>(edge_roles.at(e)),
                            how_often(target(e, g), source(e, g)));
}

inline sample small_system(engine& rng)
{
    const std::size_t n = 1 + below(8, rng);
    sample s = random_pairs(n, below(2 * n, rng), rng);
    // Arcs both ways make source components of several vertices.
    for (std::size_t i = below(s.edges.size() + 1, rng); i-- > 0;)
        s.edges.emplace_back(edge(s.edges[i].second, s.edges[i].first));
    return s;
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_CONTROLLABILITY_CONTROL_PROPERTIES_HPP
