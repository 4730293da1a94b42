// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_NETWORK_IO_READ_OPTIONS_HPP
#define BOOST_GRAPH_NETWORK_IO_READ_OPTIONS_HPP

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

namespace boost { namespace graph {

enum class network_format {
    automatic,
    edge_list,
    adjacency_matrix,
    matrix_market,
    pajek,
    gml,
    graphml,
    dot,
    sif,
    metis,
    adjacency_list
};

enum class edge_direction { automatic, directed, undirected };

enum class header_line { automatic, present, absent };

/// What to do where a file does not speak for itself. Error messages name these settings by the
/// flags of bgl-match.
struct read_options
{
    network_format format = network_format::automatic;

    /// `directed` makes each edge two arcs; `undirected` makes each arc an edge.
    edge_direction direction = edge_direction::automatic;

    /// For edge lists: both or neither, each a name from the header or a number from 1.
    std::string source_column;
    std::string target_column;

    /// For edge lists and adjacency matrices. A zero separator is detected; ' ' is any white space.
    header_line header = header_line::automatic;
    char separator = '\0';

    /// Reverses every arc, as a system matrix A needs.
    bool transpose = false;

    /// Leaves out entries of weight zero in Matrix Market, Pajek and edge lists.
    bool drop_zeros = false;

    /// A file may declare this many vertices, and one more for each of its bytes.
    std::size_t max_vertices = 10000000;

    /// The longest text, once unpacked.
    std::uint64_t max_bytes = std::uint64_t{8} << 30;

    /// Sources and targets, or rows and columns, are separate vertices even where their names
    /// agree.
    bool bipartite = false;

    /// For `drop_zeros` in an edge list: a name from the header, or a number from 1.
    std::string weight_column = {};

    /// NA, null, a dash and the like are names, and no marks for a missing vertex.
    bool no_missing = false;

    /// Called now and then with the bytes parsed and loaded. The whole text is loaded first.
    std::function<void(std::size_t parsed, std::size_t loaded)> progress = {};
};

}} // namespace boost::graph

#endif // BOOST_GRAPH_NETWORK_IO_READ_OPTIONS_HPP
