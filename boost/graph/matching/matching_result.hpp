// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_MATCHING_RESULT_HPP
#define BOOST_GRAPH_MATCHING_MATCHING_RESULT_HPP

#include <cstddef>

namespace boost { namespace graph {

/// What every matching algorithm returns.
struct matching_result
{
    std::size_t size = 0;        ///< The number of pairs.
    std::size_t upper_bound = 0; ///< Proven: no matching of the graph is larger.

    bool proven_maximum() const { return size == upper_bound; }
};

/// Adds the state at the end of phase one, just before the first choice that might be wrong.
/// The directed reading counts heads only; the others count all vertices.
struct karp_sipser_result : matching_result
{
    std::size_t phase_one_size = 0;      ///< Pairs made by then.
    std::size_t phase_one_unmatched = 0; ///< Vertices left without a neighbour by then.
    std::size_t core_size = 0;           ///< Vertices that still had one.
};

}} // namespace boost::graph

#endif // BOOST_GRAPH_MATCHING_MATCHING_RESULT_HPP
