// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_BGL_INTERNALS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_BGL_INTERNALS_HPP

// The one place that looks beneath BGL's interface, both times into `adjacency_list` and only for
// speed. A graph that looks different inside, in a later Boost too, gets the plain behaviour.

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/matching_detail/support/prefetch.hpp>
#include <boost/type_traits/make_void.hpp>

#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost {
template <class, class, class, class, class, class, class>
class adjacency_list;
}

namespace boost { namespace graph { namespace matching_detail {

/// Prefetches the out-edges of a vertex. An `adjacency_list` keeps them in a heap block of their
/// own, which the processor cannot foresee, and only the inside of its iterators shows where.
template <class Graph, class = void>
struct row_prefetch
{
    static void request(typename graph_traits<Graph>::vertex_descriptor, const Graph&) {}
};

template <class Graph>
using stored_edge_iterator =
    std::decay_t<decltype(std::declval<typename graph_traits<Graph>::out_edge_iterator&>().base())>;

template <class Graph>
struct row_prefetch<Graph,
                    void_t<decltype(std::declval<stored_edge_iterator<Graph>&>()->get_target())>>
{
    BOOST_FORCEINLINE static void request(typename graph_traits<Graph>::vertex_descriptor v,
                                          const Graph& g)
    {
        const auto row = out_edges(v, g);
        if (row.first == row.second)
            return;
        matching_detail::prefetch(std::addressof(*row.first.base()));
        request_last(
            row.second.base(),
            typename std::iterator_traits<stored_edge_iterator<Graph>>::iterator_category());
    }

private:
    BOOST_FORCEINLINE static void request_last(stored_edge_iterator<Graph> end,
                                               std::random_access_iterator_tag)
    {
        matching_detail::prefetch(std::addressof(end[-1]));
    }
    static void request_last(stored_edge_iterator<Graph>, std::input_iterator_tag) {}
};

/// Moves a temporary graph to the heap.
template <class Graph, class = void>
struct graph_mover
{
    static std::shared_ptr<const Graph> take(Graph&& g)
    {
        return std::make_shared<const Graph>(std::move(g));
    }
};

/// An `adjacency_list` has no move constructor, and copying one takes longer than matching it.
template <class... Parameters>
struct graph_mover<adjacency_list<Parameters...>,
                   void_t<decltype(&adjacency_list<Parameters...>::m_vertices),
                          decltype(&adjacency_list<Parameters...>::m_edges),
                          decltype(&adjacency_list<Parameters...>::m_property)>>
{
    static std::shared_ptr<const adjacency_list<Parameters...>>
    take(adjacency_list<Parameters...>&& g)
    {
        const auto taken = std::make_shared<adjacency_list<Parameters...>>(*g.m_property);
        taken->m_vertices.swap(g.m_vertices);
        taken->m_edges.swap(g.m_edges);
        return taken;
    }
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_BGL_INTERNALS_HPP
