// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_CONTROLLABILITY_DETAIL_SYSTEM_GRAPH_HPP
#define BOOST_GRAPH_CONTROLLABILITY_DETAIL_SYSTEM_GRAPH_HPP

// A system is always read as directed: vertex v has the tail node v and the head node n + v.

#include <boost/graph/matching/as_directed.hpp>
#include <boost/graph/matching/as_undirected.hpp>
#include <boost/graph/matching_detail/exact/exact_solver.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>
#include <boost/graph/matching_detail/support/edge_ends.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// As `with_numbering`, but returns f(numbering, compact graph, a maximum matching of it).
template <class Result, class... Requirements, class Graph, class IndexMap, class Function>
Result with_maximum_matching(const Graph& g, IndexMap index, Function f)
{
    return matching_detail::with_compact_graph<Result, Requirements...>(
        graph::as_directed(g), index, [&](const auto& numbering, const auto& compact) {
            compact_matching<decltype(compact.size)> matching(compact.size);
            matching_detail::make_maximum(compact, matching);
            return f(numbering, compact, matching);
        });
}

/// `g` with a further tail for each input. `wires` are (input, vertex) pairs, and get sorted.
template <class Index>
compact_graph<Index> with_inputs(const compact_graph<Index>& g, Index inputs,
                                 edge_ends<Index>& wires)
{
    const Index n = g.first_right;
    matching_detail::sort_by_source(wires, inputs, [](Index, Index) { return true; });
    return matching_detail::build_from_arcs<Index>(
        n + inputs, n, g.offsets[n] + wires.size() / 2, [&](auto entry, auto end_row) {
            for (Index tail = 0; tail < n; ++tail)
            {
                for (const Index head : g.neighbours(tail))
                    entry(tail, head - n);
                end_row(tail);
            }
            std::size_t at = 0;
            for (Index input = 0; input < inputs; ++input)
            {
                for (; at < wires.size() && wires[at] == input; at += 2)
                    entry(n + input, wires[at + 1]);
                end_row(n + input);
            }
        });
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_CONTROLLABILITY_DETAIL_SYSTEM_GRAPH_HPP
