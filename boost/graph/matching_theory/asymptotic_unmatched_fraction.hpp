// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_THEORY_ASYMPTOTIC_UNMATCHED_FRACTION_HPP
#define BOOST_GRAPH_MATCHING_THEORY_ASYMPTOTIC_UNMATCHED_FRACTION_HPP

#include <boost/graph/matching_detail/support/fail.hpp>
#include <boost/graph/matching_theory/detail/heuristic_limit.hpp>
#include <boost/graph/matching_theory/detail/maximum_limit.hpp>
#include <boost/graph/random_network/degree_distribution.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace boost { namespace graph {

enum class matching_algorithm { maximum, karp_sipser, one_sided_karp_sipser, greedy };

/// The share of vertices left unmatched in a large directed configuration model with these degrees:
/// to 1e-9 for the maximum matching, and to 5e-4 for a heuristic that is given an engine. A
/// heuristic's share is never below the maximum's.
///
/// Throws `std::invalid_argument` unless the two means agree to a relative 1e-9.
inline double
asymptotic_unmatched_fraction(const degree_distribution& in, const degree_distribution& out,
                              matching_algorithm algorithm = matching_algorithm::maximum)
{
    if (std::abs(in.mean() - out.mean()) > 1e-9 * (std::max)(in.mean(), out.mean()))
    {
        std::ostringstream cause;
        cause.precision(12);
        cause << "the mean in-degree, " << in.mean() << ", differs from the mean out-degree, "
              << out.mean();
        matching_detail::fail(cause.str());
    }
    if (in.mean() == 0)
        return 1;
    const double least = matching_detail::maximum_matching_limit(in, out);
    if (algorithm == matching_algorithm::maximum)
        return least;
    // Where a heuristic is nearly optimal, the error of its equations may exceed its shortfall.
    return (std::max)(
        least, matching_detail::heuristic_limit(in, out,
                                                {algorithm != matching_algorithm::greedy,
                                                 algorithm == matching_algorithm::karp_sipser}));
}

/// The same for an undirected network. That has no sides, so the one-sided form is refused.
inline double
asymptotic_unmatched_fraction(const degree_distribution& degrees,
                              matching_algorithm algorithm = matching_algorithm::maximum)
{
    if (algorithm == matching_algorithm::one_sided_karp_sipser)
        matching_detail::fail(
            "an undirected network has no sides for one-sided Karp-Sipser: give in- and "
            "out-degrees");
    if (algorithm == matching_algorithm::greedy)
        return (std::max)(asymptotic_unmatched_fraction(degrees, degrees),
                          matching_detail::heuristic_limit(degrees, degrees, {false, true}));
    return asymptotic_unmatched_fraction(degrees, degrees, algorithm);
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_THEORY_ASYMPTOTIC_UNMATCHED_FRACTION_HPP
