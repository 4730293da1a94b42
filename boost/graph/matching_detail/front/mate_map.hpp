// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_MATE_MAP_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_MATE_MAP_HPP

// Carries matchings between the caller's mate map and a compact graph.

#include <boost/graph/matching_detail/front/caller_values.hpp>
#include <boost/graph/matching_detail/front/read_graph.hpp>

#include <algorithm>
#include <string>
#include <type_traits>

namespace boost { namespace graph { namespace matching_detail {

/// `partners[v]` is the number of the mate of vertex number v, or `no_node`.
template <class Graph, class IndexMap, class Index, class MateMap, class Team>
void write_partners(const vertex_numbering<Graph, IndexMap>& numbering, const Index* partners,
                    MateMap mate, const Team& team)
{
    numbering.with_vertex_function([&](auto vertex) {
        const auto write = [&](auto, std::size_t first, std::size_t last) {
            for (std::size_t v = first; v < last; ++v)
            {
                const auto partner = partners[v] == no_node<Index>
                                         ? graph_traits<Graph>::null_vertex()
                                         : vertex(partners[v]);
                matching_detail::write_map(mate, vertex(v),
                                           static_cast<value_of<MateMap>>(partner));
            }
        };
        // Any map but an array may share state between its keys.
        if (std::is_pointer<MateMap>::value && team.would_split(numbering.size()))
            team.split(std::size_t{0}, numbering.size(), write);
        else
            write(own_cells(), 0, numbering.size());
    });
}

template <class Numbering, class Index, class MateMap, class Team = one_thread>
void write_mates(const Numbering& numbering, const compact_graph<Index>& g,
                 const compact_matching<Index>& matching, MateMap mate, const Team& team = {})
{
    matching_detail::write_partners(numbering, matching.mate.data() + g.first_vertex(), mate, team);
}

/// Fills the empty `matching` from `mate`. Returns why that is no matching of `g`, or nothing.
/// Mates are only compared with neighbours, never looked up, so that any rubbish is safe.
template <class Graph, class IndexMap, class Index, class MateMap>
std::string try_read_mates(const vertex_numbering<Graph, IndexMap>& numbering,
                           const compact_graph<Index>& g, MateMap mate,
                           compact_matching<Index>& matching)
{
    using vertex_type = vertex_of_t<Graph>;

    const Index first = g.first_vertex();
    const bool directed = g.shape == graph_shape::directed;
    for (Index v = first; v < g.size; ++v)
    {
        const auto value = matching_detail::read_map(mate, numbering.vertex(v - first));
        const auto partner = static_cast<vertex_type>(value);
        if (partner == graph_traits<Graph>::null_vertex())
            continue;
        if (!matching_detail::fits_descriptor<vertex_type>(value))
            return "the mate of vertex " + numbering.name(v - first) + " is no vertex";
        const auto around = g.neighbours(v);
        const Index* u = std::find_if(around.begin(), around.end(),
                                      [&](Index w) { return numbering.vertex(w) == partner; });
        if (u == around.end())
            return "vertex " + numbering.name(v - first) +
                   (directed ? " has no arc from its mate" : " has no edge to its mate");
        if (!directed)
            matching.mate[v] = *u;
        else if (matching.is_free(*u))
            matching.add(*u, v);
        else
            return "vertex " + numbering.name(*u) + " is the tail of two matched arcs";
    }
    for (Index v = 0; !directed && v < g.size; ++v)
    {
        if (matching.is_free(v))
            continue;
        if (matching.mate[matching.mate[v]] != v)
            return "vertex " + numbering.name(v) + " is not the mate of its mate, " +
                   numbering.name(matching.mate[v]);
        matching.size += static_cast<std::size_t>(v < matching.mate[v]);
    }
    return {};
}

/// Throws unless `mate` holds a matching of `g`.
template <class Numbering, class Index, class MateMap>
compact_matching<Index> read_mates(const Numbering& numbering, const compact_graph<Index>& g,
                                   MateMap mate)
{
    compact_matching<Index> matching(g.size);
    const std::string fault = matching_detail::try_read_mates(numbering, g, mate, matching);
    if (!fault.empty())
        fail("mate is not a matching of the graph: " + fault);
    return matching;
}

/// Returns kernel(compact graph, empty matching), and writes what the kernel found to `mate`.
template <class Reading, class Numbering, class MateMap, class Kernel, class Team = one_thread>
auto find_matching(const Reading& reading, Numbering& numbering, MateMap mate, Kernel kernel,
                   const Team& team = {})
{
    const auto match = [&](const auto& compact) {
        compact_matching<decltype(compact.size)> matching(compact.size, team);
        const auto result = kernel(compact, matching);
        matching_detail::write_mates(numbering, compact, matching, mate, team);
        return result;
    };
    return matching_detail::read_compact(reading, numbering, match, 0, team);
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_MATE_MAP_HPP
