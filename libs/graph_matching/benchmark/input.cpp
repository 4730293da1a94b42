// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "input.hpp"

#include <boost/graph/network_io.hpp>
#include <boost/graph/random_network.hpp>
#include <boost/random/mersenne_twister.hpp>

#include <cmath>
#include <cstdio>
#include <numeric>

namespace benchmark {
namespace {

namespace bg = boost::graph;

edge_list plain(const bg::random_network& network)
{
    return {network.num_vertices(), {network.begin(), network.end()}};
}

edge_list with_degrees(const bg::degree_distribution& law, std::size_t n, bool directed)
{
    boost::mt19937 rng(1);
    const std::vector<std::size_t> out = bg::sample_degrees(n, law, rng);
    return plain(directed ? bg::configuration_model(bg::sample_degrees(n, law, rng), out, rng)
                          : bg::configuration_model(out, rng));
}

edge_list grid(std::size_t n, bool directed, bool shuffled)
{
    const auto side = static_cast<std::size_t>(std::lround(std::sqrt(static_cast<double>(n))));
    std::vector<std::uint32_t> name(side * side);
    std::iota(name.begin(), name.end(), 0);
    boost::mt19937 rng(1);
    if (shuffled)
        bg::matching_detail::shuffle_items(name.data(), name.size(), 1, rng);
    edge_list g{name.size(), {}};
    for (std::size_t v = 0; v < name.size(); ++v)
    {
        const auto join = [&](std::size_t u) {
            g.edges.emplace_back(name[u], name[v]);
            if (directed)
                g.edges.emplace_back(name[v], name[u]);
        };
        if (v >= side)
            join(v - side);
        if (v % side != 0)
            join(v - 1);
    }
    return g;
}

edge_list from_file(const std::string& path, bool directed, bool file_is_undirected)
{
    bg::read_options options;
    if (!directed || file_is_undirected)
        options.direction = bg::edge_direction::undirected;
    const bg::network network = bg::read_network(path, options);
    edge_list g{network.names.size(), {}};
    for (const auto& e : boost::make_iterator_range(edges(network.graph)))
        if (directed || source(e, network.graph) < target(e, network.graph))
            g.edges.emplace_back(source(e, network.graph), target(e, network.graph));
    return g;
}

} // namespace

edge_list random_graph(std::size_t n, std::size_t mean_degree, bool directed)
{
    boost::mt19937 rng(1);
    return plain(directed ? bg::uniform_model(boost::directedS(), n, n * mean_degree, rng)
                          : bg::uniform_model(boost::undirectedS(), n, n * mean_degree / 2, rng));
}

void for_each_input(const settings& options, bool directed,
                    const std::function<void(const std::string&, const edge_list&)>& f)
{
    const auto offer = [&](const std::string& name, auto make) {
        if (name.find(options.only) != std::string::npos)
            f(name, make());
    };
    std::vector<double> two_point(21);
    two_point[3] = 0.9;
    two_point[20] = 0.1;
    for (const std::size_t n : options.sizes)
    {
        for (const std::size_t degree : {2U, 4U, 8U})
            offer("random " + std::to_string(degree),
                  [&] { return random_graph(n, degree, directed); });
        offer("power law", [&] {
            return with_degrees(
                bg::degree_distribution::power_law(2.5, 2, std::max<std::size_t>(n / 100, 10)), n,
                directed);
        });
        offer("3-regular",
              [&] { return with_degrees(bg::degree_distribution::regular(3), n, directed); });
        offer("3:0.9,20:0.1",
              [&] { return with_degrees(bg::degree_distribution(two_point), n, directed); });
        offer("grid", [&] { return grid(n, directed, false); });
        offer("shuffled grid", [&] { return grid(n, directed, true); });
    }
    if (options.networks.empty())
        return;
    for (const std::string file :
         {"wiki-Vote.txt", "soc-Slashdot0902.txt.gz", "road-luxembourg-osm.mtx", "wing.graph",
          "tech-RL-caida.edges.gz"})
        offer(file.substr(0, file.find('.')), [&] {
            return from_file(options.networks + "/more/" + file, directed,
                             file.rfind("tech", 0) == 0);
        });
}

} // namespace benchmark
