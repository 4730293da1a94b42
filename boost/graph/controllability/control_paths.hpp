// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_CONTROL_PATHS_HPP
#define BOOST_GRAPH_CONTROLLABILITY_CONTROL_PATHS_HPP

#include <boost/graph/controllability/detail/system_graph.hpp>

#include <utility>
#include <vector>

namespace boost { namespace graph {

/// A directed matching as paths that together hold every vertex once, each along its arcs.
template <class Vertex>
struct path_cover
{
    std::vector<std::vector<Vertex>> stems;  ///< Each starts at an unmatched vertex.
    std::vector<std::vector<Vertex>> cycles; ///< The last vertex has an arc to the first.
};

/// The stems and cycles of the directed matching in `mate`. O(n + m).
///
/// Requirements and errors are those of `inputs_from_matching`.
template <class Graph, class MateMap, class IndexMap>
path_cover<matching_detail::vertex_of_t<Graph>> control_paths(const Graph& g, MateMap mate,
                                                              IndexMap index)
{
    using vertex_type = matching_detail::vertex_of_t<Graph>;
    return matching_detail::with_compact_graph<path_cover<vertex_type>,
                                               matching_detail::readable_mates<Graph, MateMap>>(
        graph::as_directed(g), index, [&](const auto& numbering, const auto& compact) {
            const auto matching = matching_detail::read_mates(numbering, compact, mate);
            const std::size_t n = compact.first_right;
            std::vector<bool> covered(n);
            const auto follow = [&](std::size_t v) {
                std::vector<vertex_type> path;
                // A free tail's mate is the largest index, which stays out of range.
                for (; v < n && !covered[v]; v = matching.mate[v] - n)
                {
                    covered[v] = true;
                    path.push_back(numbering.vertex(v));
                }
                return path;
            };
            path_cover<vertex_type> cover;
            for (auto head = compact.first_right; head < compact.size; ++head)
                if (matching.is_free(head))
                    cover.stems.push_back(follow(head - n));
            for (std::size_t v = 0; v < n; ++v)
                if (!covered[v])
                    cover.cycles.push_back(follow(v));
            return cover;
        });
}

template <class Graph, class MateMap>
path_cover<matching_detail::vertex_of_t<Graph>> control_paths(const Graph& g, MateMap mate)
{
    return graph::control_paths(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_CONTROLLABILITY_CONTROL_PATHS_HPP
