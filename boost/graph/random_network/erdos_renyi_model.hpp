// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_ERDOS_RENYI_MODEL_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_ERDOS_RENYI_MODEL_HPP

#include <boost/graph/random_network/detail/draws.hpp>
#include <boost/graph/random_network/detail/vertex_pairs.hpp>
#include <boost/graph/random_network/random_network.hpp>

#include <cmath>

namespace boost { namespace graph {

namespace matching_detail {

template <class Engine>
random_network draw_each_pair(const vertex_pairs& pairs, std::size_t n, double p, Engine& rng)
{
    const double expected = p * pairs.count();
    if (expected > static_cast<double>(largest_count))
        fail("the expected number of edges is too large");
    return matching_detail::with_index_type(n, [&](auto zero) {
        edge_ends<decltype(zero)> ends;
        if (expected > 0)
        {
            ends.reserve(2 *
                         static_cast<std::size_t>(expected + 5 * std::sqrt(expected * (1 - p))));
            const double log_failure = std::log1p(-p);
            double column = matching_detail::draw_gap(log_failure, rng);
            for (std::size_t u = 0; u < n; ++u)
            {
                const auto length = static_cast<double>(pairs.row_length(u));
                for (; column < length; column += 1 + matching_detail::draw_gap(log_failure, rng))
                    matching_detail::add_ends(ends, u,
                                              pairs.target(u, static_cast<std::size_t>(column)));
                column -= length;
            }
        }
        return network_maker::make(std::move(ends), n, pairs.directed());
    });
}

} // namespace matching_detail

/// G(n, p): each pair of vertices is an edge with probability `p`, independently. O(n + m), by
/// drawing the gaps between edges. `Direction` is `directedS` or `undirectedS`.
///
/// Throws `std::invalid_argument` unless `p` lies in [0, 1], or if the sizes overflow.
template <class Direction, class Engine>
random_network erdos_renyi_model(Direction direction, std::size_t n, double p, Engine&& rng,
                                 self_loops loops = self_loops::forbid)
{
    const matching_detail::vertex_pairs pairs(direction, n, loops);
    matching_detail::require_probability(p);
    return matching_detail::with_engine<random_network>(
        rng, [&](auto& engine) { return matching_detail::draw_each_pair(pairs, n, p, engine); });
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_RANDOM_NETWORK_ERDOS_RENYI_MODEL_HPP
