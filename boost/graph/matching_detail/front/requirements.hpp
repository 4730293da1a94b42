// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_REQUIREMENTS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_REQUIREMENTS_HPP

// Checks at the door, so that a wrong type gets a sentence before it gets a backtrace.
// They return `auto` because that makes the compiler instantiate them at once.

#include <boost/graph/matching_detail/front/reading.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/type_traits/detected.hpp>
#include <boost/type_traits/is_detected.hpp>

#include <type_traits>
#include <utility>

namespace boost {
template <class, class, class, class, class, class, class>
class adjacency_list;
}

namespace boost { namespace graph { namespace matching_detail {

template <class Graph>
using vertices_result = decltype(num_vertices(std::declval<const Graph&>()),
                                 *vertices(std::declval<const Graph&>()).first);

template <class Graph>
using out_edges_result =
    decltype(out_edges(std::declval<vertices_result<Graph>>(), std::declval<const Graph&>()));

template <class Map, class Key>
using get_result = decltype(get(std::declval<Map&>(), std::declval<const Key&>()));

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
    is_writable_map<Map, Key>&& std::is_same<detected_t<value_of, Map>, Value>::value;

template <class T>
using engine_range = decltype((std::declval<T&>().max)() - (std::declval<T&>().min)());

template <class T>
constexpr bool is_engine = is_detected<engine_range, std::decay_t<T>>::value;

template <class T>
using if_engine = std::enable_if_t<is_engine<T>, int>;

template <class T>
using unless_engine = std::enable_if_t<!is_engine<T>, int>;

template <class Engine>
auto require_engine()
{
    static_assert(is_engine<Engine>, "rng must be a Boost or standard random engine");
}

template <class Argument>
auto require_graph()
{
    using graph_type = graph_of_t<Argument>;
    static_assert(is_detected<vertices_result, graph_type>::value,
                  "the graph must model VertexListGraph");
    static_assert(is_detected<out_edges_result, graph_type>::value,
                  "the graph must model IncidenceGraph");
}

/// Whether every vertex, `null_vertex()` included, survives being stored as a `Value`.
template <class Value, class Vertex>
constexpr bool holds_vertices = std::is_same<Value, Vertex>::value ||
                                (std::is_integral<Value>::value &&
                                 std::is_integral<Vertex>::value &&
                                 sizeof(Value) >=
                                     (std::is_signed<Value>::value ? sizeof(int) : sizeof(Vertex)));

template <class Vertex, class MateMap>
auto require_readable_mates()
{
    static_assert(is_detected<get_result, MateMap, Vertex>::value &&
                      holds_vertices<std::decay_t<detected_t<get_result, MateMap, Vertex>>, Vertex>,
                  "mate must be a readable property map from vertices to vertices; for a vector, "
                  "pass its data()");
}

template <class Vertex, class MateMap>
auto require_writable_mates()
{
    static_assert(is_writable_map<MateMap, Vertex> &&
                      holds_vertices<std::remove_cv_t<detected_t<value_of, MateMap>>, Vertex>,
                  "mate must be a writable property map from vertices to vertices; for a vector, "
                  "pass its data()");
}

template <class Graph>
struct lacks_vertex_index : std::false_type
{};

template <class Out, class List, class Direction, class Property, class... Rest>
struct lacks_vertex_index<adjacency_list<Out, List, Direction, Property, Rest...>>
    : std::integral_constant<
          bool, std::is_pointer<
                    vertex_of_t<adjacency_list<Out, List, Direction, Property, Rest...>>>::value &&
                    !lookup_one_property<Property, vertex_index_t>::found>
{};

template <class Argument>
auto default_index(const Argument& g)
{
    require_graph<Argument>();
    static_assert(!lacks_vertex_index<graph_of_t<Argument>>::value,
                  "this graph has no vertex_index property: pass an index map");
    return get(vertex_index, matching_detail::graph_of(g));
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_REQUIREMENTS_HPP
