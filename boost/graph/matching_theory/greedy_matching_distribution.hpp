// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_THEORY_GREEDY_MATCHING_DISTRIBUTION_HPP
#define BOOST_GRAPH_MATCHING_THEORY_GREEDY_MATCHING_DISTRIBUTION_HPP

#include <boost/graph/matching_detail/front/argument_checks.hpp>
#include <boost/math/distributions/complement.hpp>
#include <boost/math/policies/policy.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace boost { namespace graph {

/// The exact law of the size of a greedy matching (with an engine) of the directed Erdos-Renyi
/// graph with self-loops. Use it as a Boost.Math distribution, through the functions below.
///
/// The closed form overflows and cancels for large n, so the table is built outwards from the mode
/// by the ratios of neighbouring terms, until they underflow: O(sqrt(n)) time and memory.
class greedy_matching_distribution
{
public:
    using value_type = double;
    using policy_type = math::policies::policy<>;

    /// Throws `std::invalid_argument` unless `p` lies in [0, 1] and `n` is at most 10^11.
    greedy_matching_distribution(std::size_t n, double p) : n_(n), p_(p)
    {
        matching_detail::require_probability(p);
        if (static_cast<double>(n) > 1e11)
            matching_detail::fail(
                "the number of vertices is negative or too large: the limit is 10^11");
        const double log_q = std::log1p(-p);
        // P(size - 1) / P(size), which rises with the size.
        const auto down = [&](std::size_t size) {
            const auto unmatched = static_cast<double>(n - size);
            const double stuck = std::expm1((unmatched + 1) * log_q);
            return -std::expm1(static_cast<double>(size) * log_q) / stuck *
                   std::exp((2 * unmatched + 1) * log_q) / stuck;
        };
        for (std::size_t high = p > 0 ? n : 0; mode_ < high;)
        {
            const std::size_t middle = high - (high - mode_) / 2;
            if (down(middle) <= 1)
                mode_ = middle;
            else
                high = middle - 1;
        }
        constexpr double tiny = (std::numeric_limits<double>::min)();
        for (first_ = mode_; first_ > 0 && masses_.back() > tiny; --first_)
            masses_.push_back(masses_.back() * down(first_));
        std::reverse(masses_.begin(), masses_.end());
        for (std::size_t size = mode_; p > 0 && size < n && masses_.back() > tiny; ++size)
            masses_.push_back(masses_.back() / down(size + 1));
        summarise();
    }

    std::size_t num_vertices() const { return n_; }
    double edge_probability() const { return p_; }

private:
    friend double pdf(const greedy_matching_distribution&, double);
    friend double cdf(const greedy_matching_distribution&, double);
    template <class Real>
    friend double cdf(const math::complemented2_type<greedy_matching_distribution, Real>&);
    friend double quantile(const greedy_matching_distribution&, double);
    template <class Real>
    friend double quantile(const math::complemented2_type<greedy_matching_distribution, Real>&);
    friend double mean(const greedy_matching_distribution&);
    friend double variance(const greedy_matching_distribution&);
    friend double mode(const greedy_matching_distribution&);

    void summarise()
    {
        const double total = std::accumulate(masses_.begin(), masses_.end(), 0.0);
        for (double& mass : masses_)
            mass /= total;
        // Each tail is summed from its own end, which keeps small tails accurate.
        below_.assign(masses_.size() + 1, 0);
        above_ = below_;
        std::partial_sum(masses_.begin(), masses_.end(), below_.begin() + 1);
        std::partial_sum(masses_.rbegin(), masses_.rend(), above_.rbegin() + 1);
        for (std::size_t i = 0; i < below_.size(); ++i)
        {
            if (below_[i] < above_[i])
                above_[i] = 1 - below_[i];
            else
                below_[i] = 1 - above_[i];
        }
        double shift = 0;
        for (std::size_t i = 0; i < masses_.size(); ++i)
        {
            const double from_mode = size_at(i) - static_cast<double>(mode_);
            shift += masses_[i] * from_mode;
            variance_ += masses_[i] * from_mode * from_mode;
        }
        mean_ = static_cast<double>(mode_) + shift;
        variance_ -= shift * shift;
    }

    double size_at(std::size_t i) const { return static_cast<double>(first_ + i); }

    /// How many of the table's sizes are at most `size`.
    std::size_t count_up_to(double size) const
    {
        if (std::isnan(size))
            matching_detail::fail("the size is not a number");
        return static_cast<std::size_t>(
            (std::min)((std::max)(std::floor(size) - size_at(0) + 1, 0.0),
                       static_cast<double>(masses_.size())));
    }

    /// The first size at which `tail`, from 0 to 1 or from 1 to 0, is no longer `before` the
    /// target.
    template <class Compare>
    double invert(const std::vector<double>& tail, double target, Compare before) const
    {
        matching_detail::require_probability(target);
        const auto n = static_cast<double>(n_);
        if (target == tail.front())
            return p_ == 1 ? n : 0;
        if (target == tail.back())
            return p_ == 0 ? 0 : n;
        return size_at(static_cast<std::size_t>(
            std::lower_bound(tail.begin() + 1, tail.end(), target, before) - tail.begin() - 1));
    }

    std::size_t n_;
    double p_;
    std::size_t mode_ = 0;
    std::size_t first_ = 0; // The size of masses_[0].
    std::vector<double> masses_ = {1.0};
    std::vector<double> below_; // The sum of the first i masses.
    std::vector<double> above_; // The sum of the others.
    double mean_ = 0;
    double variance_ = 0;
};

/// Zero for anything that is no possible size.
inline double pdf(const greedy_matching_distribution& d, double size)
{
    const std::size_t count = d.count_up_to(size);
    return count > 0 && d.size_at(count - 1) == size ? d.masses_[count - 1] : 0;
}

inline double cdf(const greedy_matching_distribution& d, double size)
{
    return d.below_[d.count_up_to(size)];
}

template <class Real>
double cdf(const math::complemented2_type<greedy_matching_distribution, Real>& c)
{
    return c.dist.above_[c.dist.count_up_to(static_cast<double>(c.param))];
}

/// The least possible size whose `cdf` is at least `probability`.
inline double quantile(const greedy_matching_distribution& d, double probability)
{
    return d.invert(d.below_, probability, std::less<>());
}

template <class Real>
double quantile(const math::complemented2_type<greedy_matching_distribution, Real>& c)
{
    return c.dist.invert(c.dist.above_, static_cast<double>(c.param), std::greater<>());
}

inline double mean(const greedy_matching_distribution& d)
{
    return d.mean_;
}
inline double variance(const greedy_matching_distribution& d)
{
    return d.variance_;
}
inline double standard_deviation(const greedy_matching_distribution& d)
{
    return std::sqrt(variance(d));
}
inline double mode(const greedy_matching_distribution& d)
{
    return static_cast<double>(d.mode_);
}
inline double median(const greedy_matching_distribution& d)
{
    return quantile(d, 0.5);
}

using math::complement;

}} // namespace boost::graph

// Boost.Math has generic forms of the other functions, which find ours.
namespace boost { namespace math {
using graph::mean;
using graph::mode;
}} // namespace boost::math

#endif // BOOST_GRAPH_MATCHING_THEORY_GREEDY_MATCHING_DISTRIBUTION_HPP
