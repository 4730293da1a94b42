// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "commands.hpp"
#include "common/degree_laws.hpp"
#include "common/networks.hpp"
#include "output/progress.hpp"

#include <boost/graph/random_network/in_degree_sequence.hpp>
#include <boost/graph/random_network/out_degree_sequence.hpp>

namespace bgl_match {
namespace {

using bg::degree_distribution;

degree_laws degrees_of(const bg::network& network)
{
    const graph_type& g = network.graph;
    if (network.directed)
        return {degree_distribution::from_degrees(bg::in_degree_sequence(g)),
                degree_distribution::from_degrees(bg::out_degree_sequence(g))};
    // An undirected matching ignores loops, so they do not count.
    std::vector<std::size_t> degrees = bg::out_degree_sequence(g);
    for (const auto& e : boost::make_iterator_range(edges(g)))
        if (source(e, g) == target(e, g))
            --degrees[source(e, g)];
    return {degree_distribution::from_degrees(degrees), degree_distribution::from_degrees(degrees)};
}

} // namespace

int predict(const std::vector<std::string>& arguments)
{
    command_line flags(R"(Usage: bgl-match predict [FILE] [flags]

The share of vertices left unmatched in a large random network with the given degrees, or with
those of FILE, whose own share is then given too. If directed, that is the share of drivers.

Examples:
  bgl-match predict --degrees poisson:4
  bgl-match predict --in-degrees regular:4 --out-degrees 2:0.8,12:0.2
  bgl-match predict web.csv
)");
    add_degree_flags(flags);
    flags.add_algorithm_flags();
    flags.add_reading_flags();
    if (!flags.parse(arguments))
        return 0;

    report results;
    bool directed = !flags.has("undirected");
    degree_laws laws;
    if (flags.operands().empty())
    {
        laws = laws_from(flags);
    }
    else
    {
        flags.forbid({"degrees", "in-degrees", "out-degrees"}, "a FILE");
        const std::string& path = flags.only_operand("FILE");
        const bg::network network = load(path, flags);
        require_system(network, path);
        directed = network.directed;
        laws = degrees_of(network);
        describe(network, results);
        std::optional<engine> rng = engine_from(flags);
        const found_matching found = with_progress("matching", [&] {
            return find_matching(network.graph, directed, flags.algorithm(), rng);
        });
        results.add("observed", static_cast<double>(
                                    std::count(found.mate.begin(), found.mate.end(), no_vertex)) /
                                    static_cast<double>(found.mate.size()));
    }
    results.add("mean_degree", laws.in.mean());
    for (const bg::matching_algorithm algorithm : flags.algorithms())
    {
        if (flags.has("algorithm") ? algorithm != flags.algorithm()
                                   : !suits_any_network(algorithm, directed))
            continue;
        try
        {
            const progress line("predicting");
            results.add(key_of(algorithm), predicted_share(laws, directed, algorithm));
        }
        catch (const std::invalid_argument& error)
        {
            throw usage_error(error.what()); // A file's own degrees always fit together.
        }
    }
    results.print(flags.has("json"));
    return 0;
}

} // namespace bgl_match
