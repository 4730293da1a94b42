// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_CORE_PREFETCHER_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_CORE_PREFETCHER_HPP

// Prefetching for the second phase of Karp-Sipser. It can change which node of least degree goes
// first, but nothing else.
//
// Matching a node of least degree lowers a few other nodes below that degree. Those must be matched
// next, and they lower others in turn. In such a chain each cache miss waits for the one before.
// The prefetcher therefore takes many queued nodes and guesses their chains side by side, one
// generation at a time, so that their misses overlap. It does so only on a large graph whose
// numbering keeps little in cache, and pauses when the chains run into each other, as on a mesh.

#include <boost/graph/matching_detail/heuristic/choices.hpp>
#include <boost/graph/matching_detail/heuristic/remaining_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

template <class Index, class Cells>
class core_prefetcher
{
public:
    /// With `one_sided`, a chain goes on only from the left node of a pair.
    core_prefetcher(const remaining_graph<Index, Cells>& rest, bool one_sided)
        : rest_(rest), g_(rest.g), one_sided_(one_sided),
          sample_start_(g_.size >= smallest_graph && is_scattered(g_) ? 0 : no_node<std::size_t>)
    {}

    /// Prepares for a step that takes the last node of `bucket`, which is for the degree `least`.
    /// Returns whether guessed steps are under way.
    BOOST_FORCEINLINE bool look_ahead(std::vector<Index>& bucket, Index least)
    {
        if (rest_.pairs < sample_start_)
            return false;
        if (least == 1)
            return guessed_ != 0;
        if (bucket.size() >= chains && least <= longest_list && (guessed_ == 0 || least != degree_))
        {
            if (!is_useful())
                return false;
            degree_ = least;
            guessed_ = chains;
            first_guessed_ = bucket.size() - chains;
            follow_chains({bucket.data() + first_guessed_, bucket.data() + bucket.size()}, least);
        }
        // The guessed nodes go before those that have joined the bucket since.
        if (guessed_ != 0 && least == degree_ && first_guessed_ + --guessed_ < bucket.size())
            std::swap(bucket[first_guessed_ + guessed_], bucket.back());
        return guessed_ != 0;
    }

private:
    /// How many chains are followed side by side. Most end early, so it takes several times
    /// `prefetch_distance` to keep enough cache misses in flight.
    static constexpr std::size_t chains = 64;

    /// A graph with fewer nodes fits in cache, and needs no guesses.
    static constexpr Index smallest_graph = Index{1} << 18;

    /// These two limits keep the work for each chain constant, and so the whole run linear. Guesses
    /// further along a chain are seldom right anyway.
    static constexpr Index longest_list = compact_graph<Index>::look_ahead_limit;
    static constexpr std::size_t steps_per_chain = 16;

    /// Usefulness is judged over this many steps, which is a few calls of `follow_chains`.
    static constexpr std::size_t steps_per_sample = 2048;

    /// A right guess leads to a pair, so with this many steps for each pair half the work is lost.
    static constexpr std::size_t most_steps_per_pair = 2;

    /// A pause lasts for at least this many pairs, so that useless samples are a small cost.
    static constexpr std::size_t shortest_pause = 8 * steps_per_sample;

    /// A guess that `node` will be matched with `partner`. A field that has no value holds `node`.
    struct step
    {
        Index node;
        Index cause; // The neighbour that is matched just before, and so lowers the node's degree.
        Index partner;
    };

    /// Whether consecutive nodes mostly have their first neighbours far apart.
    static bool is_scattered(const compact_graph<Index>& g)
    {
        constexpr Index samples = 256; // They give the share to within a few per cent.
        constexpr Index nearby = 4096; // The lists of this many nodes stay in cache together.
        int lead = 0;
        for (Index v = 0; v < g.size - g.size / samples; v += g.size / samples)
            if (g.degree(v) != 0 && g.degree(v + 1) != 0)
            {
                const auto ends = std::minmax(*g.neighbours(v).first, *g.neighbours(v + 1).first);
                lead += ends.second - ends.first > nearby ? 1 : -1;
            }
        return lead > 0;
    }

    /// Judges a sample when it is complete. Each useless one in a row doubles the pause.
    bool is_useful()
    {
        if (sampled_steps_ == 0)
            sample_start_ = rest_.pairs;
        if (sampled_steps_ < steps_per_sample)
            return true;
        const bool useful = sampled_steps_ < most_steps_per_pair * (rest_.pairs - sample_start_);
        pause_ = useful ? 0 : 2 * pause_ + shortest_pause;
        sample_start_ = rest_.pairs + pause_;
        sampled_steps_ = 0;
        return useful;
    }

    void follow_chains(node_range<Index> starts, Index least)
    {
        step* last = steps_.data();
        for (const Index v : starts)
        {
            *last = {v, v, v};
            last += rest_.degrees(v) == least;
        }
        const step* const limit =
            steps_.data() + static_cast<std::size_t>(last - steps_.data()) * steps_per_chain;
        for (step* first = steps_.data(); first != last && last < limit;)
        {
            step* const generation_end = last;
            guess_partners(first, generation_end);
            sampled_steps_ += static_cast<std::size_t>(generation_end - first);
            for (; first != generation_end && last < limit; ++first)
            {
                last = add_successors(first->partner, first->node, least, last);
                if (!one_sided_ && least > 2) // At 2, only a chain's start has another neighbour.
                    last = add_successors(first->node, first->partner, least, last, first->cause);
            }
        }
    }

    /// Each loop prefetches what the next one reads, for a whole generation at once.
    void guess_partners(step* first, step* last) const
    {
        for (step* s = first; s != last; ++s)
            g_.prefetch_start(s->node);
        prefetch_around(first, last, &step::node);
        for (step* s = first; s != last; ++s)
        {
            // Choose as the kernel will, when the cause has been matched.
            const Index cause = s->cause;
            const Index partner =
                best_choices().neighbour(g_.first_neighbours(s->node), [&](Index w) {
                    return rest_.degrees(w) * static_cast<Index>(w != cause);
                });
            s->partner = partner == no_node<Index> ? s->node : partner;
            g_.prefetch_start(s->partner);
        }
        prefetch_around(first, last, &step::partner);
    }

    BOOST_FORCEINLINE void prefetch_around(step* first, step* last, Index step::*end) const
    {
        for (step* s = first; s != last; ++s)
        {
            g_.prefetch_row(s->*end);
            rest_.matching.mate.prefetch(s->*end);
        }
        for (step* s = first; s != last; ++s)
            for (const Index w : g_.first_neighbours(s->*end))
                rest_.degrees.prefetch(w);
    }

    /// Appends a step for each neighbour of `v` that falls below `least` when `v` is matched.
    step* add_successors(Index v, Index partner, Index least, step* last,
                         Index cause = no_node<Index>) const
    {
        for (const Index w : g_.first_neighbours(v))
        {
            *last = {w, v, w};
            // This tests 2 <= degree <= least in one comparison, as 0 and 1 wrap to huge values.
            last += (rest_.degrees(w) - 2 <= least - 2) & (w != partner) & (w != cause);
        }
        return last;
    }

    const remaining_graph<Index, Cells>& rest_;
    const compact_graph<Index>& g_;
    bool one_sided_;
    Index degree_ = 0; // The bucket of this degree has `guessed_` nodes from `first_guessed_` on.
    std::size_t first_guessed_ = 0;
    std::size_t guessed_ = 0;
    // The last step may add the neighbours of both its nodes beyond the limit.
    buffer<step> steps_{chains * steps_per_chain + 2 * longest_list + 1};
    std::size_t sample_start_; // The number of pairs at which the sample began, or will begin.
    std::size_t pause_ = 0;
    std::size_t sampled_steps_ = 0;
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_HEURISTIC_CORE_PREFETCHER_HPP
