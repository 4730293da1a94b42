// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_AS_BIPARTITE_HPP
#define BOOST_GRAPH_MATCHING_AS_BIPARTITE_HPP

#include <boost/graph/matching_detail/front/map_requirements.hpp>
#include <boost/graph/matching_detail/front/reading.hpp>

#include <utility>

namespace boost { namespace graph {

namespace matching_detail {

template <class Graph, class SideMap,
          std::enable_if_t<is_bool_map<SideMap, vertex_of_t<Graph>>, int> = 0>
bipartite_reading<Graph, SideMap> with_sides(graph_handle<Graph> g, SideMap is_right)
{
    return {std::move(g), is_right, false};
}

/// Returns a sound reading, so that the algorithm which gets it adds no errors of its own.
template <class Graph, class SideMap,
          std::enable_if_t<!is_bool_map<SideMap, vertex_of_t<Graph>>, int> = 0>
bipartite_reading<Graph, static_property_map<bool>> with_sides(graph_handle<Graph> g, SideMap)
{
    static_assert(is_bool_map<SideMap, vertex_of_t<Graph>>,
                  "is_right must be a readable property map from vertices to bool");
    return {std::move(g), static_property_map<bool>(false), false};
}

} // namespace matching_detail

/// Reads `g` as undirected, with sides given by `is_right`, a readable property map from vertices
/// to bool. An algorithm that meets an edge within a side, or a self-loop, throws
/// `std::invalid_argument`. Lifetimes are as for `as_undirected`.
template <class Graph, class SideMap>
auto as_bipartite(const Graph& g, SideMap is_right)
{
    return matching_detail::with_sides(matching_detail::handle_of(g), is_right);
}

template <class Graph, class SideMap, matching_detail::if_ownable<Graph> = 0>
auto as_bipartite(Graph&& g, SideMap is_right)
{
    return matching_detail::with_sides(matching_detail::handle_of(std::forward<Graph>(g)),
                                       is_right);
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_AS_BIPARTITE_HPP
