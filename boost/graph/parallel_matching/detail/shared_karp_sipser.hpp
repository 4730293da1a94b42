// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_PARALLEL_MATCHING_DETAIL_SHARED_KARP_SIPSER_HPP
#define BOOST_GRAPH_PARALLEL_MATCHING_DETAIL_SHARED_KARP_SIPSER_HPP

// Karp-Sipser (see matching_detail/heuristic/karp_sipser_kernel.hpp) on several threads, after
// Azad, Halappanavar, Rajamanickam, Boman, Khan and Pothen (2012).
//
// Each thread runs a kernel of its own on the shared degrees and mates. It starts from a range of
// nodes, and goes on with those whose degrees it has lowered itself. Another thread may match a
// node at any moment, so a pair is made only by claiming the mates of both its nodes.

#include <boost/graph/matching_detail/heuristic/remaining_graph.hpp>
#include <boost/graph/parallel_matching/detail/thread_team.hpp>

#include <algorithm>
#include <thread>

namespace boost { namespace graph { namespace matching_detail {

template <class Index>
struct karp_sipser_steps<Index, shared_cells>
{
    /// Fails if another thread has matched one of the two. `v` is `no_node`, or `u` itself, if
    /// other threads have matched all the neighbours of `u`.
    BOOST_FORCEINLINE static bool
    set_mates(Index* mate, remaining_degrees<Index, shared_cells>& degrees, Index u, Index v)
    {
        if (v == no_node<Index> || v == u)
        {
            // Otherwise every scan would find it again, until those threads lower its degree.
            degrees.remove(u);
            return false;
        }
        // The lower node is claimed first, so that threads cannot block each other in a circle.
        const Index low = (std::min)(u, v);
        const Index high = (std::max)(u, v);
        for (; degrees.is_live(low) && degrees.is_live(high); std::this_thread::yield())
        {
            if (!shared_cells::replace(mate[low], no_node<Index>, high))
                continue;
            if (shared_cells::replace(mate[high], no_node<Index>, low))
                return true;
            shared_cells::store(mate[low], no_node<Index>);
        }
        return false;
    }
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_PARALLEL_MATCHING_DETAIL_SHARED_KARP_SIPSER_HPP
