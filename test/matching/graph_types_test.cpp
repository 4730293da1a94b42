// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#define BOOST_TEST_MODULE graph_types
#include <boost/graph/matching/greedy_matching.hpp>
// Ours comes before BGL's greedy_matching here; this comment keeps the formatter from sorting them.
#include "../support/errors.hpp"
#include "../support/minimal_graph.hpp"
#include "graph_type_check.hpp"

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>

namespace bg = boost::graph;
using namespace support;

BOOST_AUTO_TEST_CASE(adjacency_matrices)
{
    const sample s = common_sample();
    check_graph_type(s.as<boost::adjacency_matrix<boost::directedS>>(), s);
    check_graph_type(s.as<boost::adjacency_matrix<boost::undirectedS>>(), s);
}

BOOST_AUTO_TEST_CASE(compressed_sparse_rows)
{
    const sample s = common_sample();
    using narrow =
        boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                           boost::no_property, std::uint16_t, std::uint16_t>;
    const narrow g(boost::edges_are_sorted, s.edges.begin(), s.edges.end(), 40);
    check_graph_type(g, s);
    BOOST_TEST(bg::edmonds_matching_size(bg::as_undirected(g)) == maximum_size(s));
}

BOOST_AUTO_TEST_CASE(reversed_graphs)
{
    sample s = common_sample();
    const auto g = s.as<boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS>>();
    for (edge& e : s.edges)
        std::swap(e.first, e.second);
    check_graph_type(boost::make_reverse_graph(g), s);
}

BOOST_AUTO_TEST_CASE(subgraphs)
{
    using graph = boost::subgraph<
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                              boost::property<boost::edge_index_t, int>>>;
    graph root(9);
    for (const edge& e : cycle(9).edges)
        add_edge(e.first, e.second, root);
    graph& part = root.create_subgraph();
    for (std::size_t v = 2; v < 8; ++v)
        add_vertex(v, part);
    check_graph_type(part, path(6));
    mates mate(6);
    BOOST_TEST(bg::karp_sipser_matching(part, mate.data()).size == 3U);
}

BOOST_AUTO_TEST_CASE(grids)
{
    using grid = boost::grid_graph<2>;
    const grid g(boost::array<std::size_t, 2>{{5, 7}});
    std::vector<grid::vertex_descriptor> storage(35);
    const auto mate =
        boost::make_iterator_property_map(storage.begin(), get(boost::vertex_index, g));
    BOOST_TEST(bg::maximum_matching(g, mate).size == 34U);
    BOOST_TEST(bg::karp_sipser_matching(g, mate).size == 34U);
    BOOST_TEST(bg::one_sided_karp_sipser_matching(bg::as_undirected(g), mate).upper_bound == 17U);
    bg::karp_sipser_initial_matching<grid, std::decay_t<decltype(mate)>>::find_matching(g, mate);
    BOOST_TEST((bg::check_matching(bg::as_undirected(g), mate) == bg::matching_quality::maximum));
}

BOOST_AUTO_TEST_CASE(directed_and_undirected_graph)
{
    const sample s = common_sample();
    boost::directed_graph<> directed;
    fill(directed, s);
    check_graph_type(directed, s);
    boost::undirected_graph<> undirected;
    fill(undirected, s);
    check_graph_type(undirected, s);
    BOOST_TEST(bg::edmonds_matching_size(undirected) == maximum_size(s));
}

BOOST_AUTO_TEST_CASE(a_type_with_only_the_two_concepts)
{
    check_graph_type(user::minimal_graph(common_sample()), common_sample());

    const user::minimal_graph g(path(2));
    std::map<int, int> mate;
    bg::karp_sipser_initial_matching<
        user::minimal_graph,
        boost::associative_property_map<std::map<int, int>>>::find_matching(g, mate);
    BOOST_TEST((mate == std::map<int, int>{{100, 101}, {101, 100}}));

    const user::minimal_graph stray(sample{2, {{0, 5}}});
    std::map<int, std::size_t> index = {{100, 0}, {101, 1}, {105, 5}};
    CHECK_REFUSED(bg::karp_sipser_matching(stray, boost::make_assoc_property_map(mate),
                                           boost::make_assoc_property_map(index)),
                  "leads to index 5");
}
