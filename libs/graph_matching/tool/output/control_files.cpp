// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "control_files.hpp"

#include "output_files.hpp"

#include <boost/graph/controllability/classify_edges.hpp>
#include <boost/graph/controllability/classify_vertices.hpp>
#include <boost/graph/controllability/control_paths.hpp>

#include <array>
#include <ostream>

namespace bgl_match {
namespace {

namespace bg = boost::graph;

/// Graphviz reads backslash escapes and HTML entities even in quoted labels.
std::string dot_label(const std::string& name)
{
    std::string label = "\"";
    for (const char c : name)
    {
        if (c == '"' || c == '\\')
            label += '\\';
        if (c == '&')
            label += "&amp;";
        else if (c == '\n')
            label += "\\n";
        else
            label += c;
    }
    return label + '"';
}

} // namespace

void write_drivers(std::ostream& out, const bg::network& network, const plan_type& plan)
{
    out << "vertex,input\n";
    for (std::size_t input = 0; input < plan.num_inputs; ++input)
        out << csv_text(network.names[plan.drivers[input]]) << ',' << input + 1 << '\n';
}

void write_vertex_roles(std::ostream& out, const bg::network& network)
{
    constexpr std::array words = {"always", "sometimes", "never"};
    std::vector<bg::driver_role> roles(network.names.size());
    bg::classify_vertices(network.graph, roles.data());
    out << "vertex,role\n";
    for (std::size_t v = 0; v < roles.size(); ++v)
        out << csv_text(network.names[v]) << ',' << words.at(static_cast<std::size_t>(roles[v]))
            << '\n';
}

void write_edge_roles(std::ostream& out, const bg::network& network)
{
    constexpr std::array words = {"critical", "ordinary", "redundant"};
    const auto& g = network.graph;
    std::vector<bg::edge_role> roles(num_edges(g));
    const auto role = boost::make_iterator_property_map(roles.begin(), get(boost::edge_index, g));
    bg::classify_edges(g, role);
    out << "source,target,role\n";
    for (const auto& e : boost::make_iterator_range(edges(g)))
        out << csv_text(network.names[source(e, g)]) << ',' << csv_text(network.names[target(e, g)])
            << ',' << words.at(static_cast<std::size_t>(role[e])) << '\n';
}

void write_input_matrix(std::ostream& out, const bg::network& network, const plan_type& plan)
{
    out << "%%MatrixMarket matrix coordinate pattern general\n% B: a row for each vertex, in the "
           "order of --roles, and a column for each input\n"
        << network.names.size() << ' ' << plan.num_inputs << ' ' << plan.input_matrix.size()
        << '\n';
    for (const auto& [v, input] : plan.input_matrix)
        out << v + 1 << ' ' << input + 1 << '\n';
}

void write_picture(std::ostream& out, const bg::network& network, const plan_type& plan,
                   const std::vector<std::size_t>& mate)
{
    const auto& g = network.graph;
    std::vector<bool> on_cycle(mate.size());
    for (const auto& cycle : bg::control_paths(g, mate.data()).cycles)
        for (const std::size_t v : cycle)
            on_cycle[v] = true;
    out << "digraph control {\n  rankdir=LR\n  label=\"orange: inputs and drivers; blue: stems; "
           "green: cycles; grey: other arcs\"\n"
           "  node [style=filled, fillcolor=white]\n  edge [color=gray65]\n";
    for (std::size_t v = 0; v < mate.size(); ++v)
        out << "  v" << v << " [label=" << dot_label(network.names[v]) << "]\n";
    for (std::size_t input = 0; input < plan.num_inputs; ++input)
        out << "  v" << plan.drivers[input]
            << " [class=driver, fillcolor=\"#f5b461\", peripheries=2]\n"
            << "  u" << input + 1 << " [shape=box, fillcolor=\"#f5b461\"]\n";
    for (const auto& [v, input] : plan.input_matrix)
        out << "  u" << input + 1 << " -> v" << v
            << " [color=\"#d55e00\", style=dashed, penwidth=2]\n";
    for (const auto& e : boost::make_iterator_range(edges(g)))
    {
        const std::size_t v = target(e, g);
        out << "  v" << source(e, g) << " -> v" << v;
        if (mate[v] == source(e, g))
            out << (on_cycle[v] ? " [class=cycle, color=\"#009e73\""
                                : " [class=stem, color=\"#0072b2\"")
                << ", penwidth=3]";
        out << '\n';
    }
    out << "}\n";
}

} // namespace bgl_match
