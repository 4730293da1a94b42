// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_MAXIMUM_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_MAXIMUM_MATCHING_HPP

#include <boost/graph/matching/as_bipartite.hpp>
#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching/matching_result.hpp>
#include <boost/graph/matching_detail/exact/exact_solver.hpp>
#include <boost/graph/matching_detail/exact/first_fit.hpp>
#include <boost/graph/matching_detail/exact/short_paths.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>

namespace boost { namespace graph {

namespace matching_detail {

// Easy graphs are matched where they stand, in less time than it takes to read them.
template <class Graph, class Numbering, class MateMap>
optional<std::size_t> try_shortcut(const directed_reading<Graph>&, const Numbering& numbering,
                                   MateMap mate)
{
    return matching_detail::try_short_paths(numbering, mate);
}

template <class Graph, class Numbering, class MateMap>
optional<std::size_t> try_shortcut(const undirected_reading<Graph>&, const Numbering& numbering,
                                   MateMap mate)
{
    return matching_detail::try_first_fit(numbering, mate);
}

// The other readings must see every edge, to check its sides or to mirror it.
template <class Reading, class Numbering, class MateMap>
optional<std::size_t> try_shortcut(const Reading&, const Numbering&, MateMap)
{
    return none;
}

} // namespace matching_detail

/// A maximum matching: unless the graph is easy, Karp-Sipser's, completed by a search of the core
/// alone. Usually close to linear; at worst O(nm) where there are sides, and O(nm log n) elsewhere.
///
/// Requirements and errors are those of `karp_sipser_matching`.
template <class Graph, class MateMap, class IndexMap>
matching_result maximum_matching(const Graph& g, MateMap mate, IndexMap index)
{
    return matching_detail::with_numbering<matching_result,
                                           matching_detail::writable_mates<Graph, MateMap>>(
        g, index, [&](const auto& reading, auto& numbering) {
            if (const auto size = matching_detail::try_shortcut(reading, numbering, mate))
                return matching_result{*size, *size};
            return matching_detail::find_matching(
                reading, numbering, mate, [](const auto& compact, auto& matching) {
                    matching_detail::make_maximum(compact, matching);
                    return matching_result{matching.size, matching.size};
                });
        });
}

template <class Graph, class MateMap>
matching_result maximum_matching(const Graph& g, MateMap mate)
{
    return graph::maximum_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_MAXIMUM_MATCHING_HPP
