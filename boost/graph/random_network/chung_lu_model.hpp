// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_CHUNG_LU_MODEL_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_CHUNG_LU_MODEL_HPP

// The method is Miller and Hagberg's: walk the targets from heavy to light, jump ahead as if all
// were as likely as the last one seen, and accept each landing with the ratio that corrects for it.
// Ordering by binary exponent is enough for that, and needs no comparison sort.

#include <boost/graph/random_network/detail/arguments.hpp>
#include <boost/graph/random_network/detail/draws.hpp>
#include <boost/graph/random_network/random_network.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace boost { namespace graph {

namespace matching_detail {

/// The vertices of positive weight, by falling binary exponent.
inline std::vector<std::size_t> heaviest_first(const std::vector<double>& weights)
{
    if (weights.empty())
        return {};
    const double heaviest = *std::max_element(weights.begin(), weights.end());
    const auto rank = [&](double weight) {
        return static_cast<std::size_t>(std::ilogb(heaviest) - std::ilogb(weight));
    };
    std::vector<std::size_t> start(1);
    for (const double weight : weights)
    {
        if (weight == 0)
            continue;
        start.resize((std::max)(start.size(), rank(weight) + 2));
        ++start[rank(weight) + 1];
    }
    std::partial_sum(start.begin(), start.end(), start.begin());
    std::vector<std::size_t> order(start.back());
    for (std::size_t v = 0; v < weights.size(); ++v)
        if (weights[v] > 0)
            order[start[rank(weights[v])]++] = v;
    return order;
}

template <class Engine>
random_network draw_chung_lu(const std::vector<double>& in, const std::vector<double>& out,
                             bool directed, Engine& rng)
{
    require_same_length(in.size(), out.size());
    const double sum = std::accumulate(in.begin(), in.end(), 0.0) / 2 +
                       std::accumulate(out.begin(), out.end(), 0.0) / 2;
    if (!std::isfinite(sum))
        fail("the sum of the weights overflows");
    const std::vector<std::size_t> targets = heaviest_first(in);
    return matching_detail::with_index_type(in.size(), [&](auto zero) {
        edge_ends<decltype(zero)> ends;
        const auto join = [&](std::size_t u, std::size_t next) {
            const double share = out[u] / sum;
            for (; next < targets.size(); ++next)
            {
                const double bound =
                    (std::min)(1.0, 2 * std::ldexp(share, std::ilogb(in[targets[next]])));
                if (bound == 0)
                    return;
                const double gap = matching_detail::draw_gap(std::log1p(-bound), rng);
                if (gap >= static_cast<double>(targets.size() - next))
                    return;
                next += static_cast<std::size_t>(gap);
                const std::size_t v = targets[next];
                if (u != v && matching_detail::draw_unit(rng) * bound <= share * in[v])
                    matching_detail::add_ends(ends, u, v);
            }
        };
        if (directed)
            for (std::size_t u = 0; u < out.size(); ++u)
                join(u, 0);
        else
            for (std::size_t i = 0; i < targets.size(); ++i)
                join(targets[i], i + 1);
        return network_maker::make(std::move(ends), in.size(), directed);
    });
}

} // namespace matching_detail

/// Each pair of distinct vertices is an edge with probability min(1, w[u] w[v] / sum of w),
/// independently. O(n + m) expected. `weights` is a forward range of numbers.
///
/// Throws `std::invalid_argument` for a weight that is negative or not finite.
template <class Weights = std::vector<double>, class Engine>
random_network chung_lu_model(const Weights& weights, Engine&& rng)
{
    const std::vector<double> list = matching_detail::read_weights(weights);
    return matching_detail::with_engine<random_network>(rng, [&](auto& engine) {
        return matching_detail::draw_chung_lu(list, list, false, engine);
    });
}

/// The directed form: u -> v has probability min(1, out[u] in[v] / sum). Where the two sums differ,
/// as those of independent samples do, `sum` is their mean.
template <class InWeights = std::vector<double>, class OutWeights = std::vector<double>,
          class Engine>
random_network chung_lu_model(const InWeights& in_weights, const OutWeights& out_weights,
                              Engine&& rng)
{
    return matching_detail::with_engine<random_network>(rng, [&](auto& engine) {
        return matching_detail::draw_chung_lu(matching_detail::read_weights(in_weights),
                                              matching_detail::read_weights(out_weights), true,
                                              engine);
    });
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_RANDOM_NETWORK_CHUNG_LU_MODEL_HPP
