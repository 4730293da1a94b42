// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "peers.hpp"

#ifdef HAVE_IGRAPH
#include <igraph.h>

#include <memory>

namespace {

/// Tails and heads as the two sides of an undirected graph.
struct split_graph
{
    explicit split_graph(const benchmark::edge_list& directed)
    {
        const auto n = static_cast<igraph_integer_t>(directed.vertices);
        igraph_vector_int_t ends;
        igraph_vector_int_init(&ends, 0);
        for (const auto& [tail, head] : directed.edges)
        {
            igraph_vector_int_push_back(&ends, tail);
            igraph_vector_int_push_back(&ends, n + head);
        }
        igraph_create(&graph, &ends, 2 * n, IGRAPH_UNDIRECTED);
        igraph_vector_int_destroy(&ends);
        igraph_vector_bool_init(&sides, 2 * n);
        for (igraph_integer_t head = n; head < 2 * n; ++head)
            VECTOR(sides)[head] = true;
        igraph_vector_int_init(&mates, 0);
    }
    split_graph(const split_graph&) = delete;
    split_graph& operator=(const split_graph&) = delete;
    ~split_graph()
    {
        igraph_vector_int_destroy(&mates);
        igraph_vector_bool_destroy(&sides);
        igraph_destroy(&graph);
    }

    igraph_t graph;
    igraph_vector_bool_t sides;
    igraph_vector_int_t mates;
};

} // namespace
#endif

void benchmark::add_igraph_matching([[maybe_unused]] std::vector<contender>& contenders,
                                    [[maybe_unused]] const edge_list& directed)
{
#ifdef HAVE_IGRAPH
    contenders.push_back({"igraph", [g = std::make_shared<split_graph>(directed)] {
                              igraph_integer_t size = 0;
                              igraph_maximum_bipartite_matching(&g->graph, &g->sides, &size,
                                                                nullptr, &g->mates, nullptr, 0);
                              return static_cast<std::size_t>(size);
                          }});
#endif
}
