// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "jobs/jobs.hpp"

#include <boost/program_options.hpp>

#include <cstdlib>
#include <iostream>
#include <map>

int main(int argc, char** argv)
try
{
    using namespace benchmark;
    namespace po = boost::program_options;
    const std::map<std::string, void (*)(const settings&)> known = {
        {"directed", match_directed},
        {"undirected", match_undirected},
        {"weights", weights},
        {"structured-weights", structured_weights},
        {"priorities", priorities},
        {"stages", stages},
        {"threads", on_threads},
        {"serial-share", serial_share},
        {"processes", on_processes},
        {"pattern", on_patterns},
        {"robustness", robustness},
        {"structure", structure},
        {"control", control},
        {"questions", questions},
        {"generate", generate},
        {"read", read_files},
        {"reach", reach}};
    std::vector<std::string> jobs = {"directed", "undirected", "threads",  "processes", "structure",
                                     "control",  "questions",  "generate", "read"};
    settings options;
    if (const char* folder = std::getenv("BGL_MATCH_NETWORKS"))
        options.networks = folder;

    po::options_description flags("Prints a table, separated by tabs. A ratio is a time over that "
                                  "of the first contender.\nFlags");
    const auto add = [&](const char* name, auto* value, const char* description) {
        flags.add_options()(name, value, description);
    };
    flags.add_options()("help", "show this text");
    add("jobs", po::value(&jobs)->multitoken(),
        "directed, undirected, threads, processes, structure, control, questions, generate, read; "
        "and, only if named, weights, structured-weights, priorities, stages, serial-share, "
        "pattern, robustness and reach");
    add("sizes", po::value(&options.sizes)->multitoken(),
        "numbers of vertices (default: the powers of ten from 10^3 to 10^7)");
    add("only", po::value(&options.only), "only inputs whose names contain this");
    add("networks", po::value(&options.networks),
        "the folder of real networks (default: BGL_MATCH_NETWORKS)");
    add("rounds", po::value(&options.rounds), "timed rounds (default: 5)");
    add("limit", po::value(&options.limit_seconds),
        "seconds after which a call is stopped (default: 30)");
    add("peers", po::value(&options.peers), "0 leaves out the slow matching peers");
    po::variables_map values;
    po::store(po::parse_command_line(argc, argv, flags), values);
    po::notify(values);
    if (values.count("help") != 0)
    {
        std::cout << flags;
        return 0;
    }
    for (const std::string& job : jobs)
        if (known.count(job) == 0)
            throw std::invalid_argument("unknown job " + job);
#ifndef __OPTIMIZE__
    throw std::logic_error("this build is not optimised; scripts/benchmark makes one that is");
#endif
    if (options.networks.empty())
        std::cerr << "The real networks are skipped: no folder was given.\n";
    print_heading();
    for (const std::string& job : jobs)
        known.at(job)(options);
    print_means();
}
catch (const std::exception& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
