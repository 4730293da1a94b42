// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_MAXIMUM_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_MAXIMUM_MATCHING_HPP

#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching/matching_result.hpp>
#include <boost/graph/matching_detail/exact/solve_in_place.hpp>

#include <cstddef>

namespace boost { namespace graph {

/// A maximum matching. It starts with cheap searches on `g` itself, and turns to dearer ones on a
/// copy only when those stop paying. Usually close to linear; at worst O(nm) where there are sides,
/// and O(nm log n) elsewhere.
///
/// Requirements and errors are those of `karp_sipser_matching`.
template <class Graph, class MateMap, class IndexMap>
matching_result maximum_matching(const Graph& g, MateMap mate, IndexMap index)
{
    const std::size_t size = matching_detail::find_maximum(g, mate, index).size;
    return {size, size};
}

template <class Graph, class MateMap>
matching_result maximum_matching(const Graph& g, MateMap mate)
{
    return graph::maximum_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_MAXIMUM_MATCHING_HPP
