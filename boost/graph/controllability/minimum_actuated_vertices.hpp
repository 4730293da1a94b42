// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_MINIMUM_ACTUATED_VERTICES_HPP
#define BOOST_GRAPH_CONTROLLABILITY_MINIMUM_ACTUATED_VERTICES_HPP

// After Pequito, Kar and Aguiar. The unmatched vertices must be actuated, and so must one vertex of
// each source component that holds none of them. So the best maximum matching is the one that
// spreads its unmatched vertices over the most source components. To find it, each such component
// gets a spare tail with arcs to all its vertices, and a maximum matching is augmented: real tails
// stay matched, and each spare tail that gets matched marks an unmatched vertex in its component.

#include <boost/graph/controllability/detail/source_components.hpp>
#include <boost/graph/controllability/detail/wiring.hpp>

#include <vector>

namespace boost { namespace graph {

namespace matching_detail {

template <class Index>
std::vector<bool> flag_actuated(const compact_graph<Index>& g,
                                const compact_matching<Index>& maximum)
{
    const Index n = g.first_right;
    const source_components<Index> sources(g, [](Index) { return true; });
    std::vector<bool> actuated(n);
    for (Index v = 0; v < n; ++v)
        actuated[v] = maximum.is_free(n + v);
    const auto is_actuated = [&](Index v) { return bool{actuated[v]}; };
    bool any_undriven = false;
    sources.for_each_undriven(is_actuated, [&](Index) { any_undriven = true; });
    if (!any_undriven)
        return actuated;

    wiring<Index> spare;
    spare.inputs = static_cast<Index>(sources.first_vertex.size());
    for (Index v = 0; v < n; ++v)
        if (sources.of[v] != no_node<Index>)
            matching_detail::add_ends(spare.wires, sources.of[v], v);
    const compact_graph<Index> wired = matching_detail::with_inputs(g, spare);
    compact_matching<Index> matching(wired.size);
    for (Index v = 0; v < n; ++v)
        if (!actuated[v])
            matching.add(maximum.mate[n + v], wired.first_right + v);
    matching_detail::augment_to_maximum(wired, matching);

    for (Index v = 0; v < n; ++v)
        actuated[v] = matching.mate[wired.first_right + v] >= n;
    sources.for_each_undriven(is_actuated, [&](Index v) { actuated[v] = true; });
    return actuated;
}

} // namespace matching_detail

/// The fewest vertices that make the network structurally controllable when each gets an input of
/// its own, in the order of `vertices(g)`. It costs up to two maximum matchings.
///
/// Requirements and errors are those of `minimum_inputs`.
template <class Graph, class IndexMap>
std::vector<matching_detail::vertex_of_t<Graph>> minimum_actuated_vertices(const Graph& g,
                                                                           IndexMap index)
{
    return matching_detail::with_maximum_matching<std::vector<matching_detail::vertex_of_t<Graph>>>(
        g, index, [](const auto& numbering, const auto& compact, const auto& matching) {
            const std::vector<bool> actuated = matching_detail::flag_actuated(compact, matching);
            std::vector<matching_detail::vertex_of_t<Graph>> result;
            for (std::size_t v = 0; v < actuated.size(); ++v)
                if (actuated[v])
                    result.push_back(numbering.vertex(v));
            return result;
        });
}

template <class Graph>
std::vector<matching_detail::vertex_of_t<Graph>> minimum_actuated_vertices(const Graph& g)
{
    return graph::minimum_actuated_vertices(g, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_CONTROLLABILITY_MINIMUM_ACTUATED_VERTICES_HPP
