// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Runs under mpirun. Every process builds the same graphs and checks the whole result, so that a
// failed check stops them all at the same place.

#define BOOST_TEST_MODULE processes
#include "../support/errors.hpp"
#include "../support/matching_judge.hpp"

#include <boost/graph/distributed_matching.hpp>
#include <boost/graph/matching/maximum_matching.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <map>

namespace bg = boost::graph;
namespace mpi = boost::mpi;
namespace solver = bg::matching_detail;
using namespace support;

namespace {

using group_type = bg::distributed::mpi_process_group;

template <class Direction, class Vertices = boost::vecS>
using distributed_list =
    boost::adjacency_list<boost::vecS, boost::distributedS<group_type, Vertices>, Direction>;

template <class Vertex>
using distributed_csr =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, boost::distributedS<group_type, Vertex>>;

struct with_mpi
{
    mpi::environment environment;
};

/// All graphs share one process group, since making one is slow.
const group_type& group()
{
    static const group_type* const shared =
        new group_type(); // It must not be destroyed after MPI is.
    return *shared;
}

template <class Graph>
using vertex_of = typename boost::graph_traits<Graph>::vertex_descriptor;

bool is_same_everywhere(std::size_t value)
{
    const mpi::communicator world;
    return mpi::all_reduce(world, value, mpi::minimum<std::size_t>()) ==
           mpi::all_reduce(world, value, mpi::maximum<std::size_t>());
}

/// The size of a maximum matching by a serial solver, which is BGL's where that is quick.
std::size_t serial_maximum(const sample& s)
{
    // This covers every small graph of these tests, also when it is split into tails and heads.
    constexpr std::size_t too_large_for_edmonds = 400;
    if (s.n < too_large_for_edmonds)
        return maximum_size(s);
    const boost::compressed_sparse_row_graph<> whole(boost::edges_are_unsorted_multi_pass,
                                                     s.edges.begin(), s.edges.end(), s.n);
    return bg::maximum_matching(bg::as_undirected(whole), mates(s.n).data()).size;
}

/// Runs match(mate map), and checks the result against the size of a maximum matching. number(v)
/// returns the number that v has in the sample.
template <class Graph, class Number, class Match>
bg::matching_result judge(const Graph& g, const sample& s, Number number, std::size_t maximum,
                          bool exact, Match match)
{
    const mpi::communicator world;
    mates own(s.n, 0);
    std::vector<vertex_of<Graph>> written(s.n);
    mates writes(s.n, 0);
    const bg::matching_result result = match(boost::make_function_property_map<vertex_of<Graph>>(
        [&](vertex_of<Graph> v) -> vertex_of<Graph>& {
            ++writes.at(number(v));
            return written[number(v)];
        }));
    for (const auto v : boost::make_iterator_range(vertices(g)))
    {
        const vertex_of<Graph> partner = written[number(v)];
        own[number(v)] = partner == Graph::null_vertex() ? nobody : number(partner);
        --writes[number(v)];
    }
    BOOST_REQUIRE(mpi::all_reduce(world, writes == mates(s.n, 0), std::logical_and<bool>()));
    BOOST_REQUIRE(is_same_everywhere(result.size) && is_same_everywhere(result.upper_bound));
    mates mate(s.n);
    if (s.n != 0)
        mpi::all_reduce(world, own.data(), static_cast<int>(s.n), mate.data(),
                        std::plus<std::size_t>());

    const bool directed = boost::is_directed_graph<Graph>::value;
    const sample judged = directed ? tails_and_heads(s) : s;
    const mates found = directed ? tails_and_heads(mate) : mate;
    BOOST_REQUIRE(is_valid(judged, found) && is_maximal(judged, found));
    BOOST_REQUIRE_EQUAL(count_pairs(found), result.size);
    BOOST_REQUIRE_GE(result.upper_bound, maximum);
    if (exact)
        BOOST_REQUIRE(result.size == maximum && result.proven_maximum());
    else if (s.n >= 10000)
        BOOST_REQUIRE_GE(result.size, maximum - maximum * 3 / 100);
    return result;
}

/// Returns the most rounds that either algorithm took.
template <class Graph, class Number>
std::uint64_t check_both(const Graph& g, const sample& s, Number number,
                         const solver::round_limits& limits)
{
    solver::traffic heuristic;
    solver::traffic exact;
    // One process finds the maximum for all, since they may have to share a core.
    const mpi::communicator world;
    std::size_t maximum = 0;
    if (world.rank() == 0)
        maximum = serial_maximum(boost::is_directed_graph<Graph>::value ? tails_and_heads(s) : s);
    mpi::broadcast(world, maximum, 0);
    judge(g, s, number, maximum, false,
          [&](auto mate) { return solver::karp_sipser_in_rounds(g, mate, limits, heuristic); });
    judge(g, s, number, maximum, true,
          [&](auto mate) { return solver::maximum_in_rounds(g, mate, limits, exact); });
    return std::max(heuristic.rounds, exact.rounds);
}

template <class Graph>
std::uint64_t check_both(const Graph& g, const sample& s, const solver::round_limits& limits = {})
{
    const auto number = [&](vertex_of<Graph> v) -> std::size_t {
        return g.distribution().global(get(boost::vertex_owner, g, v),
                                       get(boost::vertex_local, g, v));
    };
    return check_both(g, s, number, limits);
}

template <class Vertex = std::size_t>
std::uint64_t check_csr(const sample& s, const solver::round_limits& limits = {})
{
    const std::vector<std::pair<Vertex, Vertex>> arcs(s.edges.begin(), s.edges.end());
    return check_both(distributed_csr<Vertex>(boost::edges_are_unsorted_multi_pass, arcs.begin(),
                                              arcs.end(), static_cast<Vertex>(s.n), group()),
                      s, limits);
}

template <class Direction>
std::uint64_t check_list(const sample& s, const solver::round_limits& limits = {})
{
    return check_both(distributed_list<Direction>(s.edges.begin(), s.edges.end(), s.n, group()), s,
                      limits);
}

/// Under these limits even small graphs send their buffers in chunks, reach the round limits, are
/// repartitioned, and take their roots in several batches.
solver::round_limits tight_limits(engine& rng)
{
    solver::round_limits limits;
    limits.messages_per_send = 1 + below(5, rng);
    limits.sparse_fraction = 1;
    limits.phase_one_rounds = below(4, rng);
    limits.phase_two_rounds = below(2, rng);
    limits.search_rounds = below(8, rng);
    limits.cluster_growth = 2 + below(3, rng);
    limits.clusters_per_process = 1 + below(3, rng);
    limits.migration_slices = 1 + below(4, rng);
    limits.max_trees = 1 + below(20, rng);
    return limits;
}

} // namespace

BOOST_TEST_GLOBAL_FIXTURE(with_mpi);

BOOST_AUTO_TEST_CASE(small_graphs_agree_with_edmonds)
{
    for (unsigned seed = 0; seed < 240; ++seed)
    {
        BOOST_TEST_INFO_SCOPE("seed " << seed);
        engine rng(seed);
        const sample s =
            any_graph(seed % 5 == 0 ? 4 : 90, rng); // Some leave processes without a vertex.
        const solver::round_limits limits =
            seed % 3 == 0 ? solver::round_limits() : tight_limits(rng);
        if (seed % 4 == 0)
            check_list<boost::undirectedS>(s, limits);
        else if (seed % 4 == 1)
            check_list<boost::bidirectionalS>(mirrored(s), limits);
        else if (seed % 4 == 2)
            check_list<boost::directedS>(s, limits);
        else
            check_csr<std::uint32_t>(mirrored(s), limits);
    }
    check_csr({0, {}});
    check_list<boost::undirectedS>({0, {}});
}

BOOST_AUTO_TEST_CASE(larger_graphs_agree_with_the_serial_solver)
{
    engine rng(1);
    constexpr std::size_t n = 10000;
    sample grid{n, {}};
    for (std::size_t v = 0; v < n; ++v)
        for (const std::size_t step : {1U, 100U})
            if (v + step < n && (step != 1 || v % 100 != 99) && below(20, rng) != 0)
                grid.edges.emplace_back(v, v + step);
    for (const sample& s : {random_pairs(n, 3 * n, rng), random_regular(n, 3, rng), grid,
                            shuffled(damaged_grid(n, rng), rng)})
    {
        check_csr(mirrored(s));
        check_csr(mirrored(s), tight_limits(rng));
        check_list<boost::undirectedS>(s);
    }
    check_csr(random_pairs(n, 4 * n, rng));
}

BOOST_AUTO_TEST_CASE(any_distribution_is_accepted)
{
    engine rng(2);
    // Parallel BGL sizes cyclic blocks wrongly unless every process gets as many.
    const sample s = random_pairs(180, 360, rng);
    const boost::parallel::oned_block_cyclic cyclic(group(), 3);
    check_both(
        distributed_list<boost::undirectedS>(s.edges.begin(), s.edges.end(), s.n, group(), cyclic),
        s);
    check_both(distributed_csr<std::size_t>(boost::edges_are_unsorted_multi_pass, s.edges.begin(),
                                            s.edges.end(), s.n, group(), cyclic),
               s);

    mates sizes(static_cast<std::size_t>(num_processes(group())), 1);
    sizes.back() += s.n - sizes.size();
    check_both(distributed_list<boost::directedS>(s.edges.begin(), s.edges.end(), s.n, group(),
                                                  boost::parallel::uneven_block(group(), sizes)),
               s);
}

BOOST_AUTO_TEST_CASE(processes_without_vertices_take_part_in_a_large_search)
{
    using graph = distributed_list<boost::directedS>;
    engine rng(5);
    const mpi::communicator world;
    // So many trees finish in one round that the idle processes prefetch for their messages.
    const sample s = random_pairs(20000, 80000, rng);
    for (const int owner : {0, world.size() - 1})
    {
        graph g(group());
        if (world.rank() == owner)
        {
            std::vector<vertex_of<graph>> own(s.n);
            std::generate(own.begin(), own.end(), [&] { return add_vertex(g); });
            for (const edge& e : s.edges)
                add_edge(own[e.first], own[e.second], g);
        }
        const auto number = [](vertex_of<graph> v) { return v.local; };
        check_both(g, s, number, {});
        check_both(g, s, number, tight_limits(rng));
    }
}

BOOST_AUTO_TEST_CASE(vertices_may_be_in_a_list_and_edges_added_by_another_process)
{
    using graph = distributed_list<boost::directedS, boost::listS>;
    engine rng(3);
    const mpi::communicator world;
    const sample s = random_pairs(30 * static_cast<std::size_t>(world.size()), 100, rng);
    graph g(group());
    mates own(30);
    for (std::size_t& address : own)
        address = reinterpret_cast<std::size_t>(add_vertex(g).local);
    mates addresses;
    mpi::all_gather(world, own.data(), 30, addresses);

    std::vector<vertex_of<graph>> all;
    all.reserve(s.n);
    for (std::size_t v = 0; v < s.n; ++v)
        // NOLINTNEXTLINE(performance-no-int-to-ptr)
        all.emplace_back(v / 30, reinterpret_cast<void*>(addresses[v]));
    for (const edge& e : world.rank() == 0 ? s.edges : std::vector<edge>())
        add_edge(all[e.first], all[e.second], g);
    const auto number = [&](vertex_of<graph> v) {
        return static_cast<std::size_t>(std::find(all.begin(), all.end(), v) - all.begin());
    };
    check_both(g, s, number, {});
}

BOOST_AUTO_TEST_CASE(the_public_calls_take_distributed_and_plain_maps)
{
    const sample s = path(20);
    const distributed_list<boost::undirectedS> g(s.edges.begin(), s.edges.end(), s.n, group());
    using vertex = vertex_of<distributed_list<boost::undirectedS>>;
    std::vector<vertex> distributed(num_vertices(g));
    std::map<vertex, vertex> plain;
    BOOST_TEST(
        bg::distributed::maximum_matching(
            g, boost::make_iterator_property_map(distributed.begin(), get(boost::vertex_index, g)))
            .size == 10U);
    BOOST_TEST(bg::distributed::karp_sipser_matching(g, boost::make_assoc_property_map(plain))
                   .proven_maximum());
    BOOST_TEST(plain.size() == num_vertices(g));
    for (const auto& pair : plain)
        BOOST_TEST((distributed[pair.first.local] == pair.second));
}

BOOST_AUTO_TEST_CASE(an_error_on_one_process_is_thrown_on_all)
{
    using graph = distributed_list<boost::directedS>;
    using vertex = vertex_of<graph>;
    const mpi::communicator world;
    const bool is_last = world.rank() + 1 == world.size();
    const sample s = cycle(50);
    graph g(s.edges.begin(), s.edges.end(), s.n, group());

    vertex ignored;
    const auto failing = [&](auto error) {
        return boost::make_function_property_map<vertex>([&, error](vertex) -> vertex& {
            if (is_last)
                throw error;
            return ignored;
        });
    };
    BOOST_CHECK_THROW(bg::distributed::maximum_matching(g, failing(std::bad_alloc())),
                      std::bad_alloc);
    BOOST_TEST(error_of<std::out_of_range>([&] {
                   bg::distributed::karp_sipser_matching(g, failing(std::out_of_range("full")));
               }) == "full");

    std::map<vertex, vertex> mate;
    if (is_last)
        add_edge(*vertices(g).first, vertex(0, 1000), g);
    CHECK_REFUSED(bg::distributed::maximum_matching(g, boost::make_assoc_property_map(mate)),
                  "a vertex that process 0 does not have");
    BOOST_TEST(mate.empty());
}

BOOST_AUTO_TEST_CASE(too_many_vertices_for_a_csr_descriptor_throw_on_all_processes)
{
    using vertex = std::uint32_t;
    constexpr vertex capacity = 1U << 24;
    mates sizes(static_cast<std::size_t>(num_processes(group())), 1);
    sizes.front() = capacity + 2;
    const auto n = static_cast<vertex>(capacity + 1 + sizes.size());
    // The second arc's ends have the descriptors of other vertices.
    const std::vector<std::pair<vertex, vertex>> arcs{{0, 1}, {capacity, capacity + 1}};
    const distributed_csr<vertex> g(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(),
                                    n, group(), boost::parallel::uneven_block(group(), sizes));
    std::map<vertex, vertex> mate;
    CHECK_REFUSED(bg::distributed::maximum_matching(g, boost::make_assoc_property_map(mate)),
                  "process 0 has more vertices than");
    CHECK_REFUSED(bg::distributed::karp_sipser_matching(g, boost::make_assoc_property_map(mate)),
                  "process 0 has more vertices than");
    BOOST_TEST(mate.empty());
}

BOOST_AUTO_TEST_CASE(the_limits_of_a_csr_descriptor_are_exact)
{
    constexpr std::uint64_t capacity = 1U << 24;
    BOOST_CHECK_NO_THROW(solver::check_csr_descriptors(32, 254, capacity));
    CHECK_REFUSED(solver::check_csr_descriptors(32, 254, capacity + 1), "more vertices than");
    BOOST_CHECK_NO_THROW(solver::check_csr_descriptors(64, 254, capacity + 1));
    // The last descriptor of the last process is null_vertex().
    BOOST_CHECK_NO_THROW(solver::check_csr_descriptors(32, 255, capacity - 1));
    CHECK_REFUSED(solver::check_csr_descriptors(32, 255, capacity), "more vertices than");
    CHECK_REFUSED(solver::check_csr_descriptors(64, 256, 0), "at most 256 processes");
}

BOOST_AUTO_TEST_CASE(an_error_in_the_middle_of_the_rounds_stops_them)
{
    const solver::checked_communicator comm{mpi::communicator()};
    const auto relay = [&] {
        solver::message_exchange messages(comm, {});
        messages.send(messages.id_of(0), 0);
        return messages.run(
            solver::no_round_limit, [](const solver::message&, bool) {},
            [&](const solver::message& m) {
                if (m.value == 7 && comm.rank() + 1 == comm.size())
                    throw std::length_error("too long");
                messages.send(solver::make_id((comm.rank() + 1) % comm.size(), 0), m.value + 1);
            });
    };
    BOOST_TEST(error_of<std::length_error>([&] { comm.run(relay); }) == "too long");
}

BOOST_AUTO_TEST_CASE(long_thin_graphs_take_few_rounds)
{
    // One process has no rounds to count. On several, the limits allow a few thousand rounds
    // whatever the size, so the bound below needs this many vertices.
    const std::size_t n = num_processes(group()) == 1 ? 10000 : 500000;
    engine rng(4);
    for (const sample& in_order : {path(n), cycle(n)})
    {
        for (const sample& s : {in_order, shuffled(in_order, rng)})
        {
            // Each edge becomes two arcs, since with one, every node would be a leaf.
            const std::uint64_t directed = check_csr(mirrored(s));
            const std::uint64_t undirected = check_list<boost::undirectedS>(s);
            BOOST_TEST_MESSAGE("rounds: " << directed << " directed, " << undirected
                                          << " undirected");
            BOOST_TEST(std::max(directed, undirected) < n / 100);
        }
    }
}
