// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "control_questions.hpp"

#include <boost/graph/controllability.hpp>

#include <map>

namespace bgl_match {
namespace {

std::vector<std::string> out_of_reach(const bg::network& network,
                                      const std::vector<listed_vertex>& list)
{
    std::vector<bool> reached(network.names.size());
    std::vector<std::size_t> pending;
    const auto reach = [&](std::size_t v) {
        if (!reached[v])
            pending.push_back(v);
        reached[v] = true;
    };
    for (const listed_vertex& entry : list)
        reach(entry.vertex);
    while (!pending.empty())
    {
        const auto heads = adjacent_vertices(pending.back(), network.graph);
        pending.pop_back();
        std::for_each(heads.first, heads.second, reach);
    }
    std::vector<std::string> names;
    for (std::size_t v = 0; v < reached.size(); ++v)
        if (!reached[v])
            names.push_back(network.names[v]);
    return names;
}

} // namespace

void add_given_inputs(const bg::network& network, const std::vector<listed_vertex>& list,
                      report& results)
{
    // An input is known by its number, or else by its one vertex.
    std::map<std::pair<bool, std::uint64_t>, std::size_t> inputs;
    std::vector<std::pair<std::size_t, std::size_t>> wires;
    for (const auto& [vertex, number] : list)
    {
        const std::pair key(number.has_value(), number.value_or(vertex));
        wires.emplace_back(vertex, inputs.try_emplace(key, inputs.size()).first->second);
    }
    const std::size_t dimension = bg::controllable_dimension(network.graph, wires);
    results.add("given_inputs", inputs.size());
    results.add("controllable_dimension", dimension);
    results.add("controllable", dimension == network.names.size());
    results.add("out_of_reach", out_of_reach(network, list));
}

bg::control_plan<std::size_t> plan_among(const bg::network& network,
                                         const std::vector<listed_vertex>& allowed)
{
    std::vector<bool> is_allowed(network.names.size());
    for (const listed_vertex& entry : allowed)
        is_allowed[entry.vertex] = true;
    try
    {
        return bg::minimum_inputs_among(
            network.graph, boost::make_iterator_property_map(
                               is_allowed.cbegin(), get(boost::vertex_index, network.graph)));
    }
    catch (const bg::matching_detail::no_allowed_plan& error)
    {
        throw std::runtime_error("the allowed vertices cannot control the network: " +
                                 error.with_name('"' + network.names[error.index] + '"'));
    }
}

std::vector<std::size_t> matching_behind(const bg::control_plan<std::size_t>& plan,
                                         const graph_type& g)
{
    std::vector<bool> is_driver(num_vertices(g));
    for (const std::size_t v : plan.drivers)
        is_driver[v] = true;
    std::vector<std::pair<std::size_t, std::size_t>> arcs;
    for (const auto& e : boost::make_iterator_range(edges(g)))
        if (!is_driver[target(e, g)])
            arcs.emplace_back(source(e, g), target(e, g));
    const graph_type rest(boost::edges_are_sorted, arcs.begin(), arcs.end(), num_vertices(g));
    std::optional<engine> no_engine;
    return find_matching(rest, true, bg::matching_algorithm::maximum, no_engine).mate;
}

} // namespace bgl_match
