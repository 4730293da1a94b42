// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_IS_STRUCTURALLY_CONTROLLABLE_HPP
#define BOOST_GRAPH_CONTROLLABILITY_IS_STRUCTURALLY_CONTROLLABLE_HPP

#include <boost/graph/controllability/detail/system_graph.hpp>
#include <boost/graph/matching_detail/front/caller_values.hpp>

#include <algorithm>
#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost { namespace graph {

namespace matching_detail {

template <class Index>
bool wires_reach_all(const compact_graph<Index>& g, const edge_ends<Index>& wires)
{
    buffer<bool> reached(g.first_right, false);
    for (std::size_t at = 1; at < wires.size(); at += 2)
        reached[wires[at]] = true;
    return matching_detail::flag_influenced(g, reached) == g.first_right;
}

[[noreturn]] inline void fail_stray_wire(std::uint64_t input)
{
    fail("input " + std::to_string(input) + " is wired to a vertex that is not in the graph");
}

/// `entries` are (input, vertex), sorted by input.
template <class Numbering, class Index, class Entries>
bool meets_lin_conditions(const Numbering& numbering, const compact_graph<Index>& g,
                          const Entries& entries)
{
    edge_ends<Index> wires;
    Index inputs = 0;
    for (std::size_t i = 0; i < entries.size(); ++i)
    {
        if (i == 0 || entries[i].first != entries[i - 1].first)
            ++inputs;
        if (!numbering.contains(entries[i].second))
            matching_detail::fail_stray_wire(entries[i].first);
        matching_detail::add_ends(wires, inputs - 1, numbering.number(entries[i].second));
    }
    if (!matching_detail::wires_reach_all(g, wires))
        return false;
    const compact_graph<Index> wired = matching_detail::with_inputs(g, inputs, wires);
    compact_matching<Index> matching(wired.size);
    matching_detail::make_maximum(wired, matching);
    return matching.size == g.first_right;
}

} // namespace matching_detail

/// Whether (A, B) is controllable for almost all values of its non-zeros. By Lin's theorem, that is
/// when every vertex can be reached from an input and a matching of arcs and wires covers them all.
///
/// `input_matrix` is a forward range of (vertex, input) pairs; repeats and unused inputs are
/// allowed. A negative input or a vertex outside `g` throws `std::invalid_argument`. The cost and
/// the other requirements are those of `minimum_inputs`.
template <
    class Graph, class IndexMap,
    class InputMatrix = std::vector<std::pair<matching_detail::vertex_of_t<Graph>, std::size_t>>>
bool is_structurally_controllable(const Graph& g, const InputMatrix& input_matrix, IndexMap index)
{
    using vertex_type = matching_detail::vertex_of_t<Graph>;
    std::vector<std::pair<std::uint64_t, vertex_type>> entries;
    for (const auto& entry : matching_detail::elements_of(input_matrix))
    {
        static_assert(std::is_integral<std::decay_t<decltype(entry.second)>>::value,
                      "input_matrix must hold pairs of a vertex and an integer");
        if (matching_detail::is_negative(entry.second))
            matching_detail::fail("an input has the negative number " +
                                  std::to_string(entry.second));
        if (!matching_detail::fits_descriptor<vertex_type>(entry.first))
            matching_detail::fail_stray_wire(static_cast<std::uint64_t>(entry.second));
        entries.emplace_back(static_cast<std::uint64_t>(entry.second),
                             static_cast<vertex_type>(entry.first));
    }
    std::sort(entries.begin(), entries.end(),
              [](const auto& a, const auto& b) { return a.first < b.first; });
    return matching_detail::with_compact_graph<bool>(
        graph::as_directed(g), index,
        [&](const auto& numbering, const auto& compact) {
            return matching_detail::meets_lin_conditions(numbering, compact, entries);
        },
        entries.size());
}

template <class Graph, class InputMatrix =
                           std::vector<std::pair<matching_detail::vertex_of_t<Graph>, std::size_t>>>
bool is_structurally_controllable(const Graph& g, const InputMatrix& input_matrix)
{
    return graph::is_structurally_controllable(g, input_matrix, matching_detail::default_index(g));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_CONTROLLABILITY_IS_STRUCTURALLY_CONTROLLABLE_HPP
