// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_THEORY_DEVIATION_BOUND_HPP
#define BOOST_GRAPH_MATCHING_THEORY_DEVIATION_BOUND_HPP

#include <boost/graph/matching_detail/front/argument_checks.hpp>
#include <boost/math/special_functions/log1p.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace boost { namespace graph {

enum class network_model { erdos_renyi, uniform, configuration };

/// A bound, at most 1, on the chance that the size of a maximum matching lies more than
/// `epsilon * n` from its mean. It does not hold for the heuristics.
///
/// Throws `std::invalid_argument` for an argument that is negative or not finite.
inline double deviation_bound(network_model model, std::size_t n, double edges_per_vertex,
                              double epsilon)
{
    matching_detail::require_count(n, "the number of vertices");
    matching_detail::require_non_negative(edges_per_vertex, "edges_per_vertex");
    matching_detail::require_non_negative(epsilon, "epsilon");
    if (n == 0 || epsilon == 0)
        return 1;
    if (edges_per_vertex == 0)
        return 0;
    const double scaled = model == network_model::configuration ? epsilon / 4 : epsilon;
    const double x = (std::min)(scaled / edges_per_vertex, 1e300);
    // The second is C ((1 + x) log(1 + x) - x), in a form that does not cancel for small x.
    const double rate = model == network_model::uniform
                            ? epsilon * x
                            : edges_per_vertex * math::log1pmx(x) + scaled * std::log1p(x);
    return (std::min)(1.0, 2 * std::exp(-static_cast<double>(n) * rate));
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_THEORY_DEVIATION_BOUND_HPP
