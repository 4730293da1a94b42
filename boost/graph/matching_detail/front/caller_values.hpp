// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_CALLER_VALUES_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_CALLER_VALUES_HPP

// Ranges and numbers come in whatever types the caller has.

#include <boost/range/iterator_range_core.hpp>

#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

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

/// `value < 0`, without a warning where `Integer` is unsigned.
template <class Integer>
bool is_negative(Integer value)
{
    return std::is_signed<Integer>::value && static_cast<long long>(value) < 0;
}

/// Whether a caller's number survives the conversion to a descriptor, which may be narrower.
template <class Vertex, class Value, std::enable_if_t<std::is_arithmetic<Value>::value, int> = 0>
bool fits_descriptor(Value value)
{
    static_assert(std::is_integral<Value>::value, "a vertex cannot be a floating-point number");
    return static_cast<Value>(static_cast<Vertex>(value)) == value;
}

template <class Vertex, class Value, std::enable_if_t<!std::is_arithmetic<Value>::value, int> = 0>
bool fits_descriptor(const Value&)
{
    return true;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_CALLER_VALUES_HPP
