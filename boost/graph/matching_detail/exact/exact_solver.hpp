// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_EXACT_SOLVER_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_EXACT_SOLVER_HPP

// Maximum matchings of compact graphs: push-relabel where there are sides, blossoms elsewhere.

#include <boost/graph/matching_detail/exact/alternating_forest.hpp>
#include <boost/graph/matching_detail/exact/push_relabel.hpp>
#include <boost/graph/matching_detail/heuristic/karp_sipser_kernel.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

template <class Index>
core_flags flag_non_isolated(const compact_graph<Index>& g)
{
    return matching_detail::flag_core(g, [&](Index v) { return g.degree(v); });
}

/// Grows `matching` within the core, until it has `goal` pairs or is maximum.
template <class Index>
void grow_in_core(const compact_graph<Index>& g, compact_matching<Index>& matching,
                  const core_flags& in_core, std::size_t goal)
{
    if (matching.size == goal)
        return;
    if (g.has_sides())
        push_relabel<Index>(g, matching, in_core).grow_to(goal);
    else
        alternating_forest<Index>(g, matching, in_core).grow_to(goal);
}

/// Phase one of Karp-Sipser is never wrong, so only the core is searched, and only up to the bound.
template <class Index>
void make_maximum(const compact_graph<Index>& g, compact_matching<Index>& empty)
{
    core_flags in_core;
    const std::size_t bound =
        karp_sipser_kernel<Index, best_choices>(g, empty, 0, {}).run(in_core).upper_bound;
    matching_detail::grow_in_core(g, empty, in_core, bound);
}

/// Makes any matching maximum, such that every matched node stays matched.
template <class Index>
void augment_to_maximum(const compact_graph<Index>& g, compact_matching<Index>& matching)
{
    const core_flags in_core = matching_detail::flag_non_isolated(g);
    const std::size_t bound =
        matching.size + matching_detail::missing_pairs_bound(g, matching, in_core);
    buffer<Index> before(g.size);
    std::copy(matching.mate.begin(), matching.mate.end(), before.begin());
    matching_detail::grow_in_core(g, matching, in_core, bound);
    // Push-relabel may leave a bidder out. It takes its old mate back, and so does whoever that
    // displaces, until the loser is a node that was free to begin with.
    for (Index start = 0; start < g.size; ++start)
    {
        for (Index v = start; matching.is_free(v) && before[v] != no_node<Index>;)
        {
            matching.mate[v] = before[v];
            v = std::exchange(matching.mate[before[v]], v);
            matching.mate[v] = no_node<Index>;
        }
    }
}

/// May change `matching`.
template <class Index>
bool has_augmenting_path(const compact_graph<Index>& g, compact_matching<Index>& matching)
{
    const core_flags in_core = matching_detail::flag_non_isolated(g);
    if (g.has_sides())
        return push_relabel<Index>(g, matching, in_core).can_grow();
    const std::size_t size = matching.size;
    alternating_forest<Index>(g, matching, in_core).grow_to(size + 1);
    return matching.size > size;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_EXACT_SOLVER_HPP
