// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_TWO_COLOURING_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_TWO_COLOURING_HPP

#include <boost/graph/matching_detail/front/read_graph.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

/// Sides for an undirected graph, by vertex index: 1 for right. Each component's first vertex goes
/// on the left. Throws on an odd cycle.
template <class Graph, class IndexMap>
std::vector<unsigned char> two_colour(const undirected_reading<Graph>& reading, IndexMap index)
{
    return matching_detail::with_compact_graph(
        reading, index, [](const auto& numbering, const auto& g) {
            using index_type = decltype(g.size);
            constexpr unsigned char uncoloured = 2;
            buffer<unsigned char> colour(g.size, uncoloured);
            buffer<index_type> queue(g.size);
            std::size_t head = 0;
            std::size_t tail = 0;
            for (index_type first = 0; first < g.size; ++first)
            {
                if (colour[first] != uncoloured)
                    continue;
                colour[first] = 0;
                for (queue[tail++] = first; head < tail; ++head)
                {
                    g.prefetch_queued(&queue[head], tail - head);
                    const index_type u = queue[head];
                    for (const index_type v : g.neighbours(u))
                    {
                        if (colour[v] == colour[u])
                            fail("one-sided Karp-Sipser needs two sides, but the edge " +
                                 numbering.name(u) + "-" + numbering.name(v) +
                                 " closes an odd cycle: read the graph with as_directed, or use "
                                 "karp_sipser_matching");
                        if (colour[v] != uncoloured)
                            continue;
                        colour[v] = colour[u] == 0 ? 1 : 0;
                        queue[tail++] = v;
                    }
                }
            }
            std::vector<unsigned char> by_index(
                static_cast<std::size_t>(num_vertices(numbering.graph())));
            for (index_type v = 0; v < g.size; ++v)
                by_index[numbering.index_of(numbering.vertex(v))] = colour[v];
            return by_index;
        });
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_TWO_COLOURING_HPP
