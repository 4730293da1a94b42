// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_SHORT_PATHS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_SHORT_PATHS_HPP

// A maximum directed matching by plain augmenting paths, on the caller's own graph. O(n + m),
// because it gives up once its searches have used up an allowance.
//
// Each tail in turn takes its first free head, or else searches breadth first for one. The heads
// that a failed search has seen can lead no later search anywhere, and stay out of them. That is
// enough for small graphs, meshes, and matrices whose diagonal is nearly full.

#include <boost/graph/matching_detail/front/map_access.hpp>
#include <boost/graph/matching_detail/front/map_requirements.hpp>
#include <boost/graph/matching_detail/support/buffer.hpp>
#include <boost/optional/optional.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost { namespace graph { namespace matching_detail {

template <class Numbering>
class short_path_search
{
public:
    using node = std::uint32_t;
    static constexpr node nobody = (std::numeric_limits<node>::max)();

    explicit short_path_search(const Numbering& numbering)
        : numbering_(numbering), states_(numbering.size(), state::free), tails_(numbering.size()),
          steps_((std::min)(numbering.size(), allowance_at(numbering.size())) + 2)
    {}

    /// The size of a maximum matching, unless the allowance runs out.
    optional<std::size_t> run()
    {
        std::size_t size = 0;
        for (std::size_t tail = 0, n = numbering_.size(); tail < n; ++tail)
        {
            numbering_.prefetch_row_after(tail);
            if (take_free_head(static_cast<node>(tail)) || search_from(static_cast<node>(tail)))
                ++size;
            else if (gave_up_)
                return none;
        }
        return size;
    }

    node tail_of(std::size_t head) const
    {
        return states_[head] == state::free ? nobody : tails_[head];
    }

private:
    enum class state : std::uint8_t { free, matched, seen };

    struct step
    {
        node head;
        node parent; // The step whose head's tail has an arc to this head.
    };

    /// How many arcs the searches up to this tail's may look at. It grows with the tails that are
    /// done, so that a large, hard graph is given up early.
    std::size_t allowance_at(std::size_t tail) const
    {
        const std::size_t arcs = numbering_.entries();
        return arcs <= 8192 ? 8 * arcs : 2048 + tail * (arcs / (numbering_.size() + 1) + 1) / 16;
    }

    auto arcs_of(node tail) const
    {
        return boost::make_iterator_range(out_edges(numbering_.vertex(tail), numbering_.graph()));
    }

    template <class Edge>
    node head_of(const Edge& e) const
    {
        return static_cast<node>(numbering_.checked_number(target(e, numbering_.graph())));
    }

    bool take_free_head(node tail)
    {
        for (const auto& e : arcs_of(tail))
        {
            const node head = head_of(e);
            if (states_[head] != state::free)
                continue;
            states_[head] = state::matched;
            tails_[head] = tail;
            return true;
        }
        return false;
    }

    // Step 0 stands for the root, which has no head yet.
    bool search_from(node root)
    {
        const auto tail_at = [&](node i) { return i == 0 ? root : tails_[steps_[i].head]; };
        const std::size_t allowance = allowance_at(root);
        node count = 1;
        for (node i = 0; i < count; ++i)
        {
            for (const auto& e : arcs_of(tail_at(i)))
            {
                if (++searched_ > allowance)
                {
                    gave_up_ = true;
                    return false;
                }
                const node head = head_of(e);
                const state found = states_[head];
                steps_[count] = {head, i};
                states_[head] = state::seen;
                count += static_cast<node>(found == state::matched);
                if (found != state::free)
                    continue;
                for (node at = count; at != 0; at = steps_[at].parent)
                    tails_[steps_[at].head] = tail_at(steps_[at].parent);
                for (node at = 1; at <= count; ++at)
                    states_[steps_[at].head] = state::matched;
                return true;
            }
        }
        return false;
    }

    const Numbering& numbering_;
    buffer<state> states_;
    buffer<node> tails_;
    buffer<step> steps_;
    std::size_t searched_ = 0;
    bool gave_up_ = false;
};

/// Writes a maximum directed matching to `mate` and returns its size, or does neither.
template <class Numbering, class MateMap>
optional<std::size_t> try_short_paths(const Numbering& numbering, MateMap mate)
{
    using search_type = short_path_search<Numbering>;
    using traits = graph_traits<std::decay_t<decltype(numbering.graph())>>;
    if (numbering.size() >= search_type::nobody - 1)
        return none;
    search_type search(numbering);
    const optional<std::size_t> size = search.run();
    for (std::size_t head = 0; size && head < numbering.size(); ++head)
    {
        const auto tail = search.tail_of(head);
        matching_detail::write_map(mate, numbering.vertex(head),
                                   static_cast<value_of<MateMap>>(tail == search_type::nobody
                                                                      ? traits::null_vertex()
                                                                      : numbering.vertex(tail)));
    }
    return size;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_SHORT_PATHS_HPP
