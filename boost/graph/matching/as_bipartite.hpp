// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_AS_BIPARTITE_HPP
#define BOOST_GRAPH_MATCHING_AS_BIPARTITE_HPP

#include <boost/graph/matching_detail/front/reading.hpp>
#include <boost/graph/matching_detail/front/requirements.hpp>

namespace boost { namespace graph {

/// Reads `g` as undirected, with sides given by `is_right`, a readable property map from vertices
/// to bool. An algorithm that meets an edge within a side, or a self-loop, throws
/// `std::invalid_argument`. `g` must outlive the result.
template <class Graph, class SideMap>
matching_detail::bipartite_reading<matching_detail::graph_of_t<Graph>, SideMap>
as_bipartite(const Graph& g, SideMap is_right)
{
    static_assert(
        std::is_constructible<bool, detected_t<matching_detail::get_result, SideMap,
                                               matching_detail::vertex_of_t<Graph>>>::value,
        "is_right must be a readable property map from vertices to bool");
    return {matching_detail::graph_of(g), is_right, false};
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_AS_BIPARTITE_HPP
