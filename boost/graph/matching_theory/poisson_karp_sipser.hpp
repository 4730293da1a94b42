// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_THEORY_POISSON_KARP_SIPSER_HPP
#define BOOST_GRAPH_MATCHING_THEORY_POISSON_KARP_SIPSER_HPP

#include <boost/graph/matching_detail/front/argument_checks.hpp>
#include <boost/graph/matching_theory/detail/find_root.hpp>

#include <cmath>

namespace boost { namespace graph {

/// Shares of the vertices; in a directed network, of the heads.
struct karp_sipser_limits
{
    double unmatched_fraction = 1; ///< At the end; a maximum matching leaves the same.
    double core_fraction = 0;      ///< Left with a neighbour after phase one; zero up to mean e.
};

/// Karp-Sipser's limits on Poisson degrees, directed or not. Throws `std::invalid_argument` if
/// `mean_degree` is negative or not finite.
inline karp_sipser_limits poisson_karp_sipser(double mean_degree)
{
    matching_detail::require_non_negative(mean_degree, "the mean degree");
    // We need the solution of g = mean exp(-G), G = mean exp(-g) with the widest gap G - g. In
    // terms of g that is a triple root at mean e; in terms of the gap the equation is monotone.
    const auto upper = [](double gap) { return gap == 0 ? 1 : -gap / std::expm1(-gap); };
    const auto excess = [&](double gap) {
        return std::log(upper(gap) / mean_degree) + upper(gap) * std::exp(-gap);
    };
    const bool has_core = mean_degree > 1 && excess(0) < 0;
    const double gap = has_core ? matching_detail::find_root(excess, 0, mean_degree) : 0;
    const double g = has_core ? upper(gap) * std::exp(-gap)
                              : matching_detail::find_root(
                                    [&](double x) { return x - mean_degree * std::exp(-x); }, 0, 2);
    return {(1 + g + gap) * std::exp(-g - gap) + std::expm1(-g),
            has_core ? (1 - g) * gap / mean_degree : 0};
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_THEORY_POISSON_KARP_SIPSER_HPP
