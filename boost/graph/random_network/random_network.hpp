// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_RANDOM_NETWORK_RANDOM_NETWORK_HPP
#define BOOST_GRAPH_RANDOM_NETWORK_RANDOM_NETWORK_HPP

#include <boost/graph/matching_detail/support/edge_ends.hpp>
#include <boost/iterator/iterator_facade.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

namespace boost { namespace graph {

/// Whether a model may join a vertex to itself.
enum class self_loops { forbid, allow };

namespace matching_detail {
struct network_maker;
}

/// What the generators return: a range of (source, target) pairs over vertices numbered from 0,
/// for any BGL graph's range constructor. An undirected edge appears once. It takes 8 bytes an
/// edge while indices fit in 32 bits.
class random_network
{
public:
    using value_type = std::pair<std::size_t, std::size_t>;

    /// Random access; yields pairs by value.
    class const_iterator : public iterator_facade<const_iterator, value_type,
                                                  std::random_access_iterator_tag, value_type>
    {
    public:
        const_iterator() = default;

    private:
        friend class random_network;
        friend class boost::iterator_core_access;

        const_iterator(const random_network& network, std::size_t edge)
            : narrow_(network.narrow_.data()),
              wide_(network.wide_.empty() ? nullptr : network.wide_.data()),
              edge_(static_cast<std::ptrdiff_t>(edge))
        {}

        random_network::value_type dereference() const
        {
            if (wide_ == nullptr)
                return {narrow_[2 * edge_], narrow_[2 * edge_ + 1]};
            return {static_cast<std::size_t>(wide_[2 * edge_]),
                    static_cast<std::size_t>(wide_[2 * edge_ + 1])};
        }
        bool equal(const const_iterator& other) const { return edge_ == other.edge_; }
        void increment() { ++edge_; }
        void decrement() { --edge_; }
        void advance(std::ptrdiff_t steps) { edge_ += steps; }
        std::ptrdiff_t distance_to(const const_iterator& other) const
        {
            return other.edge_ - edge_;
        }

        const std::uint32_t* narrow_ = nullptr;
        const std::uint64_t* wide_ = nullptr;
        std::ptrdiff_t edge_ = 0;
    };
    using iterator = const_iterator;

    const_iterator begin() const { return {*this, 0}; }
    const_iterator end() const { return {*this, num_edges()}; }
    std::size_t num_vertices() const { return num_vertices_; }
    std::size_t num_edges() const { return (narrow_.size() + wide_.size()) / 2; }
    bool is_directed() const { return directed_; }

    /// Half-edges that the configuration model could not pair.
    std::size_t dropped_half_edges() const { return dropped_half_edges_; }

    /// Loops and repeats removed under `edge_rule::erased`.
    std::size_t erased_edges() const { return erased_edges_; }

private:
    friend struct matching_detail::network_maker;

    void store(matching_detail::edge_ends<std::uint32_t> ends) { narrow_ = std::move(ends); }
    void store(matching_detail::edge_ends<std::uint64_t> ends) { wide_ = std::move(ends); }

    matching_detail::edge_ends<std::uint32_t> narrow_;
    matching_detail::edge_ends<std::uint64_t> wide_;
    std::size_t num_vertices_ = 0;
    std::size_t dropped_half_edges_ = 0;
    std::size_t erased_edges_ = 0;
    bool directed_ = false;
};

namespace matching_detail {

struct network_maker
{
    template <class Index>
    static random_network make(edge_ends<Index> ends, std::size_t n, bool directed,
                               std::size_t dropped = 0, std::size_t erased = 0)
    {
        random_network network;
        if (ends.capacity() - ends.size() > ends.size() / 64)
            ends.shrink_to_fit();
        network.store(std::move(ends));
        network.num_vertices_ = n;
        network.directed_ = directed;
        network.dropped_half_edges_ = dropped;
        network.erased_edges_ = erased;
        return network;
    }
};

} // namespace matching_detail

}} // namespace boost::graph

#endif // BOOST_GRAPH_RANDOM_NETWORK_RANDOM_NETWORK_HPP
