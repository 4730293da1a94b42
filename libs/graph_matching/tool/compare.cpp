// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "common/networks.hpp"
#include "output/progress.hpp"

#include <boost/graph/matching/edmonds_matching_size.hpp>
#include <boost/graph/random_network/make_graph.hpp>
#include <boost/graph/random_network/rewire.hpp>

#include <chrono>
#include <filesystem>

namespace bgl_match {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> files_among(const std::vector<std::string>& operands)
{
    std::vector<std::string> files;
    for (const std::string& operand : operands)
    {
        std::vector<std::string> found;
        if (std::error_code ignored; !fs::is_directory(operand, ignored))
            found.push_back(operand);
        else
            for (const fs::directory_entry& entry : fs::directory_iterator(operand))
                if (entry.is_regular_file() && entry.path().filename().string().front() != '.')
                    found.push_back(entry.path());
        if (found.empty())
            throw std::runtime_error(operand + ": the folder holds no files");
        std::sort(found.begin(), found.end());
        files.insert(files.end(), found.begin(), found.end());
    }
    return files;
}

std::size_t unmatched(const bg::network& network, std::size_t pairs)
{
    return network.names.size() - (network.directed && !network.bipartite ? 1 : 2) * pairs;
}

double rounded(double value)
{
    return std::round(value * 100) / 100;
}

void add_rewired(const bg::network& network, std::uint64_t copies, engine seeded,
                 report::record& row)
{
    const graph_type once = network.directed ? graph_type() : edges_once(network.graph);
    const auto algorithm = network.directed ? bg::matching_algorithm::one_sided_karp_sipser
                                            : bg::matching_algorithm::karp_sipser;
    std::optional<engine> rng = seeded;
    double mean = 0;
    double squares = 0;
    for (std::uint64_t done = 1; done <= copies; ++done)
    {
        const bg::random_network copy = network.directed
                                            ? bg::rewire(network.graph, *rng)
                                            : bg::rewire(bg::as_undirected(once), *rng);
        const auto count =
            static_cast<double>(unmatched(network, find_matching(bg::make_graph<graph_type>(copy),
                                                                 network.directed, algorithm, rng)
                                                       .size));
        const double step = count - mean;
        mean += step / static_cast<double>(done);
        squares += step * (count - mean);
    }
    row.emplace_back("rewired", rounded(mean));
    row.emplace_back(
        "rewired_sd",
        copies > 1 ? report::value(rounded(std::sqrt(squares / static_cast<double>(copies - 1))))
                   : report::value());
}

report::record compare_one(const bg::network& network, const std::string& path,
                           const command_line& flags)
{
    report::record row = {{"network", fs::path(path).filename().string()},
                          {"vertices", network.names.size()},
                          {"arcs", num_edges(network.graph)}};
    report::record times;
    const auto measure = [&](std::string key, auto pairs) {
        std::replace(key.begin(), key.end(), '-', '_');
        row.emplace_back(key, report::value());
        times.emplace_back(key + "_ms", report::value());
        try
        {
            const auto start = std::chrono::steady_clock::now();
            row.back().second = unmatched(network, pairs());
            times.back().second = rounded(
                std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
                    .count());
        }
        catch (const std::invalid_argument&)
        {
            // An undirected network with an odd cycle has no one-sided result.
        }
    };
    for (std::size_t i = 0; i < algorithm_names.size(); ++i)
    {
        const auto algorithm = static_cast<bg::matching_algorithm>(i);
        std::optional<engine> rng = engine_from(flags);
        if (i == 0 || !flags.has("algorithm") || algorithm == flags.algorithm())
            measure(algorithm_names[i], [&] {
                return find_matching(network.graph, network.directed, algorithm, rng).size;
            });
    }
    if (flags.has("edmonds"))
        measure("edmonds", [&] {
            return network.directed ? bg::edmonds_matching_size(network.graph)
                                    : bg::edmonds_matching_size(bg::as_undirected(network.graph));
        });
    if (const std::uint64_t copies = flags.count("rewire").value_or(0))
        add_rewired(network, copies, engine(flags.count("seed").value_or(1)), row);
    row.insert(row.end(), times.begin(), times.end());
    return row;
}

} // namespace

int compare(const std::vector<std::string>& arguments)
{
    command_line flags(R"(Usage: bgl-match compare FILE... [flags]

The vertices that each algorithm leaves unmatched, in each file's own reading, and its time.
A folder stands for the files in it.

Examples:
  bgl-match compare web.csv --edmonds
  bgl-match compare networks/ --rewire 100
)");
    flags.add_algorithm_flags();
    flags.add_switch("edmonds", "also run BGL's Edmonds, which is slow");
    flags.add_value("rewire", "N",
                    "also give the mean and standard deviation over N rewired copies, by one-sided "
                    "Karp-Sipser (plain Karp-Sipser if undirected)");
    flags.add_bipartite_flag();
    flags.add_reading_flags();
    if (!flags.parse(arguments))
        return 0;
    if (flags.operands().empty())
        throw usage_error("expected at least one FILE");
    flags.count("rewire");

    report results;
    for (const std::string& path : files_among(flags.operands()))
    {
        const bg::network network = load(path, flags);
        results.add_row("networks", with_progress("comparing", [&] {
                            return compare_one(network, path, flags);
                        }));
    }
    if (!flags.has("json"))
        results.add("counts", std::string("unmatched vertices"));
    results.print(flags.has("json"));
    return 0;
}

} // namespace bgl_match
