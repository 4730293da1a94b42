// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_THEORY_DETAIL_MAXIMUM_LIMIT_HPP
#define BOOST_GRAPH_MATCHING_THEORY_DETAIL_MAXIMUM_LIMIT_HPP

// The unmatched fraction under a maximum matching: the global maximum over [0, 1] of
//
//     F(x) = Phi_in(1 - y) + Phi_out(1 - x) + mean x y - 1,   where y = phi_out(1 - x).
//
// dF = mean (x - T) dy, where T = phi_in(1 - y) rises with x and y falls. So the values at the ends
// of an interval bound F within it. Intervals are halved until that bound rules them out or is
// tiny, which finds every local maximum at any scale; each is then located as a root of T - x.

#include <boost/graph/matching_theory/detail/find_root.hpp>
#include <boost/graph/random_network/degree_distribution.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

class generating_function
{
public:
    struct values
    {
        double whole = 0;  ///< Phi(u)
        double excess = 0; ///< phi(u) = Phi'(u) / mean
    };

    explicit generating_function(const degree_distribution& d)
        : at_zero_(d.probability(0)), mean_(d.mean())
    {
        for (std::size_t k = 1; k <= (d.max)(); ++k)
            if (d.probability(k) > 0)
                terms_.emplace_back(static_cast<double>(k), d.probability(k));
    }

    values operator()(double u) const
    {
        values sum;
        double degree = 1;
        double power = 1; // u^(degree - 1)
        for (const auto& term : terms_)
        {
            const double gap = term.first - std::exchange(degree, term.first);
            power *= gap == 1 ? u : std::pow(u, gap);
            if (power < 1e-20)
                break;
            sum.whole += term.second * power;
            sum.excess += term.second * power * degree;
        }
        return {at_zero_ + u * sum.whole, (std::min)(1.0, sum.excess / mean_)};
    }

private:
    std::vector<std::pair<double, double>> terms_; // Degree and probability.
    double at_zero_;
    double mean_;
};

inline double maximum_matching_limit(const degree_distribution& in, const degree_distribution& out)
{
    struct point
    {
        double x, y, t, f;
    };
    const generating_function heads(in);
    const generating_function tails(out);
    const double mean = out.mean();
    double best = 0;
    const auto visit = [&](double x) {
        const auto tail = tails(1 - x);
        const auto head = heads(1 - tail.excess);
        const point p{x, tail.excess, head.excess,
                      head.whole + tail.whole + mean * x * tail.excess - 1};
        best = (std::max)(best, p.f);
        return p;
    };

    std::vector<std::pair<point, point>> intervals = {{visit(0), visit(1)}};
    for (std::size_t next = 0; next < intervals.size(); ++next)
    {
        const point a = intervals[next].first;
        const point b = intervals[next].second;
        const double rise = mean * (a.y - b.y) * (b.t - a.x);
        const double fall = mean * (a.y - b.y) * (b.x - a.t);
        if ((std::min)(a.f + rise, b.f + fall) <= best + 1e-12)
            continue;
        if (rise + fall > 1e-8 && b.x - a.x > 1e-15)
        {
            const point middle = visit((a.x + b.x) / 2);
            intervals.emplace_back(a, middle);
            intervals.emplace_back(middle, b);
        }
        else if (a.t > a.x && b.t < b.x)
        {
            find_root([&](double x) { return visit(x).t - x; }, a.x, b.x);
        }
    }
    return (std::min)(best, 1.0);
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_THEORY_DETAIL_MAXIMUM_LIMIT_HPP
