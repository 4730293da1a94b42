// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_FIRST_FIT_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_FIRST_FIT_HPP

// Meshes in their natural order often have a perfect matching that first fit finds. Trying that on
// the caller's graph saves reading it. On other graphs it gives up at the first vertex that finds
// no partner, which is early.

#include <boost/graph/matching_detail/front/map_access.hpp>
#include <boost/graph/matching_detail/front/map_requirements.hpp>
#include <boost/graph/matching_detail/support/buffer.hpp>
#include <boost/optional/optional.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost { namespace graph { namespace matching_detail {

/// Writes a perfect undirected matching to `mate` and returns its size, or does neither.
template <class Numbering, class MateMap>
optional<std::size_t> try_first_fit(const Numbering& numbering, MateMap mate)
{
    constexpr std::uint32_t nobody = (std::numeric_limits<std::uint32_t>::max)();
    const std::size_t n = numbering.size();
    if (n >= nobody || n % 2 != 0)
        return none;
    buffer<std::uint32_t> partner(n, std::uint32_t{nobody});
    for (std::size_t u = 0; u < n; ++u)
    {
        numbering.prefetch_row_after(u);
        if (partner[u] != nobody)
            continue;
        std::size_t v = u;
        for (const auto& e :
             boost::make_iterator_range(out_edges(numbering.vertex(u), numbering.graph())))
        {
            v = numbering.checked_number(target(e, numbering.graph()));
            if (v > u && partner[v] == nobody)
                break;
        }
        if (v == u || partner[v] != nobody)
            return none;
        partner[v] = static_cast<std::uint32_t>(u);
        partner[u] = static_cast<std::uint32_t>(v);
    }
    for (std::size_t v = 0; v < n; ++v)
        matching_detail::write_map(mate, numbering.vertex(v),
                                   static_cast<value_of<MateMap>>(numbering.vertex(partner[v])));
    return n / 2;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_FIRST_FIT_HPP
