// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "common/networks.hpp"
#include "output/output_files.hpp"
#include "output/progress.hpp"

#include <boost/graph/network_io/write_network.hpp>
#include <boost/graph/random_network.hpp>

namespace bgl_match {
namespace {

template <class Value>
Value required(const std::optional<Value>& value, const std::string& flags)
{
    if (!value)
        throw usage_error("this model needs " + flags);
    return *value;
}

template <class Direction>
bg::random_network draw_classical(Direction direction, const std::string& model, std::size_t n,
                                  const command_line& flags, engine& rng)
{
    flags.forbid({"degrees", "in-degrees", "out-degrees", "rule",
                  model == "uniform" ? "probability" : "edges"},
                 model);
    const auto loops = flags.has("loops") ? bg::self_loops::allow : bg::self_loops::forbid;
    const auto mean = flags.number("mean-degree");
    if (mean)
        flags.forbid({"probability", "edges"}, "--mean-degree");
    const auto size = static_cast<double>(n);
    if (model == "uniform")
    {
        const double edges = std::round(mean.value_or(0) * size / (Direction::is_directed ? 1 : 2));
        return bg::uniform_model(direction, n,
                                 mean ? static_cast<std::size_t>(std::min(edges, 1e18))
                                      : required(flags.count("edges"), "--edges or --mean-degree"),
                                 rng, loops);
    }
    // An undirected loop adds two to a degree.
    const double options = size - 1 + (flags.has("loops") ? (Direction::is_directed ? 1 : 2) : 0);
    return bg::erdos_renyi_model(
        direction, n,
        mean ? *mean / std::max(options, 1.0)
             : required(flags.number("probability"), "--probability or --mean-degree"),
        rng, loops);
}

bg::random_network draw(const std::string& model, const command_line& flags)
{
    const bool classical = model == "erdos-renyi" || model == "uniform";
    if (!classical && model != "configuration" && model != "chung-lu")
        throw usage_error("MODEL must be erdos-renyi, uniform, configuration or chung-lu, not \"" +
                          model + '"');
    const std::size_t n = required(flags.count("vertices"), "--vertices");
    const bool directed = !flags.has("undirected");
    engine rng(flags.count("seed").value_or(1));
    if (classical)
        return directed ? draw_classical(boost::directedS(), model, n, flags, rng)
                        : draw_classical(boost::undirectedS(), model, n, flags, rng);

    flags.forbid({"probability", "edges", "mean-degree", "loops"}, model);
    const auto [in_law, out_law] = flags.degrees();
    const std::vector<std::size_t> out = bg::sample_degrees(n, out_law, rng);
    // One law gives both sequences the same degrees in another order, so that their sums agree.
    std::vector<std::size_t> in = flags.has("degrees") ? out : bg::sample_degrees(n, in_law, rng);
    bg::matching_detail::shuffle_items(in.data(), n, 1, rng);
    if (model == "chung-lu")
    {
        flags.forbid({"rule"}, model);
        return directed ? bg::chung_lu_model(in, out, rng) : bg::chung_lu_model(out, rng);
    }
    const bg::edge_rule rule =
        std::array{bg::edge_rule::erased, bg::edge_rule::simple, bg::edge_rule::multigraph}.at(
            flags.choice("rule", {"erased", "simple", "multigraph"}));
    return directed ? bg::configuration_model(in, out, rng, rule)
                    : bg::configuration_model(out, rng, rule);
}

} // namespace

int generate(const std::vector<std::string>& arguments)
{
    command_line flags(R"(Usage: bgl-match generate MODEL --vertices N [flags]

A random network, directed unless --undirected. The models and what they need:
  erdos-renyi     --probability or --mean-degree
  uniform         --edges or --mean-degree
  configuration   --degrees, or --in-degrees and --out-degrees
  chung-lu        the same, as expected degrees

Examples:
  bgl-match generate erdos-renyi -n 1000000 --mean-degree 4 | bgl-match control -
  bgl-match generate configuration -n 5000 --degrees power-law:2.5,2,100 --rule simple -o net.mtx
)");
    flags.add_value("vertices,n", "N", "the number of vertices");
    flags.add_value("edges,m", "M", "the number of edges");
    flags.add_value("probability,p", "P", "the chance of each edge");
    flags.add_value("mean-degree", "D", "if directed, the mean in-degree");
    flags.add_switch("loops", "allow self-loops in erdos-renyi and uniform");
    flags.add_degree_flags();
    flags.add_value(
        "rule", "NAME",
        "for loops and repeats in configuration: erased (default), simple or multigraph");
    flags.add_value("seed", "N", "the seed (default: 1)");
    flags.add_value("output,o", "FILE", "where to write (default: standard output)");
    flags.add_value("format", "NAME",
                    "edge-list or matrix-market (default: the second for FILE.mtx)");
    if (!flags.parse(arguments))
        return 0;

    const std::string path = flags.has("output") ? flags.text("output") : "-";
    const std::filesystem::path extension = std::filesystem::path(path).extension();
    const bool matrix = flags.has("format")
                            ? flags.choice("format", {"edge-list", "matrix-market"}) == 1
                            : extension == ".mtx";
    if (path == "-")
        flags.forbid({"json"}, "a network on standard output: add --output");
    if (extension == ".gz")
        throw usage_error("--output is not compressed: pipe standard output through gzip");
    bg::random_network network;
    try
    {
        network =
            with_progress("drawing", [&] { return draw(flags.only_operand("MODEL"), flags); });
    }
    catch (const std::invalid_argument& error)
    {
        throw usage_error(error.what());
    }
    output_files files;
    const auto write = [&] {
        files.write(path, [&](std::ostream& out) {
            (matrix ? bg::write_matrix_market : bg::write_edge_list)(out, network);
        });
    };
    if (path == "-")
        write();
    else
        with_progress("writing", write);
    files.commit();

    if (path == "-")
    {
        if (network.dropped_half_edges() + network.erased_edges() > 0)
            note("half-edges dropped: " + std::to_string(network.dropped_half_edges()) +
                 "; loops and repeats erased: " + std::to_string(network.erased_edges()));
        return 0;
    }
    report results;
    results.add("vertices", network.num_vertices());
    results.add("edges", network.num_edges());
    results.add("directed", network.is_directed());
    results.add("dropped_half_edges", network.dropped_half_edges());
    results.add("erased_edges", network.erased_edges());
    results.print(flags.has("json"));
    return 0;
}

} // namespace bgl_match
