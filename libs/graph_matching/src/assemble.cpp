// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "parsed_network.hpp"

#include <boost/graph/matching_detail/support/grouped_lists.hpp>
#include <boost/graph/matching_detail/support/row_writer.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>

namespace boost::graph::matching_detail::io {
namespace {

/// A row's cursor is prefetched this many ends ahead, and the place that it points to half as many,
/// so that each load has about the time of one cache miss to arrive.
constexpr std::size_t prefetch_distance = 96;

/// The distinct arcs, grouped by their tails. An undirected edge is two arcs.
struct distinct_rows
{
    grouped_lists<vertex> heads;
    vertex count = 0;
    std::size_t loops = 0;
};

distinct_rows group_arcs(const parsed_network& parsed, bool transpose)
{
    const auto n = static_cast<vertex>(parsed.names.size());
    distinct_rows rows{group_lists(n, [&](auto add) {
        const auto add_arc = [&](const edge_ends<vertex>& ends, std::size_t tail) {
            if (tail + prefetch_distance < ends.size())
                add.expect(ends[tail + prefetch_distance / 2], ends[tail + prefetch_distance]);
            add(ends[tail], ends[tail ^ 1]);
        };
        for (std::size_t tail = transpose ? 1 : 0; tail < parsed.arcs.size(); tail += 2)
            add_arc(parsed.arcs, tail);
        for (std::size_t tail = 0; tail < parsed.edges.size(); ++tail)
            add_arc(parsed.edges, tail);
    })};
    row_writer<vertex> writer(n, rows.heads.items.data());
    for (vertex u = 0, read = 0; u < n; ++u)
    {
        vertex& end = rows.heads.starts[u + 1];
        bool has_loop = false;
        for (; read < end; ++read)
        {
            const vertex v = rows.heads.items[read];
            writer.add(v);
            has_loop |= u == v;
        }
        rows.loops += has_loop ? 1 : 0;
        rows.count = end = writer.end_row();
    }
    return rows;
}

std::vector<network::weighted_edge> list_weights(const parsed_network& parsed, bool directed,
                                                 bool transpose)
{
    const edge_weights& weights = parsed.weights;
    std::vector<network::weighted_edge> list;
    list.reserve(weights.of_arcs.size() + (directed ? 2 : 1) * weights.of_edges.size());
    for (std::size_t i = 0, tail = transpose ? 1 : 0; i < weights.of_arcs.size(); ++i, tail += 2)
        list.push_back({parsed.arcs[tail], parsed.arcs[tail ^ 1], weights.of_arcs[i]});
    for (std::size_t i = 0; i < weights.of_edges.size(); ++i)
    {
        const vertex u = parsed.edges[2 * i], v = parsed.edges[2 * i + 1];
        list.push_back({u, v, weights.of_edges[i]});
        if (directed && u != v)
            list.push_back({v, u, weights.of_edges[i]});
    }
    return list;
}

} // namespace

network assemble(parsed_network parsed, network_format format, const read_options& options)
{
    const std::size_t entries = (parsed.arcs.size() + parsed.edges.size()) / 2;
    if (entries >= 0x7fffffff)
        throw parse_error(0, "the file has more edges than the limit of 2147483646");
    std::pair<std::size_t, std::size_t> first_arc;
    if (const auto& ends = parsed.arcs.empty() ? parsed.edges : parsed.arcs; !ends.empty())
        first_arc = options.transpose ? std::pair(ends[1], ends[0]) : std::pair(ends[0], ends[1]);
    if (options.direction == edge_direction::undirected)
        parsed.make_all(false);
    const bool as_read = entries == 0 ? parsed.directed_if_empty : !parsed.arcs.empty();
    const bool directed = options.direction == edge_direction::automatic
                              ? as_read
                              : options.direction == edge_direction::directed;
    if (!parsed.arcs.empty() && !parsed.edges.empty())
        parsed.note("the file mixes arcs and edges; each edge was read as two arcs");
    if (options.transpose && parsed.arcs.empty() && !parsed.bipartite)
        parsed.note("--transpose has no effect, since no edge has a direction");

    std::size_t edge_loops = 0;
    for (std::size_t at = 0; at < parsed.edges.size(); at += 2)
        edge_loops += parsed.edges[at] == parsed.edges[at + 1] ? 1U : 0U;
    const distinct_rows rows = group_arcs(parsed, options.transpose);
    const std::size_t repeats = parsed.arcs.empty() ? entries - (rows.count + rows.loops) / 2
                                                    : parsed.arcs.size() / 2 + parsed.edges.size() -
                                                          edge_loops - rows.count;
    auto weighted_edges = list_weights(parsed, directed, options.transpose);
    parsed.arcs = edge_ends<vertex>();
    parsed.edges = edge_ends<vertex>();
    std::size_t tail = 0; // The arcs are visited once, in their order.
    const auto arc_at = [&](vertex at) {
        while (rows.heads.starts[tail + 1] <= at)
            ++tail;
        return std::pair<std::size_t, std::size_t>(tail, rows.heads.items[at]);
    };
    const auto arcs_from = [&](vertex at) {
        return make_transform_iterator(counting_iterator<vertex>(at), arc_at);
    };
    // The graph is built in its place, since BGL's CSR can be copied but not moved.
    return {
        {edges_are_sorted, arcs_from(0), arcs_from(rows.count), parsed.names.size(), rows.count},
        std::move(parsed.names),
        directed,
        parsed.bipartite,
        format,
        rows.loops,
        repeats,
        !parsed.header.empty(),
        std::move(parsed.notes),
        parsed.rows,
        std::move(parsed.header),
        first_arc,
        std::move(weighted_edges)};
}

} // namespace boost::graph::matching_detail::io
