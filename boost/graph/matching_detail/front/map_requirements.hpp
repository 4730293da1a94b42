// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_MAP_REQUIREMENTS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_MAP_REQUIREMENTS_HPP

#include <boost/graph/matching_detail/front/reading.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/type_traits/detected.hpp>
#include <boost/type_traits/is_detected.hpp>

#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

template <class Map, class Key>
using get_result = decltype(get(std::declval<Map&>(), std::declval<const Key&>()));

/// What reading the map gives, or `nonesuch`.
template <class Map, class Key>
using read_value = std::decay_t<detected_t<get_result, Map, Key>>;

template <class Map>
using value_of = typename property_traits<Map>::value_type;

template <class Map, class Key>
using put_result = decltype(put(std::declval<Map&>(), std::declval<const Key&>(),
                                std::declval<const value_of<Map>&>()));

template <class Map>
using category_of = typename property_traits<Map>::category;

template <class Map, class Key>
constexpr bool is_writable_map =
    is_detected<put_result, Map, Key>::value && !std::is_const<std::remove_pointer_t<Map>>::value &&
    !std::is_same<detected_t<category_of, Map>, readable_property_map_tag>::value;

template <class Map, class Key, class Value>
constexpr bool is_writable_map_to =
    std::is_same<detected_t<value_of, Map>, Value>::value&& is_writable_map<Map, Key>;

template <class Map, class Key>
constexpr bool is_bool_map = std::is_constructible<bool, detected_t<get_result, Map, Key>>::value;

/// Whether every vertex, `null_vertex()` included, survives being stored as a `Value`.
template <class Value, class Vertex>
constexpr bool holds_vertices = std::is_same<Value, Vertex>::value ||
                                (std::is_integral<Value>::value &&
                                 std::is_integral<Vertex>::value &&
                                 sizeof(Value) >=
                                     (std::is_signed<Value>::value ? sizeof(int) : sizeof(Vertex)));

template <class Argument, class MateMap>
struct readable_mates
{
    using vertex_type = vertex_of_t<Argument>;
    static constexpr bool met = holds_vertices<read_value<MateMap, vertex_type>, vertex_type>;

    static void explain()
    {
        constexpr bool readable = is_detected<get_result, MateMap, vertex_type>::value;
        constexpr bool map = readable || is_detected<category_of, MateMap>::value;
        static_assert(map, "mate must be a readable property map; for a vector, pass its data()");
        static_assert(!map || readable,
                      "mate must be a readable property map whose keys are vertices; if those are "
                      "no integers, use make_iterator_property_map");
        static_assert(!readable, "mate must be a readable property map whose values can hold every "
                                 "vertex: make them the graph's vertex_descriptor");
    }
};

template <class Argument, class MateMap>
struct writable_mates
{
    using vertex_type = vertex_of_t<Argument>;
    static constexpr bool writable = is_writable_map<MateMap, vertex_type>;
    static constexpr bool met =
        writable && holds_vertices<std::remove_cv_t<detected_t<value_of, MateMap>>, vertex_type>;

    static void explain()
    {
        constexpr bool map = writable || is_detected<category_of, MateMap>::value;
        constexpr bool read_only =
            !writable && is_detected<get_result, MateMap, vertex_type>::value;
        static_assert(map || read_only,
                      "mate must be a writable property map; for a vector, pass its data()");
        static_assert(!read_only,
                      "mate must be a writable property map, but this one is read-only");
        static_assert(!map || writable || read_only,
                      "mate must be a writable property map whose keys are vertices; if those are "
                      "no integers, use make_iterator_property_map");
        static_assert(!writable, "mate must be a writable property map whose values can hold every "
                                 "vertex: make them the graph's vertex_descriptor");
    }
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_MAP_REQUIREMENTS_HPP
