// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_SUPPORT_MINIMAL_GRAPH_HPP
#define BOOST_GRAPH_MATCHING_TEST_SUPPORT_MINIMAL_GRAPH_HPP

#include "sample_graphs.hpp"

#include <boost/graph/graph_traits.hpp>

#include <list>

namespace user {

/// Models VertexListGraph and IncidenceGraph, has `null_vertex()`, and offers nothing else.
struct minimal_graph
{
    using vertex_descriptor = int;
    using edge_descriptor = std::pair<int, int>;
    using vertex_iterator = std::list<int>::const_iterator;
    using out_edge_iterator = std::list<edge_descriptor>::const_iterator;
    using vertices_size_type = unsigned;
    using degree_size_type = unsigned;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::allow_parallel_edge_tag;
    struct traversal_category : boost::vertex_list_graph_tag, boost::incidence_graph_tag
    {};

    static int null_vertex() { return -7; }

    /// Vertex v of the sample is called 100 + v.
    explicit minimal_graph(const support::sample& s) : rows(s.n)
    {
        for (std::size_t v = 0; v < s.n; ++v)
            names.push_back(100 + static_cast<int>(v));
        for (const support::edge& e : s.edges)
            rows[e.first].emplace_back(100 + static_cast<int>(e.first),
                                       100 + static_cast<int>(e.second));
    }

    const std::list<edge_descriptor>& row(int v) const
    {
        return rows.at(static_cast<std::size_t>(v - 100));
    }

    std::list<int> names;
    std::vector<std::list<edge_descriptor>> rows;
};

inline auto vertices(const minimal_graph& g)
{
    return std::make_pair(g.names.begin(), g.names.end());
}
inline unsigned num_vertices(const minimal_graph& g)
{
    return static_cast<unsigned>(g.names.size());
}
inline auto out_edges(int v, const minimal_graph& g)
{
    return std::make_pair(g.row(v).begin(), g.row(v).end());
}
inline unsigned out_degree(int v, const minimal_graph& g)
{
    return static_cast<unsigned>(g.row(v).size());
}
inline int source(std::pair<int, int> e, const minimal_graph&)
{
    return e.first;
}
inline int target(std::pair<int, int> e, const minimal_graph&)
{
    return e.second;
}

} // namespace user

#endif // BOOST_GRAPH_MATCHING_TEST_SUPPORT_MINIMAL_GRAPH_HPP
