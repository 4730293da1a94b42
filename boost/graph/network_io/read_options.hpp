// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_NETWORK_IO_READ_OPTIONS_HPP
#define BOOST_GRAPH_NETWORK_IO_READ_OPTIONS_HPP

#include <cstddef>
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
    metis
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
};

}} // namespace boost::graph

#endif // BOOST_GRAPH_NETWORK_IO_READ_OPTIONS_HPP
