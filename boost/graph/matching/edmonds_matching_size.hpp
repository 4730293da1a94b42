// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_EDMONDS_MATCHING_SIZE_HPP
#define BOOST_GRAPH_MATCHING_EDMONDS_MATCHING_SIZE_HPP

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching_detail/front/read_graph.hpp>
#include <boost/graph/max_cardinality_matching.hpp>

#include <cstddef>
#include <vector>

namespace boost { namespace graph {

namespace matching_detail {

template <class Index>
std::size_t run_bgl_edmonds(const compact_graph<Index>& g)
{
    if (g.size == 0)
        return 0;
    adjacency_list<vecS, vecS, undirectedS> copy(g.size);
    for (Index u = 0; u < g.size; ++u)
        for (const Index v : g.neighbours(u))
            if (u < v)
                add_edge(u, v, copy);
    std::vector<std::size_t> mate(g.size);
    edmonds_maximum_cardinality_matching(copy, mate.data());
    return matching_size(copy, mate.data());
}

} // namespace matching_detail

/// The size of a maximum matching by BGL's own Edmonds, in any reading: a yardstick, with that
/// algorithm's running time and its recursion. `maximum_matching` is the one to use.
///
/// Requirements and errors are those of `karp_sipser_matching`.
template <class Graph, class IndexMap>
std::size_t edmonds_matching_size(const Graph& g, IndexMap index)
{
    return matching_detail::with_compact_graph<std::size_t>(
        g, index,
        [](const auto&, const auto& compact) { return matching_detail::run_bgl_edmonds(compact); });
}

template <class Graph>
std::size_t edmonds_matching_size(const Graph& g)
{
    return graph::edmonds_matching_size(g, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_EDMONDS_MATCHING_SIZE_HPP
