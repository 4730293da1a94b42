// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_DETAIL_SIMPLE_GRAPH_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_DETAIL_SIMPLE_GRAPH_HPP

// Simple graphs with exactly the given degrees. An undirected one has its degrees as both `in` and
// `out`.

#include <boost/graph/random_network/detail/edge_swapper.hpp>
#include <boost/graph/random_network/detail/half_edges.hpp>

#include <algorithm>
#include <functional>
#include <queue>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

/// Throws unless such a graph exists. The inequalities are Fulkerson's; with an even sum they
/// amount to those of Erdos and Gallai in the undirected case.
inline void require_graphical(const degree_list& in, const degree_list& out, bool directed)
{
    const auto refuse = [](const std::string& why) {
        fail("no simple graph has these degrees: " + why);
    };
    if (!directed && out.sum % 2 != 0)
        refuse("their sum, " + std::to_string(out.sum) + ", is odd");
    if (in.sum != out.sum)
        refuse("the in-degrees sum to " + std::to_string(in.sum) + " and the out-degrees to " +
               std::to_string(out.sum));
    const std::size_t n = out.degrees.size();
    std::vector<std::pair<std::size_t, std::size_t>> sorted(n);
    std::vector<std::size_t> all_with(n + 1); // By in-degree.
    for (std::size_t v = 0; v < n; ++v)
    {
        sorted[v] = {out.degrees[v], in.degrees[v]};
        const std::size_t degree = (std::max)(out.degrees[v], in.degrees[v]);
        if (degree >= n)
            refuse("vertex " + std::to_string(v) + " has degree " + std::to_string(degree) +
                   ", but there are only " + std::to_string(n - 1) + " others");
        ++all_with[in.degrees[v]];
    }
    std::sort(sorted.begin(), sorted.end(), std::greater<>());

    // Each vertex can take min(its in-degree, k) arcs from the first k, but none from itself.
    std::vector<std::size_t> first_with(n + 1);
    std::size_t all_at_least_k = n;
    std::size_t first_at_least_k = 0;
    std::size_t wanted = 0;
    std::size_t room = 0;
    for (std::size_t k = 1; k <= n; ++k)
    {
        all_at_least_k -= all_with[k - 1];
        first_at_least_k -= first_with[k - 1];
        if (sorted[k - 1].second >= k)
        {
            ++first_with[sorted[k - 1].second];
            ++first_at_least_k;
        }
        wanted += sorted[k - 1].first;
        room += all_at_least_k;
        if (wanted > room - first_at_least_k)
            refuse("the " + std::to_string(k) + " largest " +
                   (directed ? "out-degrees" : "degrees") + " sum to " + std::to_string(wanted) +
                   ", but the vertices have room for only " +
                   std::to_string(room - first_at_least_k) + " such edges");
    }
}

/// One such graph, sorted by source: each vertex in turn joins the vertices that lack most edges
/// (Havel and Hakimi; Kleitman and Wang). O((n + m) log n).
template <class Index>
edge_ends<Index> realise_degrees(std::vector<std::size_t> in, std::vector<std::size_t> out,
                                 bool directed)
{
    using need = std::tuple<Index, Index, Index>;
    if (!directed)
        std::fill(out.begin(), out.end(), 0);
    const auto need_of = [&](std::size_t v) {
        return need(static_cast<Index>(in[v]), static_cast<Index>(out[v]), static_cast<Index>(v));
    };
    std::priority_queue<need> neediest; // Entries that differ from need_of are stale.
    const auto offer = [&](std::size_t v) {
        if (in[v] > 0)
            neediest.push(need_of(v));
    };
    for (std::size_t v = 0; v < in.size(); ++v)
        offer(v);

    edge_ends<Index> ends;
    for (std::size_t u = 0; u < in.size(); ++u)
    {
        const std::size_t first = ends.size();
        const std::size_t degree = std::exchange(directed ? out[u] : in[u], 0);
        if (degree == 0)
            continue;
        for (; ends.size() < first + 2 * degree; neediest.pop())
        {
            const Index v = std::get<2>(neediest.top());
            if (neediest.top() == need_of(v))
                matching_detail::add_ends(ends, u, v);
        }
        for (std::size_t at = first + 1; at < ends.size(); at += 2)
        {
            --in[ends[at]];
            offer(ends[at]);
        }
        offer(u);
    }
    return ends;
}

template <class Index>
edge_ends<Index> complement_of(const edge_ends<Index>& ends, std::size_t n, bool directed)
{
    std::vector<bool> present(n * n);
    for (std::size_t i = 0; i < ends.size(); i += 2)
        present[ends[i] * n + ends[i + 1]] = true;
    edge_ends<Index> others;
    for (std::size_t u = 0; u < n; ++u)
        for (std::size_t v = directed ? 0 : u; v < n; ++v)
            if (u != v && !present[u * n + v] && (directed || !present[v * n + u]))
                matching_detail::add_ends(others, u, v);
    return others;
}

/// About how many loops and repeats a uniform pairing has. It is simple with chance exp(-that).
inline double expected_defects(const degree_list& in, const degree_list& out, bool directed)
{
    double through = 0;
    double in_pairs = 0;
    double out_pairs = 0;
    const auto sum = static_cast<double>((std::max)(out.sum, std::size_t{1}));
    for (std::size_t v = 0; v < in.degrees.size(); ++v)
    {
        const auto entering = static_cast<double>(in.degrees[v]);
        const auto leaving = static_cast<double>(out.degrees[v]);
        through += entering * leaving / sum;
        in_pairs += entering * (entering - 1) / sum;
        out_pairs += leaving * (leaving - 1) / sum;
    }
    return directed ? through + in_pairs * out_pairs / 2
                    : out_pairs / 2 + out_pairs * out_pairs / 4;
}

template <class Index, class Engine>
edge_ends<Index> draw_sparse_simple_graph(const degree_list& in, const degree_list& out,
                                          bool directed, Engine& rng)
{
    // Up to here, rejection costs about as much as the swaps would, and is exactly uniform.
    constexpr double few_defects = 3;
    for (int tries = expected_defects(in, out, directed) <= few_defects ? 500 : 0; tries > 0;
         --tries)
    {
        edge_ends<Index> ends = matching_detail::pair_half_edges<Index>(in, out, directed, rng);
        if (matching_detail::remove_repeats(ends, in.degrees.size(), directed) == 0)
            return ends;
    }
    edge_ends<Index> ends =
        matching_detail::realise_degrees<Index>(in.degrees, out.degrees, directed);
    edge_swapper<Index>(ends, directed).attempt(20 * std::uint64_t{ends.size() / 2} + 1000, rng);
    return ends;
}

template <class Index, class Engine>
edge_ends<Index> draw_simple_graph(const degree_list& in, const degree_list& out, bool directed,
                                   Engine& rng)
{
    require_graphical(in, out, directed);
    const std::size_t n = in.degrees.size();
    if (n == 0 || 2 * out.sum / n < n)
        return matching_detail::draw_sparse_simple_graph<Index>(in, out, directed, rng);
    // A dense graph refuses nearly every swap, so its complement is drawn instead.
    const auto lacking = [n](degree_list list) {
        for (std::size_t& degree : list.degrees)
            degree = n - 1 - degree;
        list.sum = n * (n - 1) - list.sum;
        return list;
    };
    return matching_detail::complement_of(
        matching_detail::draw_sparse_simple_graph<Index>(lacking(in), lacking(out), directed, rng),
        n, directed);
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_RANDOM_NETWORK_DETAIL_SIMPLE_GRAPH_HPP
