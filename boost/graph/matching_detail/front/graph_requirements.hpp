// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_GRAPH_REQUIREMENTS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_GRAPH_REQUIREMENTS_HPP

#include <boost/graph/matching_detail/front/map_requirements.hpp>
#include <boost/graph/matching_detail/front/reading.hpp>
#include <boost/graph/properties.hpp>

#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

template <class Graph>
using out_edges_result =
    decltype(out_edges(std::declval<vertices_result<Graph>>(), std::declval<const Graph&>()));

template <class Argument>
struct graph_requirement
{
    static constexpr bool lists_vertices =
        is_detected<vertices_result, graph_of_t<Argument>>::value;
    static constexpr bool met = is_detected<out_edges_result, graph_of_t<Argument>>::value;

    static void explain()
    {
        static_assert(lists_vertices, "the graph must model VertexListGraph");
        static_assert(!lists_vertices || met, "the graph must model IncidenceGraph");
    }
};

/// Stands in for the `vertex_index` of a graph that has none.
struct missing_index
{};

template <class Argument, class IndexMap>
struct index_requirement
{
    static constexpr bool met =
        std::is_integral<read_value<IndexMap, vertex_of_t<Argument>>>::value;

    static void explain()
    {
        constexpr bool missing = std::is_same<IndexMap, missing_index>::value;
        static_assert(!missing, "this graph has no vertex_index property: pass an index map");
        static_assert(missing, "index must be a readable property map from vertices to integers");
    }
};

template <class Graph>
using index_result = decltype(get(vertex_index, std::declval<const Graph&>()));

template <class Graph>
struct has_vertex_index : is_detected<index_result, Graph>
{};

/// Merely asking an `adjacency_list` for an index that it lacks is an error.
template <class Out, class List, class Direction, class Property, class... Rest>
struct has_vertex_index<adjacency_list<Out, List, Direction, Property, Rest...>>
    : std::integral_constant<
          bool, !std::is_pointer<
                    vertex_of_t<adjacency_list<Out, List, Direction, Property, Rest...>>>::value ||
                    lookup_one_property<Property, vertex_index_t>::found>
{};

template <class Argument, std::enable_if_t<has_vertex_index<graph_of_t<Argument>>::value, int> = 0>
auto default_index(const Argument& g)
{
    return get(vertex_index, matching_detail::graph_of(g));
}

template <class Argument, std::enable_if_t<!has_vertex_index<graph_of_t<Argument>>::value, int> = 0>
missing_index default_index(const Argument&)
{
    return {};
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_GRAPH_REQUIREMENTS_HPP
