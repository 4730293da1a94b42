// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_DETAIL_ARGUMENTS_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_DETAIL_ARGUMENTS_HPP

// Checks on the arguments of the generators, and copies of their ranges in one known type.

#include <boost/graph/matching_detail/support/fail.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

/// More vertices or edges than any machine holds, and few enough that sums and bytes cannot wrap.
constexpr std::uint64_t largest_count =
    sizeof(std::size_t) >= 8 ? std::uint64_t{1} << 48 : std::uint64_t{1} << 27;

inline void require_count(std::uint64_t count, const char* what)
{
    if (count > largest_count)
        fail(std::string(what) + " is negative or too large: the limit is " +
             std::to_string(largest_count));
}

inline void require_probability(double p)
{
    if (std::isnan(p) || p < 0 || p > 1)
        fail("the probability must lie in [0, 1], but is " + std::to_string(p));
}

inline void require_non_negative(double value, const char* what)
{
    if (!std::isfinite(value) || value < 0)
        fail(std::string(what) + " must be finite and not negative, but is " +
             std::to_string(value));
}

inline void require_same_length(std::size_t in, std::size_t out)
{
    if (in != out)
        fail("the in- and out-sequences differ in length: " + std::to_string(in) + " and " +
             std::to_string(out));
}

template <class Integer>
bool is_negative(Integer value)
{
    return std::is_signed<Integer>::value && static_cast<long long>(value) < 0;
}

template <class Integer>
std::size_t checked_degree(Integer degree)
{
    static_assert(std::is_integral<Integer>::value, "degrees must be integers");
    if (is_negative(degree))
        fail("a degree is negative: " + std::to_string(degree));
    require_count(static_cast<std::uint64_t>(degree), "a degree");
    return static_cast<std::size_t>(degree);
}

/// A range in a form that `for` takes. BGL and Boost.Range count a pair of iterators as one too.
template <class Range>
const Range& elements_of(const Range& range)
{
    return range;
}

template <class Iterator>
iterator_range<Iterator> elements_of(const std::pair<Iterator, Iterator>& range)
{
    return {range.first, range.second};
}

struct degree_list
{
    std::vector<std::size_t> degrees;
    std::size_t sum = 0;
};

template <class Range>
degree_list read_degrees(const Range& range)
{
    degree_list list;
    for (const auto degree : matching_detail::elements_of(range))
    {
        list.degrees.push_back(checked_degree(degree));
        list.sum += list.degrees.back();
        require_count(list.sum, "the sum of the degrees");
    }
    return list;
}

template <class Range>
std::vector<double> read_weights(const Range& range)
{
    std::vector<double> weights;
    for (const auto weight : matching_detail::elements_of(range))
    {
        weights.push_back(static_cast<double>(weight));
        require_non_negative(weights.back(), "a weight");
    }
    return weights;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_RANDOM_NETWORK_DETAIL_ARGUMENTS_HPP
