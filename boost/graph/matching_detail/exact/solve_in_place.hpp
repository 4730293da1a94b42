// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_SOLVE_IN_PLACE_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_SOLVE_IN_PLACE_HPP

// The exact solver for the caller's graph. The cheap stages run on that graph itself wherever its
// rows hold all that they need, so most graphs are never copied.

#include <boost/graph/matching_detail/exact/exact_solver.hpp>
#include <boost/graph/matching_detail/front/graph_rows.hpp>
#include <boost/graph/matching_detail/front/mate_map.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

struct solver_outcome
{
    std::size_t size;
    solver_stage stage;
};

/// Whether the type itself guarantees that each edge is listed at both its ends. Other undirected
/// graphs, such as filtered ones, are checked as they are copied.
template <class Graph>
struct is_surely_symmetric : std::false_type
{};

template <class... Parameters>
struct is_surely_symmetric<adjacency_list<Parameters...>>
    : std::integral_constant<bool, !stores_arcs<adjacency_list<Parameters...>>::value>
{};

template <class Reading, class Numbering, class MateMap, class Team>
class in_place_solver
{
public:
    in_place_solver(const Reading& reading, Numbering& numbering, MateMap mate,
                    const solver_budgets& budgets, const Team& team)
        : reading_(reading), numbering_(numbering), mate_(mate), budgets_(budgets), team_(team)
    {}

    /// Writes a maximum matching to the mate map.
    solver_outcome run()
    {
        return matching_detail::with_index_type(matching_detail::largest_index<Reading>(numbering_),
                                                [this](auto zero) { return this->start(zero); });
    }

private:
    // A graph too large for this is copied first, which spares every program a second solver.
    using narrow = std::uint32_t;
    using rows_type = graph_rows<Numbering, narrow>;

    solver_outcome start(std::uint64_t) { return solve_copy<std::uint64_t>(); }
    solver_outcome start(narrow) { return solve(reading_); }

    /// Half of the arcs are not stored.
    template <class Graph>
    solver_outcome solve(const directed_reading<Graph, true>&)
    {
        return solve_copy<narrow>();
    }

    template <class Graph>
    solver_outcome solve(const directed_reading<Graph, false>&)
    {
        const rows_type rows(
            numbering_,
            matching_detail::rows_in_use(numbering_, typename Numbering::is_plain_csr()), 0);
        return solve_rows(rows, [&](const row_matching<narrow>& found) {
            matching_detail::write_partners(numbering_, found.row_of.data(), mate_, team_);
        });
    }

    template <class Graph, class SideMap>
    solver_outcome solve(const bipartite_reading<Graph, SideMap>& reading)
    {
        if (!stores_arcs<Graph>::value && !is_surely_symmetric<Graph>::value)
            return solve_copy<narrow>();
        const std::size_t left = numbering_.put_left_first(reading.is_right);
        for (std::size_t v = left; stores_arcs<Graph>::value && v < numbering_.size(); ++v)
            if (out_degree(numbering_.vertex(v), numbering_.graph()) != 0)
                return solve_copy<narrow>(); // The left rows lack this arc.
        BOOST_ASSERT(!reading.ignore_loops);
        const rows_type all(numbering_);
        team_.split(narrow{0}, all.num_rows(), [&](auto, narrow first, narrow last) {
            for (narrow u = first; u < last; ++u)
                matching_detail::for_each_column(all, u, [&](narrow v) {
                    matching_detail::check_crosses(reading, numbering_, left, u, v);
                });
        });
        return solve_rows(
            rows_type(numbering_, left, left), [&](const row_matching<narrow>& found) {
                const auto matching =
                    matching_detail::at_both_ends(found, static_cast<narrow>(left), team_);
                matching_detail::write_partners(numbering_, matching.mate.data(), mate_, team_);
            });
    }

    template <class Graph>
    solver_outcome solve(const undirected_reading<Graph>&)
    {
        const rows_type rows(numbering_);
        node_matching<narrow> found{compact_matching<narrow>(rows.num_rows())};
        matching_detail::match_first_neighbour(rows, found);
        if (found.pairs.size == numbering_.size() / 2)
            return report(found.pairs, solver_stage::first_fit);
        return solve_nodes(rows, std::move(found), is_surely_symmetric<Graph>());
    }

    template <class Write>
    solver_outcome solve_rows(const rows_type& rows, Write write)
    {
        row_matching<narrow> found(rows.num_rows(), rows.num_columns(), team_);
        matching_detail::match_first_fit(
            rows, found, [](narrow) { return true; }, team_);
        const optional<solver_stage> stage =
            matching_detail::run_cheap_stages(rows, found, budgets_, team_);
        if (!stage)
            return hand_over(std::move(found));
        write(found);
        return {found.size, *stage};
    }

    solver_outcome solve_nodes(const rows_type& rows, node_matching<narrow>&& found,
                               std::true_type /*symmetric*/)
    {
        const optional<solver_stage> stage =
            matching_detail::run_cheap_stages(rows, found, budgets_);
        return stage ? report(found.pairs, *stage) : hand_over(std::move(found));
    }

    solver_outcome solve_nodes(const rows_type&, node_matching<narrow>&& found,
                               std::false_type /*symmetric*/)
    {
        compact_matching<narrow> matching = node_matching<narrow>(std::move(found)).pairs;
        const auto g = matching_detail::read_graph<narrow>(reading_, numbering_, team_);
        return report(matching, matching_detail::make_maximum(g, matching, budgets_, team_));
    }

    template <class Found>
    solver_outcome hand_over(Found found)
    {
        const auto g = matching_detail::read_graph<narrow>(reading_, numbering_, team_);
        compact_matching<narrow> matching(0);
        const solver_stage stage =
            matching_detail::run_dear_stages(g, std::move(found), matching, budgets_, team_);
        return report(matching, stage, g.first_vertex());
    }

    template <class Index>
    solver_outcome solve_copy()
    {
        const auto g = matching_detail::read_graph<Index>(reading_, numbering_, team_);
        compact_matching<Index> matching(g.size, team_);
        const solver_stage stage = matching_detail::make_maximum(g, matching, budgets_, team_);
        return report(matching, stage, g.first_vertex());
    }

    template <class Index>
    solver_outcome report(const compact_matching<Index>& matching, solver_stage stage,
                          std::size_t first_vertex = 0)
    {
        matching_detail::write_partners(numbering_, matching.mate.data() + first_vertex, mate_,
                                        team_);
        return {matching.size, stage};
    }

    const Reading& reading_;
    Numbering& numbering_;
    MateMap mate_;
    const solver_budgets& budgets_;
    const Team team_;
};

/// `maximum_matching`, with its budgets open to tests.
template <class Graph, class MateMap, class IndexMap, class Team = one_thread>
solver_outcome find_maximum(const Graph& g, MateMap mate, IndexMap index,
                            const solver_budgets& budgets = {}, const Team& team = {})
{
    return matching_detail::with_numbering<solver_outcome, writable_mates<Graph, MateMap>>(
        g, index, [&](const auto& reading, auto& numbering) {
            return in_place_solver<std::decay_t<decltype(reading)>,
                                   std::decay_t<decltype(numbering)>, MateMap, Team>(
                       reading, numbering, mate, budgets, team.for_graph(numbering.extent()))
                .run();
        });
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_SOLVE_IN_PLACE_HPP
