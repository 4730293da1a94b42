// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_KARP_SIPSER_INITIAL_MATCHING_HPP
#define BOOST_GRAPH_MATCHING_KARP_SIPSER_INITIAL_MATCHING_HPP

#include <boost/graph/matching/karp_sipser_matching.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <type_traits>
#include <unordered_map>

namespace boost { namespace graph {

/// Karp-Sipser as the initial finder of `boost::matching<>`. Like that, it reads `Graph` as
/// undirected. It is given no index map, so it numbers integer and pointer descriptors itself; any
/// other kind needs the graph's `vertex_index`.
template <class Graph, class MateMap>
struct karp_sipser_initial_matching
{
    static void find_matching(const Graph& g, MateMap mate)
    {
        find(g, mate, std::is_integral<vertex_type>(), std::is_pointer<vertex_type>());
    }

private:
    using vertex_type = typename graph_traits<Graph>::vertex_descriptor;

    static void find(const Graph& g, MateMap mate, std::true_type /*integer*/, std::false_type)
    {
        for (const vertex_type v : boost::make_iterator_range(vertices(g)))
            if (static_cast<std::size_t>(v) >= static_cast<std::size_t>(num_vertices(g)))
                return find(g, mate, std::false_type(), std::true_type());
        graph::karp_sipser_matching(graph::as_undirected(g), mate,
                                    typed_identity_property_map<vertex_type>());
    }

    static void find(const Graph& g, MateMap mate, std::false_type, std::true_type /*hashable*/)
    {
        std::unordered_map<vertex_type, std::size_t> index;
        for (const vertex_type v : boost::make_iterator_range(vertices(g)))
            index.emplace(v, index.size());
        graph::karp_sipser_matching(graph::as_undirected(g), mate,
                                    boost::make_assoc_property_map(index));
    }

    static void find(const Graph& g, MateMap mate, std::false_type, std::false_type)
    {
        graph::karp_sipser_matching(graph::as_undirected(g), mate);
    }
};

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_KARP_SIPSER_INITIAL_MATCHING_HPP
