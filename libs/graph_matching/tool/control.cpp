// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "common/networks.hpp"
#include "output/control_files.hpp"
#include "output/output_files.hpp"
#include "output/progress.hpp"

#include <boost/graph/controllability/control_profile.hpp>
#include <boost/graph/controllability/inputs_from_matching.hpp>
#include <boost/graph/random_network/in_degree_sequence.hpp>
#include <boost/graph/random_network/out_degree_sequence.hpp>

int bgl_match::control(const std::vector<std::string>& arguments)
{
    command_line flags(R"(Usage: bgl-match control FILE [flags]

How many inputs control the network, and where. An arc u -> v says that u influences v.
The count is exact, unless --algorithm names a heuristic; its proven range is given then.

Examples:
  bgl-match control web.csv --drivers drivers.csv --picture web.dot
  bgl-match control A.mtx --transpose --input-matrix B.mtx
  bgl-match control - --algorithm karp-sipser --json < huge.txt.gz
)");
    flags.add_algorithm_flags();
    flags.add_value("drivers", "FILE", "write the drivers and their inputs (CSV)");
    flags.add_value("roles", "FILE",
                    "write whether each vertex is always, sometimes or never unmatched (CSV)");
    flags.add_value("edge-roles", "FILE",
                    "write whether each arc is critical, ordinary or redundant (CSV)");
    flags.add_value("input-matrix", "FILE", "write the pattern of B (Matrix Market)");
    flags.add_value("picture", "FILE", "write a picture of drivers, stems and cycles (DOT)");
    flags.add_reading_flags();
    if (!flags.parse(arguments))
        return 0;

    const std::string& path = flags.only_operand("FILE");
    const bg::network network = load(path, flags);
    require_system(network, path);
    std::optional<engine> rng = engine_from(flags);
    const found_matching found = with_progress(
        "matching", [&] { return find_matching(network.graph, true, flags.algorithm(), rng); });
    const plan_type plan = with_progress("placing inputs", [&] {
        return bg::inputs_from_matching(network.graph, found.mate.data());
    });

    output_files files(path);
    const auto write = [&](const char* flag, auto writer, const auto&... more) {
        if (flags.has(flag))
            with_progress("writing", [&] {
                files.write(flags.text(flag),
                            [&](std::ostream& out) { writer(out, network, more...); });
            });
    };
    write("drivers", write_drivers, plan);
    write("roles", write_vertex_roles);
    write("edge-roles", write_edge_roles);
    write("input-matrix", write_input_matrix, plan);
    write("picture", write_picture, plan, found.mate);

    report results;
    describe(network, results);
    const std::size_t n = network.names.size();
    const std::size_t fewest = std::min(n, std::max<std::size_t>(n - found.upper_bound, 1));
    results.add("algorithm", algorithm_names[static_cast<std::size_t>(flags.algorithm())]);
    results.add("matching_size", found.size);
    results.add("inputs", plan.num_inputs);
    results.add_to_json("upper_bound", found.upper_bound);
    results.add_to_json("inputs_lower_bound", fewest);
    if (flags.algorithm() == bg::matching_algorithm::maximum)
    {
        // Not control_profile, which would find the matching a second time.
        const auto zeros = [](const std::vector<std::size_t>& degrees) {
            return static_cast<std::size_t>(std::count(degrees.begin(), degrees.end(), 0));
        };
        const bg::input_profile profile = bg::matching_detail::profile_from(
            plan.num_inputs, zeros(bg::in_degree_sequence(network.graph)),
            zeros(bg::out_degree_sequence(network.graph)));
        results.add("sources", profile.sources);
        results.add("external_dilations", profile.external_dilations);
        results.add("internal_dilations", profile.internal_dilations);
    }
    else if (!flags.has("json"))
    {
        results.add("fewest_inputs", "proven to lie in " + std::to_string(fewest) + " to " +
                                         std::to_string(plan.num_inputs));
    }
    std::vector<std::string> wired;
    for (const auto& entry : plan.input_matrix)
        wired.push_back(network.names[entry.first]);
    const auto drivers_end = wired.begin() + static_cast<std::ptrdiff_t>(plan.num_inputs);
    results.add("drivers", std::vector(wired.begin(), drivers_end));
    results.add("also_on_input_1", std::vector(drivers_end, wired.end()));
    files.commit();
    if (!files.used_standard_output())
        results.print(flags.has("json"));
    return 0;
}
