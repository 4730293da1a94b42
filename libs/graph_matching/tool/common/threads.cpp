// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "threads.hpp"

#ifdef _OPENMP
#include <boost/graph/parallel_matching/karp_sipser_matching.hpp>
#include <boost/graph/parallel_matching/maximum_matching.hpp>
#endif

namespace bgl_match {
namespace {

#ifdef _OPENMP
constexpr bool has_openmp = true;
#else
constexpr bool has_openmp = false;
#endif

/// Why `algorithm` must run on one thread, or nothing if it need not.
std::string why_serial(bg::matching_algorithm algorithm, const command_line& flags)
{
    const bool is_karp_sipser = algorithm == bg::matching_algorithm::karp_sipser;
    if (is_karp_sipser && flags.has("seed"))
        return "it has no parallel form with --seed";
    if (!is_karp_sipser && algorithm != bg::matching_algorithm::maximum)
        return "it has no parallel form";
    return has_openmp ? "" : "this program was built without OpenMP";
}

} // namespace

found_matching find_matching_as_asked(const graph_type& g, bool directed,
                                      bg::matching_algorithm algorithm, const command_line& flags)
{
#ifdef _OPENMP
    if (flags.threads() > 1 && why_serial(algorithm, flags).empty())
    {
        const bg::threads team(flags.threads());
        std::vector<std::size_t> mate(num_vertices(g));
        const auto on = [&](const auto& reading) -> bg::matching_result {
            if (algorithm == bg::matching_algorithm::maximum)
                return bg::maximum_matching(team, reading, mate.data());
            return bg::karp_sipser_matching(team, reading, mate.data());
        };
        const bg::matching_result result = directed ? on(g) : on(bg::as_undirected(g));
        return {result.size, result.upper_bound, std::move(mate)};
    }
#endif
    std::optional<engine> rng = engine_from(flags);
    return find_matching(g, directed, algorithm, rng);
}

void note_idle_threads(bg::matching_algorithm algorithm, const command_line& flags)
{
    if (const std::string reason = why_serial(algorithm, flags);
        flags.threads() > 1 && !reason.empty())
        note("note: " + name_of(algorithm) + " runs on one thread, since " + reason);
}

} // namespace bgl_match
