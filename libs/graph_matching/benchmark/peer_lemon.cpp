// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "peers.hpp"

#ifdef HAVE_LEMON
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <memory>
#endif

void benchmark::add_lemon_matching([[maybe_unused]] std::vector<contender>& contenders,
                                   [[maybe_unused]] const edge_list& undirected)
{
#ifdef HAVE_LEMON
    const auto g = std::make_shared<lemon::SmartGraph>();
    for (std::size_t v = 0; v < undirected.vertices; ++v)
        g->addNode();
    for (const auto& [u, v] : undirected.edges)
        if (u != v)
            g->addEdge(g->nodeFromId(static_cast<int>(u)), g->nodeFromId(static_cast<int>(v)));
    contenders.push_back({"LEMON", [g] {
                              lemon::MaxMatching<lemon::SmartGraph> solver(*g);
                              solver.run();
                              return static_cast<std::size_t>(solver.matchingSize());
                          }});
#endif
}
