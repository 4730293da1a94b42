// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Inputs of the kinds that have broken other matching libraries.

#define BOOST_TEST_MODULE hard_cases
#include "../support/errors.hpp"
#include "../support/matching_judge.hpp"

#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/matching.hpp>

namespace bg = boost::graph;
using namespace support;
using bg::matching_quality;

namespace {

template <class Reading>
void check_every_algorithm_finds(const Reading& g, mates& mate, std::size_t size)
{
    BOOST_TEST(bg::maximum_matching(g, mate.data()).size == size);
    BOOST_TEST(bg::greedy_matching(g, mate.data()).size == size);
    BOOST_TEST(bg::one_sided_karp_sipser_matching(g, mate.data()).size == size);
    BOOST_TEST(bg::karp_sipser_matching(g, mate.data()).size == size);
}

struct not_vertex_two
{
    bool operator()(std::size_t v) const { return v != 2; }
};

struct upwards_only
{
    const undirected_list* g = nullptr;
    bool operator()(const undirected_list::edge_descriptor& e) const
    {
        return source(e, *g) < target(e, *g);
    }
};

} // namespace

BOOST_AUTO_TEST_CASE(graphs_without_vertices_or_edges)
{
    for (const std::size_t n : {0U, 1U, 5U})
    {
        mates mate(n, 0);
        check_every_algorithm_finds(undirected_list(n), mate, 0);
        check_every_algorithm_finds(directed_list(n), mate, 0);
        BOOST_TEST(count_unmatched(mate) == n);
        BOOST_TEST(bg::edmonds_matching_size(directed_list(n)) == 0U);
        BOOST_TEST(
            (bg::check_matching(undirected_list(n), mate.data()) == matching_quality::maximum));
    }
}

BOOST_AUTO_TEST_CASE(repeats_do_not_hide_a_leaf)
{
    sample s{4, {{0, 2}, {0, 3}}};
    s.edges.resize(1002, {1, 2});
    const bool is_right[] = {false, false, true, true};
    mates mate(4);
    BOOST_TEST(bg::karp_sipser_matching(bg::as_bipartite(s.undirected(), &is_right[0]), mate.data())
                   .phase_one_size == 2U);
    BOOST_TEST(bg::karp_sipser_matching(s.directed(), mate.data()).phase_one_size == 2U);
}

BOOST_AUTO_TEST_CASE(the_checker_looks_at_the_graph)
{
    const undirected_list g = sample{4, {{0, 1}, {2, 3}, {2, 2}}}.undirected();
    for (const mates& mate : {mates{2, 3, 0, 1}, mates{1, 0, 2, nobody}, mates{1, nobody, 3, 2},
                              mates{1, 0, 3, 1000000}})
        BOOST_TEST((bg::check_matching(g, mate.data()) == matching_quality::invalid));
    BOOST_TEST(
        (bg::check_matching(g, mates{1, 0, nobody, nobody}.data()) == matching_quality::valid));

    const directed_list fork = sample{3, {{0, 1}, {0, 2}}}.directed();
    BOOST_TEST((bg::check_matching(fork, mates{nobody, 0, 0}.data()) == matching_quality::invalid));
    BOOST_TEST(
        (bg::check_matching(fork, mates{1, nobody, nobody}.data()) == matching_quality::invalid));
    BOOST_TEST((bg::check_matching(path(4).undirected(), mates{nobody, 2, 1, nobody}.data()) ==
                matching_quality::maximal));
}

BOOST_AUTO_TEST_CASE(self_loops)
{
    mates mate(3);
    check_every_algorithm_finds(sample{3, {{0, 0}, {0, 1}, {1, 1}, {2, 2}}}.undirected(), mate, 1);
    BOOST_TEST(bg::karp_sipser_matching(sample{3, {{0, 1}, {0, 2}, {1, 1}, {2, 2}}}.directed(),
                                        mate.data())
                   .size == 2U);
    BOOST_TEST(mate[0] == nobody);
    BOOST_TEST(count_unmatched(mate) == 1U);
}

BOOST_AUTO_TEST_CASE(false_sides_are_refused_before_any_mate_is_written)
{
    const bool is_right[] = {false, true, true, false};
    mates mate(4, 9);
    CHECK_REFUSED(
        bg::karp_sipser_matching(bg::as_bipartite(path(4).undirected(), &is_right[0]), mate.data()),
        "edge 1-2");
    CHECK_REFUSED(bg::greedy_matching(
                      bg::as_bipartite(sample{4, {{3, 3}}}.directed(), &is_right[0]), mate.data()),
                  "edge 3-3");
    CHECK_REFUSED(bg::one_sided_karp_sipser_matching(cycle(3).undirected(), mate.data()),
                  "as_directed, or use karp_sipser_matching");
    BOOST_TEST((mate == mates(4, 9)));
}

BOOST_AUTO_TEST_CASE(two_colouring_puts_each_first_vertex_on_the_left)
{
    engine rng(1);
    for (int i = 0; i < 200; ++i)
    {
        // The path keeps the graph connected, so the sides are the parities.
        sample s = path(20);
        for (const edge& e : random_pairs(20, 50, rng).edges)
            if ((e.first + e.second) % 2 == 1)
                s.edges.push_back(e);
        std::vector<char> is_right(s.n);
        for (std::size_t v = 1; v < s.n; v += 2)
            is_right[v] = 1;
        mates found(s.n);
        mates given(s.n);
        bg::one_sided_karp_sipser_matching(s.undirected(), found.data());
        bg::one_sided_karp_sipser_matching(bg::as_bipartite(s.undirected(), is_right.data()),
                                           given.data());
        BOOST_REQUIRE(found == given);
    }
}

BOOST_AUTO_TEST_CASE(direction_is_kept)
{
    mates mate(4);
    check_every_algorithm_finds(path(4).directed(), mate, 3);
    BOOST_TEST((mate == mates{nobody, 0, 1, 2}));
    check_every_algorithm_finds(cycle(3).directed(), mate, 3);
}

BOOST_AUTO_TEST_CASE(hidden_vertices_are_left_alone)
{
    const directed_list g = path(5).directed();
    mates mate(5, 9);
    check_every_algorithm_finds(boost::make_filtered_graph(g, boost::keep_all(), not_vertex_two()),
                                mate, 2);
    BOOST_TEST((mate == mates{nobody, 0, 9, nobody, 3}));
}

BOOST_AUTO_TEST_CASE(a_filter_that_breaks_symmetry_is_refused)
{
    const undirected_list g = cycle(5).undirected();
    mates mate(5);
    CHECK_REFUSED(
        bg::karp_sipser_matching(boost::make_filtered_graph(g, upwards_only{&g}), mate.data()),
        "only one of its ends");
    const undirected_list star = complete_bipartite(1, 4).undirected();
    CHECK_REFUSED(
        bg::maximum_matching(boost::make_filtered_graph(star, upwards_only{&star}), mate.data()),
        "only one of its ends");
}

BOOST_AUTO_TEST_CASE(bad_index_maps_are_refused)
{
    const undirected_list g = path(3).undirected();
    mates mate(3, 9);
    CHECK_REFUSED(bg::karp_sipser_matching(g, mate.data(), std::vector<int>{0, 1, 3}.data()),
                  "index 3 is out of range");
    CHECK_REFUSED(bg::greedy_matching(g, mate.data(), std::vector<int>{0, -1, 2}.data()),
                  "index -1 is out of range");
    CHECK_REFUSED(bg::check_matching(g, mate.data(), std::vector<int>{1, 0, 1}.data()),
                  "index 1 repeats");
    BOOST_TEST((mate == mates(3, 9)));
}

// Quadratic work on any of these would outlast every time limit.
BOOST_AUTO_TEST_CASE(hubs)
{
    for (const edge& sides : {edge{1, 1000000}, edge{2, 1000000}, edge{2000, 2000}})
    {
        const directed_list g = complete_bipartite(sides.first, sides.second).directed();
        mates mate(num_vertices(g));
        check_every_algorithm_finds(g, mate, sides.first);
        check_every_algorithm_finds(bg::as_undirected(g), mate, sides.first);
    }
}
