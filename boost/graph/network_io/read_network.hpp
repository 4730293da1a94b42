// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_NETWORK_IO_READ_NETWORK_HPP
#define BOOST_GRAPH_NETWORK_IO_READ_NETWORK_HPP

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/network_io/read_options.hpp>

#include <cstddef>
#include <iosfwd>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost { namespace graph {

/// A network as read from a file.
struct network
{
    using graph_type = compressed_sparse_row_graph<>;

    /// The distinct arcs. An undirected edge is two, so the graph suits the controllability
    /// functions as it is, and an undirected matching through `as_undirected`.
    graph_type graph;

    std::vector<std::string> names; ///< By vertex: distinct, and in UTF-8.
    bool directed = true;

    /// Rows and columns are separate vertices, as in a rectangular matrix. A directed matching of
    /// `graph` is then a bipartite one.
    bool bipartite = false;

    network_format format = network_format::automatic;
    std::size_t loops = 0;
    std::size_t repeats_merged = 0;
    bool header_skipped = false;
    std::vector<std::string> notes; ///< What a user should know about how the file was read.

    /// If `bipartite`: the first `rows` vertices are the rows, and the others the columns. Their
    /// names start with "row " and "column ".
    std::size_t rows = 0;
};

/// A file that is missing, damaged, ambiguous, or beyond a limit or the memory. `what()` is
/// "file:line: cause".
class read_error : public std::invalid_argument
{
public:
    read_error(const std::string& file, std::size_t line, const std::string& cause)
        : std::invalid_argument(file + (line == 0 ? "" : ":" + std::to_string(line)) + ": " +
                                cause),
          line_(line)
    {}

    /// From 1, or 0 if the cause lies in no one line.
    std::size_t line() const { return line_; }

private:
    std::size_t line_;
};

/// Reads a network in any supported format, gzipped or not. Throws `read_error`.
network read_network(const std::string& path, const read_options& options = {});

/// `name` appears in errors, and its extension helps where the content leaves the format open.
network read_network(std::istream& in, const read_options& options = {},
                     const std::string& name = "input");

}} // namespace boost::graph

#endif // BOOST_GRAPH_NETWORK_IO_READ_NETWORK_HPP
