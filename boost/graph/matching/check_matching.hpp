// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_CHECK_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_CHECK_MATCHING_HPP

#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching_detail/exact/exact_solver.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>

namespace boost { namespace graph {

/// Each word implies those before it, `invalid` apart.
enum class matching_quality { invalid, valid, maximal, maximum };

namespace matching_detail {

template <class Index>
bool is_maximal(const compact_graph<Index>& g, const compact_matching<Index>& matching)
{
    for (Index u = g.first_right; u < g.size; ++u)
    {
        if (!matching.is_free(u))
            continue;
        for (const Index v : g.neighbours(u))
            if (matching.is_free(v))
                return false;
    }
    return true;
}

} // namespace matching_detail

/// The best word that holds for the matching in `mate`, a readable property map from vertices to
/// vertices. Every pair must be an edge of `g`; `mate` may hold any values at all. O(m log n).
///
/// The other requirements and errors are those of `karp_sipser_matching`.
template <class Graph, class MateMap, class IndexMap>
matching_quality check_matching(const Graph& g, MateMap mate, IndexMap index)
{
    return matching_detail::with_compact_graph<matching_quality,
                                               matching_detail::readable_mates<Graph, MateMap>>(
        g, index, [&](const auto& numbering, const auto& compact) {
            matching_detail::compact_matching<decltype(compact.size)> matching(compact.size);
            if (!matching_detail::try_read_mates(numbering, compact, mate, matching).empty())
                return matching_quality::invalid;
            if (!matching_detail::is_maximal(compact, matching))
                return matching_quality::valid;
            return matching_detail::has_augmenting_path(compact, matching)
                       ? matching_quality::maximal
                       : matching_quality::maximum;
        });
}

template <class Graph, class MateMap>
matching_quality check_matching(const Graph& g, MateMap mate)
{
    return graph::check_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_CHECK_MATCHING_HPP
