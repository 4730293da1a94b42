// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#define BOOST_TEST_MODULE adjacency_lists
// BGL's greedy_matching comes first here, and second in the other tests of graph types.
#include <boost/graph/max_cardinality_matching.hpp>
// This comment keeps the formatter from sorting the two.
#include "graph_type_check.hpp"

#include <boost/mpl/list.hpp>

namespace bg = boost::graph;
using namespace support;
using boost::adjacency_list;
using boost::bidirectionalS;
using boost::directedS;
using boost::listS;
using boost::setS;
using boost::undirectedS;
using boost::vecS;

// Each pair of selector values occurs.
using selectors = boost::mpl::list<
    adjacency_list<vecS, vecS, directedS>, adjacency_list<vecS, listS, undirectedS>,
    adjacency_list<vecS, setS, bidirectionalS>, adjacency_list<listS, vecS, undirectedS>,
    adjacency_list<listS, listS, bidirectionalS>, adjacency_list<listS, setS, directedS>,
    adjacency_list<setS, vecS, bidirectionalS>, adjacency_list<setS, listS, directedS>,
    adjacency_list<setS, setS, undirectedS>>;

BOOST_AUTO_TEST_CASE_TEMPLATE(selectors_and_directions, Graph, selectors)
{
    const sample s = common_sample();
    Graph g;
    for (std::size_t v = 0; v < s.n; ++v)
        add_vertex(g);
    const std::vector<typename Graph::vertex_descriptor> in_order(vertices(g).first,
                                                                  vertices(g).second);
    for (const edge& e : s.edges)
        add_edge(in_order[e.first], in_order[e.second], g);
    check_graph_type(g, s);
}

BOOST_AUTO_TEST_CASE(descriptors_are_not_taken_for_indices)
{
    adjacency_list<listS, listS, undirectedS> g;
    fill(g, path(5));
    std::map<void*, int> index;
    int next = 5;
    for (void* v : boost::make_iterator_range(vertices(g)))
        index[v] = --next;
    const auto index_map = boost::make_assoc_property_map(index);
    std::vector<void*> storage(5);
    const auto mate = boost::make_iterator_property_map(storage.begin(), index_map);
    engine rng(1);
    BOOST_TEST(bg::one_sided_karp_sipser_matching(g, mate, index_map, rng).size == 2U);
    BOOST_TEST((bg::check_matching(g, mate, index_map) == bg::matching_quality::maximum));

    storage.assign(5, nullptr);
    BOOST_TEST(
        (boost::matching<decltype(g), std::decay_t<decltype(mate)>,
                         std::decay_t<decltype(index_map)>, boost::edmonds_augmenting_path_finder,
                         bg::karp_sipser_initial_matching, boost::no_matching_verifier>(
            g, mate, index_map)));
    BOOST_TEST(boost::matching_size(g, mate, index_map) == 2U);
}

BOOST_AUTO_TEST_CASE(mates_in_a_bundled_property_or_signed_integers)
{
    struct person
    {
        std::size_t partner;
    };
    auto g = path(3).as<adjacency_list<vecS, vecS, directedS, person>>();
    bg::karp_sipser_matching(g, get(&person::partner, g));
    BOOST_TEST((mates{g[0].partner, g[1].partner, g[2].partner} == mates{nobody, 0, 1}));

    std::vector<int> small(3);
    bg::karp_sipser_matching(g, small.data());
    BOOST_TEST((small == std::vector<int>{-1, 0, 1}));
    BOOST_TEST((bg::check_matching(g, small.data()) == bg::matching_quality::maximum));
}

BOOST_AUTO_TEST_CASE(beside_the_finders_of_bgl)
{
    const sample s = common_sample();
    const undirected_list g = s.undirected();
    mates mate(s.n);
    boost::greedy_matching<undirected_list, std::size_t*>::find_matching(g, mate.data());
    BOOST_TEST(is_maximal(s, mate));
    BOOST_TEST(boost::graph::greedy_matching(g, mate.data()).size == count_pairs(mate));

    mates direct(s.n);
    bg::karp_sipser_matching(g, direct.data());
    bg::karp_sipser_initial_matching<undirected_list, std::size_t*>::find_matching(g, mate.data());
    BOOST_TEST((mate == direct));
}
