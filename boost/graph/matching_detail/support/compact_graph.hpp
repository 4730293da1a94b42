// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_COMPACT_GRAPH_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_COMPACT_GRAPH_HPP

#include <boost/graph/matching_detail/support/buffer.hpp>
#include <boost/graph/matching_detail/support/fail.hpp>
#include <boost/graph/matching_detail/support/one_thread.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>

// Tests lower this to reach the 64-bit code.
#ifndef BOOST_GRAPH_MATCHING_DETAIL_NARROW_LIMIT
#define BOOST_GRAPH_MATCHING_DETAIL_NARROW_LIMIT boost::graph::matching_detail::largest_narrow_index
#endif

namespace boost { namespace graph { namespace matching_detail {

/// The largest array that can be indexed with 32 bits. It leaves room for `no_node` and for the few
/// spare entries that some arrays have.
constexpr std::uint32_t largest_narrow_index = 0xffffff00U;

/// Calls `f` with a zero of the narrowest index type that counts up to `largest`.
template <class Function>
auto with_index_type(std::uint64_t largest, Function f)
{
    // A platform with 32-bit addresses has no use for wider indices.
    constexpr bool can_widen = sizeof(std::size_t) > sizeof(std::uint32_t);
    if (largest <= BOOST_GRAPH_MATCHING_DETAIL_NARROW_LIMIT)
        return f(std::uint32_t{});
    if (!can_widen && largest > largest_narrow_index)
        fail("the graph is too large for a 32-bit platform");
    return f(std::conditional_t<can_widen, std::uint64_t, std::uint32_t>{});
}

/// Whether `Index` is the narrower of the two index types. Every call compiles its kernels for
/// both, but only graphs with billions of edges need the wider. To keep compilation short, that one
/// gets only the stages which make up a complete algorithm.
template <class Index>
using is_narrow = std::is_same<Index, std::uint32_t>;

/// Stands for no node, for instance as the mate of a free one.
template <class Index>
constexpr Index no_node = (std::numeric_limits<Index>::max)();

template <class Index>
struct node_range
{
    const Index* first;
    const Index* last;

    const Index* begin() const { return first; }
    const Index* end() const { return last; }
    std::size_t size() const { return static_cast<std::size_t>(last - first); }
};

enum class graph_shape {
    general,   ///< A node for each vertex.
    bipartite, ///< A node for each vertex, the left side first.
    directed   ///< Two nodes for each vertex: all tails on the left, then all heads on the right.
};

/// What the kernels work on: a simple undirected graph in compressed rows, with every edge listed
/// at both ends. Its vertices are called nodes, to tell them from the caller's.
template <class Index>
struct compact_graph
{
    /// Makes room for lists of total length `entries`, which the caller then fills in. A spare
    /// entry follows them, so that a loop that fills them may write one past the end.
    compact_graph(graph_shape kind, Index nodes, Index left_nodes, std::size_t entries)
        : shape(kind), size(nodes), first_right(left_nodes), offsets(std::size_t{nodes} + 1),
          targets(entries + 1)
    {
        offsets[0] = 0;
    }

    graph_shape shape;
    Index size;
    Index first_right; ///< It is zero in a general graph.
    buffer<Index> offsets;
    buffer<Index> targets;

    bool is_bipartite() const { return shape != graph_shape::general; }

    /// The nodes from this one on stand for the caller's vertices, in order.
    Index first_vertex() const { return shape == graph_shape::directed ? first_right : 0; }

    /// The arrays of a directed graph, for filling in the lists of its heads.
    arc_lists<Index> arcs() { return {first_right, size, offsets.data(), targets.data()}; }

    Index degree(Index v) const { return offsets[v + 1] - offsets[v]; }

    node_range<Index> neighbours(Index v) const
    {
        return {targets.data() + offsets[v], targets.data() + offsets[v + 1]};
    }

    /// Code that looks ahead in order to prefetch reads only this many neighbours of a node.
    /// Reading all could take quadratic time, as many nodes can lead to one hub.
    static constexpr Index look_ahead_limit = 32;

    node_range<Index> first_neighbours(Index v) const
    {
        const Index* first = neighbours(v).first;
        return {first, first + (std::min)(degree(v), Index{look_ahead_limit})};
    }

    BOOST_FORCEINLINE void prefetch_start(Index v) const { offsets.prefetch(v); }

    /// It prefetches both ends of the list, since even a short list often straddles two cache
    /// lines.
    BOOST_FORCEINLINE void prefetch_row(Index v) const
    {
        targets.prefetch(offsets[v]);
        targets.prefetch(offsets[v + 1]);
    }
};

/// A matching of a compact graph, held at both ends of every pair.
template <class Index>
struct compact_matching
{
    template <class Team = one_thread>
    explicit compact_matching(Index nodes, const Team& team = {})
        : mate(matching_detail::filled_buffer(nodes, no_node<Index>, team))
    {}

    bool is_free(Index v) const { return mate[v] == no_node<Index>; }

    void add(Index u, Index v)
    {
        mate[u] = v;
        mate[v] = u;
        ++size;
    }

    compact_matching copy() const
    {
        compact_matching result(static_cast<Index>(mate.size()));
        std::copy(mate.begin(), mate.end(), result.mate.begin());
        result.size = size;
        return result;
    }

    buffer<Index> mate;
    std::size_t size = 0;
};

/// Converts a matching of a bipartite graph from its other form, in which `row_of` holds the left
/// mate of each right node. It has `size` pairs.
template <class Index, class Team = one_thread>
compact_matching<Index> at_both_ends(const buffer<Index>& row_of, std::size_t size,
                                     Index first_right, const Team& team = {})
{
    const auto columns = static_cast<Index>(row_of.size());
    compact_matching<Index> matching(first_right + columns, team);
    team.split(Index{0}, columns, [&](auto, Index first, Index last) {
        for (Index c = first; c < last; ++c)
        {
            const Index r = matching.mate[first_right + c] = row_of[c];
            if (r != no_node<Index>)
                matching.mate[r] = first_right + c;
        }
    });
    matching.size = size;
    return matching;
}

/// One flag for each node of a compact graph.
using node_flags = buffer<bool>;

/// Flags the nodes for which `predicate` holds.
template <class Index, class Predicate, class Team = one_thread>
node_flags flag_nodes(const compact_graph<Index>& g, Predicate predicate, const Team& team = {})
{
    node_flags flags(g.size);
    team.split(Index{0}, g.size, [&](auto, Index first, Index last) {
        for (Index v = first; v < last; ++v)
            flags[v] = predicate(v);
    });
    return flags;
}

/// For code that takes a function to get the compact graph from, when that graph already exists.
template <class Index>
struct existing_graph
{
    const compact_graph<Index>& graph;

    const compact_graph<Index>& operator()() const { return graph; }
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_COMPACT_GRAPH_HPP
