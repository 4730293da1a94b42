// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_NODE_QUEUE_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_NODE_QUEUE_HPP

#include <boost/graph/matching_detail/support/buffer.hpp>

#include <cstddef>

namespace boost { namespace graph { namespace matching_detail {

/// A first-in, first-out queue of fixed capacity, whose next entries can be seen for prefetching.
template <class Index>
class node_queue
{
public:
    node_queue() = default;
    explicit node_queue(std::size_t capacity) : ring_(capacity) {}

    bool empty() const { return size_ == 0; }
    std::size_t size() const { return size_; }
    Index operator[](std::size_t ahead) const { return ring_[wrap(head_ + ahead)]; }
    void push(Index v) { ring_[wrap(head_ + size_++)] = v; }

    void clear() { head_ = size_ = 0; }

    Index pop()
    {
        const Index v = ring_[head_];
        head_ = wrap(head_ + 1);
        --size_;
        return v;
    }

    /// Pushes `v` if `wanted`, without a branch. There must be room for it.
    void push_if(bool wanted, Index v)
    {
        ring_[wrap(head_ + size_)] = v;
        size_ += static_cast<std::size_t>(wanted);
    }

    /// Asks about each entry once, in order.
    template <class Predicate>
    void remove_if(Predicate goes)
    {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < size_; ++i)
        {
            const Index v = (*this)[i];
            if (!goes(v))
                ring_[wrap(head_ + kept++)] = v;
        }
        size_ = kept;
    }

private:
    std::size_t wrap(std::size_t i) const { return i < ring_.size() ? i : i - ring_.size(); }

    buffer<Index> ring_;
    std::size_t head_ = 0;
    std::size_t size_ = 0;
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_NODE_QUEUE_HPP
