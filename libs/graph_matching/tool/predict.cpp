// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "common/networks.hpp"
#include "output/progress.hpp"

#include <boost/graph/random_network/in_degree_sequence.hpp>
#include <boost/graph/random_network/out_degree_sequence.hpp>

namespace bgl_match {
namespace {

using bg::degree_distribution;

std::pair<degree_distribution, degree_distribution> degrees_of(const bg::network& network)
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
    flags.add_degree_flags();
    flags.add_algorithm_flags();
    flags.add_reading_flags();
    if (!flags.parse(arguments))
        return 0;

    report results;
    bool directed = !flags.has("undirected");
    std::pair<degree_distribution, degree_distribution> laws;
    if (flags.operands().empty())
    {
        laws = flags.degrees();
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
    results.add("mean_degree", laws.first.mean());
    for (std::size_t i = 0; i < algorithm_names.size(); ++i)
    {
        const auto algorithm = static_cast<bg::matching_algorithm>(i);
        if (flags.has("algorithm")
                ? algorithm != flags.algorithm()
                : !directed && algorithm == bg::matching_algorithm::one_sided_karp_sipser)
            continue;
        const double fraction = with_progress("predicting", [&] {
            try
            {
                return directed
                           ? bg::asymptotic_unmatched_fraction(laws.first, laws.second, algorithm)
                           : bg::asymptotic_unmatched_fraction(laws.first, algorithm);
            }
            catch (const std::invalid_argument& error)
            {
                throw usage_error(error.what()); // A file's own degrees always fit together.
            }
        });
        const double scale =
            algorithm == bg::matching_algorithm::maximum ? 1e9 : 1e4; // The digits that hold.
        std::string key = algorithm_names[i];
        std::replace(key.begin(), key.end(), '-', '_');
        results.add(key, std::round(fraction * scale) / scale);
    }
    results.print(flags.has("json"));
    return 0;
}

} // namespace bgl_match
