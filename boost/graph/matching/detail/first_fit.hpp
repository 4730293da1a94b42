// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FIRST_FIT_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FIRST_FIT_HPP

// Matrices with a full diagonal, and meshes in their natural order, often have a perfect matching
// that first fit finds. Trying that on the caller's graph saves reading it. On other graphs it
// gives up at the first vertex that finds no partner, which is early.

#include <boost/graph/matching/detail/buffer.hpp>
#include <boost/graph/matching/detail/map_access.hpp>
#include <boost/graph/matching/detail/reading.hpp>
#include <boost/graph/matching/detail/requirements.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace boost { namespace graph { namespace detail {

/// Writes a perfect matching to `mate` and returns its size, or writes nothing and returns zero.
template <bool Directed, class Numbering, class MateMap>
std::size_t perfect_by_first_fit(const Numbering& numbering, MateMap mate)
{
    const std::size_t n = numbering.size();
    if (n > (std::numeric_limits<std::uint32_t>::max)() || (!Directed && n % 2 != 0))
        return 0;
    buffer<bool> taken(n, false);
    buffer<std::uint32_t> partner(n);
    for (std::size_t u = 0; u < n; ++u)
    {
        if (!Directed && std::exchange(taken[u], true))
            continue;
        std::size_t v = n;
        for (const auto& e : make_iterator_range(out_edges(numbering.vertex(u), numbering.graph())))
        {
            v = numbering.checked_number(target(e, numbering.graph()));
            if (!taken[v])
                break;
        }
        if (v == n || std::exchange(taken[v], true))
            return 0;
        partner[v] = static_cast<std::uint32_t>(u);
        if (!Directed)
            partner[u] = static_cast<std::uint32_t>(v);
    }
    for (std::size_t v = 0; v < n; ++v)
        detail::write_map(mate, numbering.vertex(v),
                          static_cast<value_of<MateMap>>(numbering.vertex(partner[v])));
    return Directed ? n : n / 2;
}

template <class Graph, bool Mirrored, class Numbering, class MateMap>
std::size_t try_first_fit(const directed_reading<Graph, Mirrored>&, const Numbering& numbering,
                          MateMap mate)
{
    return detail::perfect_by_first_fit<true>(numbering, mate);
}

template <class Graph, class Numbering, class MateMap>
std::size_t try_first_fit(const undirected_reading<Graph>&, const Numbering& numbering,
                          MateMap mate)
{
    return detail::perfect_by_first_fit<false>(numbering, mate);
}

/// Every edge must be checked against the sides, so there is nothing to save.
template <class Graph, class SideMap, class Numbering, class MateMap>
std::size_t try_first_fit(const bipartite_reading<Graph, SideMap>&, const Numbering&, MateMap)
{
    return 0;
}

}}} // namespace boost::graph::detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FIRST_FIT_HPP
