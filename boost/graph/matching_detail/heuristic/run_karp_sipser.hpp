// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_RUN_KARP_SIPSER_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_RUN_KARP_SIPSER_HPP

// Runs both phases of Karp-Sipser (see karp_sipser_kernel.hpp), and derives its counts and bound.

#include <boost/graph/matching_detail/heuristic/core_bound.hpp>
#include <boost/graph/matching_detail/heuristic/karp_sipser_kernel.hpp>
#include <boost/range/irange.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

/// What a run proves and counts. The fields are those of the public `karp_sipser_result`.
struct karp_sipser_counts
{
    std::size_t upper_bound = 0;
    std::size_t phase_one_size = 0;
    std::size_t phase_one_unmatched = 0;
    std::size_t core_size = 0;
};

/// Completes `matching`, and flags the core in `in_core`. Pairs that it already has must be from
/// phase one, and their nodes must have no edges in `g`. With `one_sided`, only right nodes are
/// chosen for their degree. The core and its counts do not depend on the order of the leaves.
template <class Index, class Choices, class Team = one_thread>
karp_sipser_counts run_karp_sipser(const compact_graph<Index>& g, compact_matching<Index>& matching,
                                   bool one_sided, Choices choices, node_flags& in_core,
                                   const Team& team = {})
{
    using cells = typename Team::cells;
    remaining_degrees<Index, cells> degrees(g, team);
    const auto is_leaf = [&](Index v) { return degrees.is_leaf(v); };
    const auto is_live = [&](Index v) { return degrees.is_live(v); };
    const auto run_phase = [&](auto is_start, Index ceiling) {
        team.split(Index{0}, g.size, [&](auto, Index first, Index last) {
            // A thread gets the same share of each side. Otherwise one thread would start from the
            // tails and another from the heads of the same vertices, and they would keep colliding.
            const auto share_of = [&](Index begin, Index end) {
                const auto at = [&](Index v) {
                    return begin +
                           static_cast<Index>(static_cast<double>(v) / static_cast<double>(g.size) *
                                              static_cast<double>(end - begin));
                };
                return boost::irange(at(first), at(last));
            };
            const auto left = share_of(0, one_sided ? 0 : g.first_right);
            const auto right = share_of(g.first_right, g.size);
            buffer<Index> nodes(left.size() + right.size());
            array_writer<Index> found{nodes.data()};
            for (const auto& side : {left, right})
                for (const Index v : side)
                    found.push_if(is_start(v), v);
            const auto count = static_cast<std::size_t>(found.end - nodes.data());
            degree_buckets<Index, cells> buckets(degrees, std::move(nodes), count, ceiling,
                                                 Choices::in_order);
            remaining_graph<Index, cells> rest{g, matching, degrees, std::move(buckets)};
            matching_detail::match_queued_nodes(rest, one_sided, choices);
            cells::add(matching.size, rest.pairs);
        });
    };

    karp_sipser_counts result;
    if (g.size == 0)
        return result;
    run_phase(is_leaf, 1); // The first ceiling is the least degree that a start can have.
    result.upper_bound = result.phase_one_size = matching.size;
    in_core = matching_detail::flag_nodes(g, is_live, team);
    result.core_size = static_cast<std::size_t>(
        std::count(in_core.begin() + g.first_vertex(), in_core.end(), true));
    const std::size_t counted_per_pair = g.shape == graph_shape::directed ? 1 : 2;
    result.phase_one_unmatched =
        g.size - g.first_vertex() - result.core_size - counted_per_pair * matching.size;
    if (result.core_size == 0)
        return result;

    run_phase(is_live, 2); // Phase one has left no leaf to choose.
    // A maximal matching of the core is at least half as large as a maximum one.
    result.upper_bound =
        matching.size + (std::min)(matching_detail::missing_pairs_bound(g, matching, in_core),
                                   matching.size - result.phase_one_size);
    return result;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_RUN_KARP_SIPSER_HPP
