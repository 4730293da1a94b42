// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_MATE_MAP_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_MATE_MAP_HPP

// Converts matchings between the caller's mate map and the kernels' arrays.

#include <boost/graph/matching_detail/front/caller_values.hpp>
#include <boost/graph/matching_detail/front/read_graph.hpp>

#include <algorithm>
#include <string>
#include <type_traits>

namespace boost { namespace graph { namespace matching_detail {

/// Writes every vertex's mate. `partners[v]` is the number of the mate of vertex number v, or
/// `no_node`.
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
        // Only an array is written from several threads, since another map may share state between
        // its keys.
        if (std::is_pointer<MateMap>::value && team.for_copying().would_split(numbering.size()))
            team.for_copying().split(std::size_t{0}, numbering.size(), write);
        else
            write(own_cells(), 0, numbering.size());
    });
}

/// Writes the matching of a directed or bipartite reading, given the row of each column.
template <class Numbering, class Index, class MateMap, class Team>
void write_rows_of_columns(const Numbering& numbering, const buffer<Index>& row_of, MateMap mate,
                           const Team& team)
{
    // In a directed reading every vertex is a column. In a bipartite one the left side is not.
    const auto left = static_cast<Index>(numbering.size() - row_of.size());
    if (left == 0)
        return matching_detail::write_partners(numbering, row_of.data(), mate, team);
    const compact_matching<Index> matching = matching_detail::at_both_ends(row_of, 0, left, team);
    matching_detail::write_partners(numbering, matching.mate.data(), mate, team);
}

template <class Numbering, class Index, class MateMap, class Team = one_thread>
void write_mates(const Numbering& numbering, const compact_graph<Index>& g,
                 const compact_matching<Index>& matching, MateMap mate, const Team& team = {})
{
    matching_detail::write_partners(numbering, matching.mate.data() + g.first_vertex(), mate, team);
}

/// Reads the matching in a mate map, which may hold any values at all. So a mate is only compared
/// with vertices, and never looked up in the index map.
///
/// The `Rows` are those of a graph of the given shape, as `with_rows` presents them. The nodes of
/// the matching are the rows and then the columns, except in a general graph, where they coincide.
template <class Numbering, class Rows, class MateMap>
class mate_reader
{
    using index_type = typename Rows::index_type;
    using vertex_type = typename Numbering::vertex_type;

public:
    mate_reader(const Numbering& numbering, const Rows& rows, graph_shape shape, MateMap mate)
        : numbering_(numbering), rows_(rows), mate_(mate),
          is_directed_(shape == graph_shape::directed),
          first_right_(shape == graph_shape::general ? 0 : rows.num_rows()),
          first_column_(static_cast<index_type>(numbering.size() - rows.num_columns()))
    {}

    /// Returns the matching, and throws if the map holds none.
    compact_matching<index_type> read() const
    {
        compact_matching<index_type> matching = find_pairs();
        const index_type v = first_fault(matching);
        if (v != no_node<index_type>)
            fail_at(v);
        return matching;
    }

    /// Returns the pairs that the map and the graph agree on, at most one for each row.
    compact_matching<index_type> find_pairs() const
    {
        compact_matching<index_type> matching(first_right_ + rows_.num_columns());
        for (index_type r = 0; r < rows_.num_rows(); ++r)
        {
            rows_.prefetch_after(r);
            if (!matching.is_free(r))
                continue;
            const index_type c = is_directed_ ? find_head(r) : find_partner(r);
            if (c != no_node<index_type>)
                matching.add(r, first_right_ + c);
        }
        return matching;
    }

    /// Returns the number of the first vertex whose mate is not accounted for by `pairs`, which
    /// come from `find_pairs`. If there is none, the map holds a matching, and it returns
    /// `no_node`.
    index_type first_fault(const compact_matching<index_type>& pairs) const
    {
        const index_type first_vertex = first_right_ - first_column_;
        for (index_type v = 0; v < numbering_.size(); ++v)
        {
            const bool has_mate = mate_of(v) != null_vertex();
            if (has_mate == pairs.is_free(first_vertex + v) || (!mate_fits(v) && has_mate))
                return v;
        }
        return no_node<index_type>;
    }

private:
    static vertex_type null_vertex()
    {
        return graph_traits<typename Numbering::graph_type>::null_vertex();
    }

    vertex_type mate_of(index_type v) const
    {
        return static_cast<vertex_type>(matching_detail::read_map(mate_, numbering_.vertex(v)));
    }

    bool mate_fits(index_type v) const
    {
        return matching_detail::fits_descriptor<vertex_type>(
            matching_detail::read_map(mate_, numbering_.vertex(v)));
    }

    /// Returns the first column of row `r` for whose vertex number `wanted` holds, or `no_node`.
    template <class Predicate>
    BOOST_FORCEINLINE index_type find_column(index_type r, Predicate wanted) const
    {
        for (const auto& entry : rows_.row(r))
        {
            const index_type c = rows_.column(entry);
            if (wanted(first_column_ + c))
                return c;
        }
        return no_node<index_type>;
    }

    BOOST_FORCEINLINE index_type find_head(index_type r) const
    {
        const vertex_type tail = numbering_.vertex(r);
        return find_column(r, [&](index_type v) { return mate_of(v) == tail; });
    }

    BOOST_FORCEINLINE index_type find_partner(index_type r) const
    {
        const vertex_type partner = mate_of(r);
        if (partner == null_vertex())
            return no_node<index_type>;
        return find_column(r, [&](index_type v) {
            return numbering_.vertex(v) == partner && v != r && mate_of(v) == numbering_.vertex(r);
        });
    }

    /// Whether the vertex with the number `u` has a row that lists the one with the number `v`.
    bool lists(index_type u, index_type v) const
    {
        return u < rows_.num_rows() &&
               find_column(u, [v](index_type w) { return w == v; }) != no_node<index_type>;
    }

    /// Throws the error that says what is wrong with the mate of vertex number `v`.
    [[noreturn]] BOOST_NOINLINE void fail_at(index_type v) const
    {
        const std::string start = "mate is not a matching of the graph: ";
        const std::string vertex = "vertex " + numbering_.name(v);
        const std::size_t index = numbering_.index_at(v);
        if (!mate_fits(v))
            matching_detail::fail_at_vertices(start + "the mate of " + vertex + " is no vertex",
                                              {index});

        index_type u = 0;
        while (u < numbering_.size() && numbering_.vertex(u) != mate_of(v))
            ++u;
        if (is_directed_ && !lists(u, v))
            matching_detail::fail_at_vertices(start + vertex + " has no arc from its mate",
                                              {index});
        if (is_directed_)
            matching_detail::fail_at_vertices(start + "vertex " + numbering_.name(u) +
                                                  " is the tail of two matched arcs",
                                              {numbering_.index_at(u)});
        if (u == v || !(lists(u, v) || lists(v, u)))
            matching_detail::fail_at_vertices(start + vertex + " has no edge to its mate", {index});
        matching_detail::fail_at_vertices(start + vertex + " is not the mate of its mate, " +
                                              numbering_.name(u),
                                          {index, numbering_.index_at(u)});
    }

    const Numbering& numbering_;
    const Rows rows_;
    MateMap mate_;
    bool is_directed_;
    index_type first_right_;  // The node of column 0.
    index_type first_column_; // The vertex number of column 0.
};

template <class Numbering, class Rows, class MateMap>
mate_reader<Numbering, Rows, MateMap> make_mate_reader(const Numbering& numbering, const Rows& rows,
                                                       graph_shape shape, MateMap mate)
{
    return {numbering, rows, shape, mate};
}

/// Returns the tail of each vertex's matched arc in a directed reading, or `no_node`. It throws if
/// `mate` holds no matching.
template <class Numbering, class Rows, class MateMap, class Index = typename Rows::index_type>
buffer<Index> read_tails(const Numbering& numbering, const Rows& rows, MateMap mate)
{
    const compact_matching<Index> matching =
        matching_detail::make_mate_reader(numbering, rows, graph_shape::directed, mate).read();
    buffer<Index> tail_of(rows.num_columns());
    std::copy(matching.mate.begin() + rows.num_rows(), matching.mate.end(), tail_of.begin());
    return tail_of;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_MATE_MAP_HPP
