// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Chooses among matchings: by weights on the edges, and by priorities on the vertices.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/weighted_matching.hpp>

#include <cmath>
#include <iostream>
#include <utility>
#include <vector>

namespace bg = boost::graph;

//! [graph]
struct connection
{
    double weight = 0;
};
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                    boost::no_property, connection>;
//! [graph]

bool table()
{
    //! [table]
    // The workers are the rows and the jobs the columns.
    const std::vector<double> costs = {4, 1, 3, //
                                       2, 0, 5, //
                                       3, 2, 2};
    const bg::complete_pattern pattern(3, 3);
    std::vector<std::size_t> worker_of(num_vertices(pattern));
    const auto plan = bg::minimum_weight_maximum_matching(pattern, worker_of.data(), costs.data());
    std::cout << "the jobs cost " << plan.weight << ", and job 2 goes to worker " << worker_of[2]
              << '\n';
    //! [table]
    return plan.weight == 5 && worker_of[2] == 2;
}

bool limit_on_a_pair()
{
    //! [limit]
    const double cost[2][2] = {{0.05, 0.69}, {0.69, 0.9}};
    const double limit = 0.7;
    std::vector<std::size_t> track_of(2);
    const auto kept = bg::maximum_weight_matching(
        bg::complete_pattern(2, 2), track_of.data(),
        [&](std::size_t track, std::size_t seen) { return limit - cost[track][seen]; });
    std::cout << kept.size << " pair is kept\n";
    //! [limit]
    return kept.size == 1 && track_of[0] == 0;
}

bool list_of_edges()
{
    //! [list]
    const std::vector<std::pair<std::size_t, std::size_t>> ends = {{2, 3}, {0, 1}, {1, 2}};
    const std::vector<connection> weights = {{2}, {2}, {5}};
    const boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, connection> csr(
        boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), weights.begin(), 4);
    std::vector<std::size_t> mate(4);
    bg::maximum_weight_matching(bg::as_undirected(csr), mate.data(), get(&connection::weight, csr));
    //! [list]
    return mate[1] == 2;
}

bool heaviest()
{
    //! [heaviest]
    graph g(4);
    add_edge(0, 1, {2}, g);
    add_edge(1, 2, {5}, g);
    add_edge(2, 3, {2}, g);
    std::vector<std::size_t> mate(num_vertices(g));
    const auto weight = get(&connection::weight, g);
    const auto any = bg::maximum_weight_matching(g, mate.data(), weight);
    const auto largest = bg::maximum_weight_maximum_matching(g, mate.data(), weight);
    std::cout << any.size << " pair weighs " << any.weight << "; " << largest.size
              << " pairs weigh " << largest.weight << '\n';
    //! [heaviest]

    //! [edges]
    const auto heavier = [&](auto e, auto f) { return g[e].weight > g[f].weight; };
    double total = 0;
    for (const auto e : bg::matched_edges(g, mate.data(), heavier))
        total += g[e].weight;
    //! [edges]
    return any.weight == 5 && largest.weight == 4 && total == 4;
}

bool assignment()
{
    //! [assignment]
    // A dot is a job that a worker cannot do.
    // 4 1 .
    // 2 0 5
    // . 3 2
    const int row_starts[] = {0, 2, 5, 7};
    const int jobs[] = {0, 1, 0, 1, 2, 1, 2};
    const int costs[] = {4, 1, 2, 0, 5, 3, 2};
    const auto matrix = bg::make_sparse_pattern(3, 3, row_starts, jobs);
    std::vector<std::size_t> worker_of(num_vertices(matrix));
    const auto plan = bg::minimum_weight_maximum_matching(matrix, worker_of.data(), costs);
    if (plan.size == 3)
        std::cout << "the jobs cost " << plan.weight << ", and job 0 goes to worker "
                  << worker_of[0] << '\n';
    //! [assignment]
    return plan.weight == 5 && worker_of == std::vector<std::size_t>{1, 0, 2};
}

bool pair_points()
{
    //! [points]
    const std::vector<double> x = {0, 3, 4, 7, 0, 7};
    const std::vector<double> y = {0, 0, 0, 0, 4, 4};
    const auto distance = [&](std::size_t u, std::size_t v) {
        return std::hypot(x[u] - x[v], y[u] - y[v]);
    };
    const auto all_pairs = bg::as_undirected(bg::complete_pattern(x.size(), x.size()));
    std::vector<std::size_t> mate(x.size());
    const auto pairs = bg::minimum_weight_maximum_matching(all_pairs, mate.data(), distance);
    std::cout << "the pairs have a total length of " << pairs.weight << '\n';
    //! [points]
    return pairs.weight == 9 && mate[1] == 2;
}

bool double_bonds()
{
    //! [required]
    // Pyrrole is a ring of four carbons and a nitrogen. Each carbon needs one double bond.
    graph ring(5);
    for (std::size_t atom = 0; atom < 5; ++atom)
        add_edge(atom, (atom + 1) % 5, ring);
    const bool is_carbon[] = {true, true, false, true, true};
    std::vector<std::size_t> mate(5);
    bg::maximum_priority_matching(ring, mate.data(), is_carbon);
    for (std::size_t atom = 0; atom < 5; ++atom)
        if (mate[atom] == graph::null_vertex())
            std::cout << (is_carbon[atom] ? "a carbon" : "the nitrogen") << " has no double bond\n";
    //! [required]
    return mate[2] == graph::null_vertex();
}

int main()
{
    return table() && limit_on_a_pair() && list_of_edges() && heaviest() && assignment() &&
                   pair_points() && double_bonds()
               ? 0
               : 1;
}
