// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_CONFIGURATION_MODEL_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_CONFIGURATION_MODEL_HPP

#include <boost/graph/random_network/detail/half_edges.hpp>
#include <boost/graph/random_network/detail/simple_graph.hpp>
#include <boost/graph/random_network/random_network.hpp>

#include <algorithm>
#include <vector>

namespace boost { namespace graph {

/// What the configuration model does about loops and repeated edges.
enum class edge_rule {
    multigraph, ///< Keeps them.
    erased,     ///< Removes them, so that some degrees fall short.
    simple      ///< Draws a graph that has none, and exactly the degrees asked for.
};

namespace matching_detail {

template <class Engine>
random_network configure(const degree_list& in, const degree_list& out, bool directed, Engine& rng,
                         edge_rule rule)
{
    const std::size_t n = out.degrees.size();
    require_same_length(in.degrees.size(), n);
    return matching_detail::with_index_type(n, [&](auto zero) {
        using index_type = decltype(zero);
        if (rule == edge_rule::simple)
            return network_maker::make(
                matching_detail::draw_simple_graph<index_type>(in, out, directed, rng), n,
                directed);
        edge_ends<index_type> ends =
            matching_detail::pair_half_edges<index_type>(in, out, directed, rng);
        const std::size_t dropped = (directed ? in.sum + out.sum : out.sum) - ends.size();
        const std::size_t erased =
            rule == edge_rule::erased ? matching_detail::remove_repeats(ends, n, directed) : 0;
        return network_maker::make(std::move(ends), n, directed, dropped, erased);
    });
}

} // namespace matching_detail

/// An undirected network from a uniform pairing of half-edges, in O(n + m). If the sum is odd, a
/// uniformly chosen one is dropped. `degrees` is a forward range of integers.
///
/// `edge_rule::simple` takes O((n + m) log n). Throws `std::invalid_argument` for a negative or
/// overflowing degree, and under `simple` if no such graph exists.
template <class Degrees = std::vector<std::size_t>, class Engine,
          matching_detail::if_engine<Engine> = 0>
random_network configuration_model(const Degrees& degrees, Engine&& rng,
                                   edge_rule rule = edge_rule::multigraph)
{
    const matching_detail::degree_list list = matching_detail::read_degrees(degrees);
    return matching_detail::with_engine<random_network>(rng, [&](auto& engine) {
        return matching_detail::configure(list, list, false, engine, rule);
    });
}

/// The directed form. If the sums differ, a uniform choice from the larger is dropped.
template <class InDegrees = std::vector<std::size_t>, class OutDegrees = std::vector<std::size_t>,
          class Engine, matching_detail::if_engine<Engine> = 0>
random_network configuration_model(const InDegrees& in_degrees, const OutDegrees& out_degrees,
                                   Engine&& rng, edge_rule rule = edge_rule::multigraph)
{
    return matching_detail::with_engine<random_network>(rng, [&](auto& engine) {
        return matching_detail::configure(matching_detail::read_degrees(in_degrees),
                                          matching_detail::read_degrees(out_degrees), true, engine,
                                          rule);
    });
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_RANDOM_NETWORK_CONFIGURATION_MODEL_HPP
