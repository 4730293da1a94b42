// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_AUGMENT_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_AUGMENT_MATCHING_HPP

#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching/matching_result.hpp>
#include <boost/graph/matching_detail/exact/exact_solver.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>

namespace boost { namespace graph {

/// Grows the matching in `mate`, which may be empty, to a maximum one. Every matched vertex (every
/// matched tail and head) stays matched, though perhaps to another partner.
///
/// `mate` must be readable as well as writable. If it holds no matching of `g`, this throws
/// `std::invalid_argument` and leaves it untouched. All else is as for `maximum_matching`.
template <class Graph, class MateMap, class IndexMap>
matching_result augment_matching(const Graph& g, MateMap mate, IndexMap index)
{
    return matching_detail::with_compact_graph<matching_result,
                                               matching_detail::writable_mates<Graph, MateMap>,
                                               matching_detail::readable_mates<Graph, MateMap>>(
        g, index, [&](const auto& numbering, const auto& compact) {
            auto matching = matching_detail::read_mates(numbering, compact, mate);
            matching_detail::augment_to_maximum(compact, matching);
            matching_detail::write_mates(numbering, compact, matching, mate);
            return matching_result{matching.size, matching.size};
        });
}

template <class Graph, class MateMap>
matching_result augment_matching(const Graph& g, MateMap mate)
{
    return graph::augment_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_AUGMENT_MATCHING_HPP
