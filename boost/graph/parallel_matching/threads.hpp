// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_PARALLEL_MATCHING_THREADS_HPP
#define BOOST_GRAPH_PARALLEL_MATCHING_THREADS_HPP

#ifndef _OPENMP
#error                                                                                             \
    "Parallel matching needs OpenMP: compile and link with -fopenmp, or link Boost::graph_matching_parallel"
#endif

#include <boost/graph/matching_detail/support/fail.hpp>

#include <omp.h>

namespace boost { namespace graph {

/// How many threads a call may use. It uses fewer where more would not help.
class threads
{
public:
    /// OpenMP's default, which OMP_NUM_THREADS sets.
    threads() : count_(static_cast<unsigned>(omp_get_max_threads())) {}

    /// Throws `std::invalid_argument` for 0.
    explicit threads(unsigned count) : count_(count)
    {
        if (count == 0)
            matching_detail::fail("the number of threads must be at least 1");
    }

    unsigned count() const { return count_; }

private:
    unsigned count_;
};

}} // namespace boost::graph

#endif // BOOST_GRAPH_PARALLEL_MATCHING_THREADS_HPP
