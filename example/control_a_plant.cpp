// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// The program of doc/controllability.md, on the network of data/plant.csv.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/controllability.hpp>
#include <boost/graph/reverse_graph.hpp>

#include <iostream>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    enum : unsigned {
        boiler,
        turbine,
        condenser,
        generator,
        pump,
        valve,
        grid,
        lights,
        thermostat,
        cooler
    };
    const char* const name[] = {"boiler",     "turbine", "condenser", "generator",  "pump",
                                "fuel valve", "grid",    "lights",    "thermostat", "cooler"};
    const std::vector<std::pair<unsigned, unsigned>> arcs = {
        {boiler, turbine},    {turbine, condenser}, {turbine, generator}, {condenser, pump},
        {pump, boiler},       {valve, boiler},      {generator, grid},    {generator, lights},
        {thermostat, cooler}, {cooler, thermostat}, {cooler, condenser}};
    const boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS> g(arcs.begin(),
                                                                                   arcs.end(), 10);

    const auto plan = bg::minimum_inputs(g);
    for (const auto& entry : plan.input_matrix)
        std::cout << "input " << entry.second << " -> " << name[entry.first] << '\n';

    const auto drivers_only = std::vector<std::pair<std::size_t, std::size_t>>(
        plan.input_matrix.begin(), plan.input_matrix.end() - 1);
    std::cout << std::boolalpha
              << "whole plan: " << bg::is_structurally_controllable(g, plan.input_matrix) << '\n'
              << "drivers only: " << bg::is_structurally_controllable(g, drivers_only) << '\n';

    for (const std::size_t v : bg::minimum_actuated_vertices(g))
        std::cout << "actuate " << name[v] << '\n';

    std::vector<bg::driver_role> role(num_vertices(g));
    bg::classify_vertices(g, role.data());
    std::cout << "the valve is always a driver: " << (role[valve] == bg::driver_role::always)
              << '\n';

    std::cout << "the valve alone controls " << bg::controllable_dimension(g, {{valve, 0}})
              << " dimensions\n";

    std::vector<char> allowed(num_vertices(g));
    for (const unsigned v : {valve, thermostat, generator, grid})
        allowed[v] = 1;
    for (const auto& entry : bg::minimum_inputs_among(g, allowed.data()).input_matrix)
        std::cout << "input " << entry.second << " -> " << name[entry.first] << '\n';

    std::vector<bg::removal_effect> effect(num_vertices(g));
    bg::classify_removals(g, effect.data());
    for (std::size_t v = 0; v < effect.size(); ++v)
        if (effect[v] == bg::removal_effect::indispensable)
            std::cout << "indispensable: " << name[v] << '\n';

    for (const std::size_t v : bg::minimum_actuated_vertices(boost::make_reverse_graph(g)))
        std::cout << "measure " << name[v] << '\n';
}
