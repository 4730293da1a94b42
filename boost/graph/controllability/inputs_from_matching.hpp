// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_INPUTS_FROM_MATCHING_HPP
#define BOOST_GRAPH_CONTROLLABILITY_INPUTS_FROM_MATCHING_HPP

#include <boost/graph/controllability/control_plan.hpp>
#include <boost/graph/controllability/detail/source_components.hpp>
#include <boost/graph/controllability/detail/system_graph.hpp>

#include <cstddef>
#include <vector>

namespace boost { namespace graph {

namespace matching_detail {

/// Wires only vertices for which `is_allowed` holds. That must be all unmatched ones, and some in
/// each source component.
template <class Numbering, class Index, class Predicate = any_vertex, class Team = one_thread>
control_plan<typename Numbering::vertex_type>
plan_inputs(const Numbering& numbering, const compact_graph<Index>& g,
            const compact_matching<Index>& matching, Predicate is_allowed = {},
            const Team& team = {})
{
    control_plan<typename Numbering::vertex_type> plan;
    const auto add_driver = [&](Index v) {
        plan.drivers.push_back(numbering.vertex(v));
        plan.input_matrix.emplace_back(numbering.vertex(v), plan.num_inputs++);
    };
    const Index n = g.first_right;
    buffer<bool> reached(n);
    for (Index v = 0; v < n; ++v)
    {
        reached[v] = matching.is_free(n + v);
        if (reached[v])
            add_driver(v);
    }
    // This search is far quicker than the one for components, and usually leaves it little to do.
    if (matching_detail::flag_influenced(g, reached, team) == n)
        return plan;
    const source_components<Index> sources(g, [&](Index v) { return !reached[v]; });
    std::vector<bool> wired(sources.first_vertex.size());
    for (Index v = 0; v < n; ++v)
    {
        if (sources.of[v] == no_node<Index> || wired[sources.of[v]] || !is_allowed(v))
            continue;
        wired[sources.of[v]] = true;
        if (plan.drivers.empty())
            add_driver(v);
        else
            plan.input_matrix.emplace_back(numbering.vertex(v), 0);
    }
    return plan;
}

} // namespace matching_detail

/// The plan that goes with any directed matching, a heuristic's too. O(n + m).
///
/// Throws `std::invalid_argument` if `mate` holds no matching of `as_directed(g)`. The other
/// requirements and errors are those of `minimum_inputs`.
template <class Graph, class MateMap, class IndexMap>
control_plan<matching_detail::vertex_of_t<Graph>> inputs_from_matching(const Graph& g, MateMap mate,
                                                                       IndexMap index)
{
    return matching_detail::with_compact_graph<control_plan<matching_detail::vertex_of_t<Graph>>,
                                               matching_detail::readable_mates<Graph, MateMap>>(
        graph::as_directed(g), index, [&](const auto& numbering, const auto& compact) {
            return matching_detail::plan_inputs(
                numbering, compact, matching_detail::read_mates(numbering, compact, mate));
        });
}

template <class Graph, class MateMap>
control_plan<matching_detail::vertex_of_t<Graph>> inputs_from_matching(const Graph& g, MateMap mate)
{
    return graph::inputs_from_matching(g, mate, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_CONTROLLABILITY_INPUTS_FROM_MATCHING_HPP
