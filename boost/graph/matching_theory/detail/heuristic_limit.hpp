// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_THEORY_DETAIL_HEURISTIC_LIMIT_HPP
#define BOOST_GRAPH_MATCHING_THEORY_DETAIL_HEURISTIC_LIMIT_HPP

// The differential equations of the heuristics, by small explicit steps.
//
// Each side is a mass of vertices spread over remaining degrees. A step takes some mass by the
// heuristic's rule, as much again from the other side in proportion to degree, and thins both
// sides' edges accordingly. Taking from the lowest degrees first also handles the degrees that are
// emptied as fast as they fill. An undirected network behaves as two equal sides that both choose.

#include <boost/graph/random_network/degree_distribution.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

/// One side's vertices by remaining degree. Large degrees lie on a geometric grid, so that hubs
/// cost neither memory nor short steps. Sharing mass between grid points keeps the edges exact.
class degree_profile
{
public:
    static constexpr std::size_t exact_degrees = 128;

    struct totals
    {
        double vertices = 0; ///< Of positive degree.
        double edges = 0;
        double squares = 0;

        /// The mean degree at the end of a random edge.
        double partner_degree() const { return squares / edges; }
    };

    /// A share of each cell up to `last`.
    struct selection
    {
        std::size_t last = 0;
        double share_before = 0;
        double share_of_last = 0;

        double share(std::size_t i) const { return i < last ? share_before : share_of_last; }
    };

    explicit degree_profile(const degree_distribution& d) : cells_{{0, 0, 0}}
    {
        for (std::size_t k = 1; k <= (d.max)(); ++k)
        {
            const auto degree = static_cast<double>(k);
            if (degree > cells_.back().degree)
            {
                const double gap = std::ceil(degree / exact_degrees);
                const double next = cells_.back().degree + gap;
                cells_.push_back({next, next / gap, 0});
            }
            cell& above = cells_.back();
            cell& below = cells_[cells_.size() - 2];
            const double share_below = (above.degree - degree) / (above.degree - below.degree);
            below.mass += d.probability(k) * share_below;
            above.mass += d.probability(k) * (1 - share_below);
        }
    }

    std::size_t size() const { return cells_.size(); }
    double mass(std::size_t i) const { return i < size() ? cells_[i].mass : 0; }
    double top_degree() const { return cells_.back().degree; }

    totals sum() const
    {
        totals t;
        for (std::size_t i = 1; i < size(); ++i)
            add(t, cells_[i].degree, cells_[i].mass);
        return t;
    }

    /// The totals of what `take` would remove.
    totals count(const selection& s) const
    {
        totals t;
        for (std::size_t i = 1; i <= s.last && i < size(); ++i)
            add(t, cells_[i].degree, cells_[i].mass * s.share(i));
        return t;
    }

    void take(const selection& s)
    {
        for (std::size_t i = 1; i <= s.last && i < size(); ++i)
            cells_[i].mass *= 1 - s.share(i);
    }

    /// Each edge takes its vertex with it with chance `matched`, and goes alone with chance `cut`.
    void thin(double matched, double cut)
    {
        for (std::size_t i = 1; i < size(); ++i)
        {
            cell& c = cells_[i];
            const double lowered = c.mass * c.descent * cut;
            cells_[i - 1].mass += lowered;
            const bool negligible = c.mass < 1e-100; // It would decay to a denormal, which is slow.
            c.mass = negligible ? 0 : c.mass - lowered - c.mass * c.degree * matched;
        }
        while (size() > 1 && cells_.back().mass * top_degree() < 1e-14)
            cells_.pop_back();
    }

private:
    struct cell
    {
        double degree;
        double descent; // The degree over the gap to the cell below: at most about `exact_degrees`.
        double mass;
    };

    static void add(totals& t, double degree, double mass)
    {
        t.vertices += mass;
        t.edges += mass * degree;
        t.squares += mass * degree * degree;
    }

    std::vector<cell> cells_;
};

struct heuristic_rule
{
    bool least_degree;
    bool both_sides;
};

/// The two sides are treated by the same expressions, so that equal sides stay equal to the last
/// bit. That state can be unstable, and rounding must not tip it over.
class heuristic_flow
{
public:
    heuristic_flow(const degree_distribution& in, const degree_distribution& out,
                   heuristic_rule rule)
        : right_(in), left_(out), rule_(rule)
    {}

    double unmatched_at_end()
    {
        double pairs = 0;
        for (double step = 1;;)
        {
            const double remaining = (std::min)(right_.all.vertices, left_.all.vertices);
            if (remaining < 1e-6)
                return (std::max)(0.0, 1 - pairs - remaining / 2);
            // A step removes a small share of the edges, a larger one once little is at stake.
            const double edge_share = (std::min)(2e-3, 1e-4 / std::sqrt(remaining));
            step = (std::min)(step, remaining / 100);
            choose(step);
            const double strain =
                (std::max)(right_.strain(left_, edge_share), left_.strain(right_, edge_share));
            if (strain <= 1)
            {
                advance();
                pairs += step;
            }
            step *= (std::min)(2.0, 0.9 / strain);
        }
    }

private:
    struct side
    {
        explicit side(const degree_distribution& d) : profile(d), all(profile.sum()) {}

        /// The edges that lose their far end while their near end, on this side, stays.
        double cut_edges(const side& other) const
        {
            return other.chosen.edges - other.chosen.vertices +
                   chosen.vertices * (other.all.partner_degree() - 1);
        }

        /// Above 1, the step is too long to be accurate, or to leave the hubs' cells positive.
        double strain(const side& other, double edge_share) const
        {
            const double lost =
                chosen.edges + other.chosen.vertices * all.partner_degree() + cut_edges(other);
            return (std::max)(lost / edge_share, 2 * other.chosen.vertices * profile.top_degree()) /
                   all.edges;
        }

        degree_profile profile;
        degree_profile::totals all;
        degree_profile::selection selection;
        degree_profile::totals chosen;
    };

    void choose(double step)
    {
        const double left_counts = rule_.both_sides ? 1 : 0;
        degree_profile::selection s;
        if (rule_.least_degree)
        {
            const auto available = [&](std::size_t i) {
                return right_.profile.mass(i) + left_counts * left_.profile.mass(i);
            };
            for (s.last = 1; available(s.last) < step; ++s.last)
                step -= available(s.last);
            s = {s.last, 1, step / available(s.last)};
        }
        else
        {
            s = {(std::max)(right_.profile.size(), left_.profile.size()),
                 step / (right_.all.vertices + left_counts * left_.all.vertices), 0};
        }
        right_.selection = s;
        if (rule_.both_sides)
            left_.selection = s;
        for (side* one : {&right_, &left_})
            one->chosen = one->profile.count(one->selection);
    }

    void advance()
    {
        for (side* one : {&right_, &left_})
        {
            one->profile.take(one->selection);
            one->all = {one->all.vertices - one->chosen.vertices,
                        one->all.edges - one->chosen.edges, one->all.squares - one->chosen.squares};
        }
        for (side* one : {&right_, &left_})
        {
            const side& other = one == &right_ ? left_ : right_;
            one->profile.thin(other.chosen.vertices / one->all.edges,
                              one->cut_edges(other) / one->all.edges);
        }
        for (side* one : {&right_, &left_})
            one->all = one->profile.sum();
    }

    side right_;
    side left_;
    heuristic_rule rule_;
};

inline double heuristic_limit(const degree_distribution& in, const degree_distribution& out,
                              heuristic_rule rule)
{
    return heuristic_flow(in, out, rule).unmatched_at_end();
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_THEORY_DETAIL_HEURISTIC_LIMIT_HPP
