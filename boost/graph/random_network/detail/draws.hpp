// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_DETAIL_DRAWS_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_DETAIL_DRAWS_HPP

// Random draws. None uses the standard library's algorithms, whose results differ between vendors.

#include <boost/graph/matching_detail/front/engine_requirements.hpp>
#include <boost/graph/matching_detail/support/prefetch.hpp>
#include <boost/random/uniform_int_distribution.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

template <class Integer, class Engine>
Integer draw_below(Integer limit, Engine& rng)
{

    return random::uniform_int_distribution<Integer>(0, limit - 1)(rng);
}

/// Uniform on (0, 1], with all 53 bits even from a 32-bit engine: tiny probabilities need them.
template <class Engine>
double draw_unit(Engine& rng)
{
    constexpr std::uint64_t steps = std::uint64_t{1} << 53;
    return static_cast<double>(matching_detail::draw_below(steps, rng) + 1) /
           static_cast<double>(steps);
}

/// How many trials fail before the next success, given the log of the chance of failing. It is a
/// double because it can exceed every integer type.
template <class Engine>
double draw_gap(double log_failure, Engine& rng)
{
    return std::isinf(log_failure)
               ? 0
               : std::floor(std::log(matching_detail::draw_unit(rng)) / log_failure);
}

/// Shuffles items[0], items[stride], ... Positions are drawn in batches, to be prefetched.
template <class T, class Engine>
void shuffle_items(T* items, std::size_t count, std::size_t stride, Engine& rng)
{
    std::array<std::size_t, 64> other;
    for (std::size_t first = 1; first < count; first += other.size())
    {
        const std::size_t batch = (std::min)(other.size(), count - first);
        for (std::size_t i = 0; i < batch; ++i)
        {
            other[i] = matching_detail::draw_below(first + i + 1, rng) * stride;
            matching_detail::prefetch(items + other[i]);
        }
        for (std::size_t i = 0; i < batch; ++i)
            std::swap(items[(first + i) * stride], items[other[i]]);
    }
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_RANDOM_NETWORK_DETAIL_DRAWS_HPP
