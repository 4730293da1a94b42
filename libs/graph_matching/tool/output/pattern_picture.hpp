// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TOOL_OUTPUT_PATTERN_PICTURE_HPP
#define BOOST_GRAPH_MATCHING_TOOL_OUTPUT_PATTERN_PICTURE_HPP

#include <boost/graph/matching_structure/block_triangular_form.hpp>
#include <boost/graph/network_io/read_network.hpp>

#include <array>
#include <functional>
#include <iosfwd>

namespace bgl_match {

/// A permuted pattern in three parts: its first block, its last, and all those between.
struct pattern_picture
{
    const boost::graph::network::graph_type& graph; ///< An arc from a row to a column is an entry.
    const boost::graph::block_triangular_form<std::size_t>& form;
    std::function<std::string(std::size_t)> name;
    std::string title;
    std::array<std::string, 3> legend;
};

/// A small pattern is drawn entry by entry, with names. A large one is binned, so that the size of
/// the file has a bound.
void write_svg(std::ostream& out, const pattern_picture& picture);

} // namespace bgl_match

#endif // BOOST_GRAPH_MATCHING_TOOL_OUTPUT_PATTERN_PICTURE_HPP
