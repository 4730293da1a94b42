// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_STRUCTURE_BLOCK_TRIANGULAR_FORM_HPP
#define BOOST_GRAPH_MATCHING_STRUCTURE_BLOCK_TRIANGULAR_FORM_HPP

#include <cstddef>
#include <vector>

namespace boost { namespace graph {

/// The rows and columns of a pattern, in an order that makes it block upper triangular.
///
/// The first block is the underdetermined part, and the last the overdetermined one. Both are
/// always there, even if empty. The blocks between them are square and irreducible. A maximum
/// matching lies on each block's leading diagonal, which starts at its top left corner. So the
/// unmatched columns come last in the first block, and the unmatched rows last of all.
template <class Vertex>
struct block_triangular_form
{
    /// The size of a maximum matching, which is the rank for almost all values of the non-zeros.
    std::size_t structural_rank = 0;
    std::vector<Vertex> rows;
    std::vector<Vertex> columns;
    /// Block k has the rows at [row_starts[k], row_starts[k + 1]), and likewise its columns.
    std::vector<std::size_t> row_starts;
    std::vector<std::size_t> column_starts;
};

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_STRUCTURE_BLOCK_TRIANGULAR_FORM_HPP
