// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_MAKE_GRAPH_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_MAKE_GRAPH_HPP

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/matching_detail/front/graph_requirements.hpp>
#include <boost/graph/matching_detail/support/fail.hpp>
#include <boost/graph/random_network/random_network.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <boost/type.hpp>

#include <limits>
#include <type_traits>
#include <vector>

namespace boost { namespace graph {

namespace matching_detail {

/// BGL leaves the `vertex_index` property of an adjacency_list to its user, unless it is vecS.
template <class Graph>
struct has_index_to_fill : std::false_type
{};

template <class... Parameters>
struct has_index_to_fill<adjacency_list<Parameters...>>
    : std::integral_constant<bool,
                             std::is_pointer<vertex_of_t<adjacency_list<Parameters...>>>::value &&
                                 has_vertex_index<adjacency_list<Parameters...>>::value>
{};

template <class Graph>
void fill_index(Graph& g, std::true_type)
{
    using index_type = value_of<typename property_map<Graph, vertex_index_t>::type>;
    const std::size_t n = num_vertices(g);
    if (n > 0 &&
        static_cast<double>(n - 1) > static_cast<double>((std::numeric_limits<index_type>::max)()))
        fail("the network is too large for the type of this graph's vertex_index");
    std::size_t next = 0;
    for (const auto v : boost::make_iterator_range(vertices(g)))
        put(vertex_index, g, v, static_cast<index_type>(next++));
}

template <class Graph>
void fill_index(Graph&, std::false_type)
{}

template <class Graph>
Graph build_from_network(const random_network& network, type<Graph>)
{
    if (network.is_directed() != stores_arcs<Graph>::value)
        fail(network.is_directed() ? "the network is directed, but the graph type is undirected"
                                   : "the network is undirected, but the graph type is directed");
    Graph g(network.num_vertices());
    matching_detail::fill_index(g, has_index_to_fill<Graph>());
    const std::vector<vertex_of_t<Graph>> vertex(vertices(g).first, vertices(g).second);
    for (const random_network::value_type edge : network)
        add_edge(vertex[edge.first], vertex[edge.second], g);
    return g;
}

template <class... Parameters>
compressed_sparse_row_graph<Parameters...>
build_from_network(const random_network& network, type<compressed_sparse_row_graph<Parameters...>>)
{
    using traits = graph_traits<compressed_sparse_row_graph<Parameters...>>;
    using vertex_type = typename traits::vertex_descriptor;
    if (network.num_vertices() >=
            static_cast<std::uint64_t>((std::numeric_limits<vertex_type>::max)()) ||
        network.num_edges() > static_cast<std::uint64_t>(
                                  (std::numeric_limits<typename traits::edges_size_type>::max)()))
        fail("the network is too large for the index types of this compressed_sparse_row_graph");
    return {edges_are_unsorted_multi_pass, network.begin(), network.end(),
            static_cast<vertex_type>(network.num_vertices())};
}

} // namespace matching_detail

/// Builds an `adjacency_list` of any selectors, an `adjacency_matrix` or a CSR graph. Vertex i of
/// the network is the i-th of `vertices(g)`. Types without parallel edges merge them.
///
/// Throws `std::invalid_argument` if the index types of `Graph` are too narrow, or if its direction
/// is not the network's. The exception is CSR, which stores each undirected edge once, for use
/// through `as_undirected`.
template <class Graph>
Graph make_graph(const random_network& network)
{
    return matching_detail::build_from_network(network, type<Graph>());
}

}} // namespace boost::graph

#endif // BOOST_GRAPH_RANDOM_NETWORK_MAKE_GRAPH_HPP
