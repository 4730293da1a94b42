// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_SAMPLE_DEGREES_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_SAMPLE_DEGREES_HPP

#include <boost/graph/matching_detail/front/requirements.hpp>
#include <boost/graph/random_network/detail/arguments.hpp>
#include <boost/random/uniform_int_distribution.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace boost { namespace graph {

namespace matching_detail {

/// Standard distributions need an engine's limits as constants, which Boost's engines lack.
template <class Engine>
struct standard_engine
{
    using result_type = std::uint32_t;
    static constexpr result_type min BOOST_PREVENT_MACRO_SUBSTITUTION() { return 0; }
    static constexpr result_type max BOOST_PREVENT_MACRO_SUBSTITUTION() { return 0xffffffff; }
    result_type operator()()
    {
        return random::uniform_int_distribution<result_type>(0, 0xffffffff)(rng);
    }

    Engine& rng;
};

template <class Distribution>
using boost_input_type = typename Distribution::input_type;

template <class Engine>
using constant_limit = std::integral_constant<typename Engine::result_type, (Engine::max)()>;

template <class Distribution, class Engine>
using engine_for = std::conditional_t<is_detected<boost_input_type, Distribution>::value ||
                                          is_detected<constant_limit, Engine>::value,
                                      Engine&, standard_engine<Engine>>;

} // namespace matching_detail

/// `n` independent draws from any distribution of integers, Boost's or the standard library's.
/// Throws `std::invalid_argument` if one is negative.
template <class Distribution, class Engine>
std::vector<std::size_t> sample_degrees(std::size_t n, Distribution distribution, Engine& rng)
{
    matching_detail::require_engine<Engine>();
    matching_detail::require_count(n, "the number of vertices");
    std::vector<std::size_t> degrees(n);
    matching_detail::engine_for<Distribution, Engine> source{rng};
    for (std::size_t& degree : degrees)
        degree = matching_detail::checked_degree(distribution(source));
    return degrees;
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_RANDOM_NETWORK_SAMPLE_DEGREES_HPP
