// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_GROUPED_LISTS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_GROUPED_LISTS_HPP

#include <boost/graph/matching_detail/support/compact_graph.hpp>

#include <cstddef>
#include <numeric>
#include <utility>

namespace boost { namespace graph { namespace matching_detail {

/// A list of numbers for each key, all in one array.
template <class Index, class Item = Index>
struct grouped_lists
{
    node_range<Item> operator[](Index key) const
    {
        return {items.data() + starts[key], items.data() + starts[key + 1]};
    }

    buffer<Index> starts;
    buffer<Item> items;
};

/// The first pass of a counting sort.
template <class Index, class Item>
struct item_counter
{
    void operator()(Index key, Item) const { ++counts[key]; }
    BOOST_FORCEINLINE void expect(Index, Index later) const
    {
        matching_detail::prefetch(counts + later);
    }

    Index* counts;
};

/// The second pass of a counting sort.
template <class Index, class Item>
struct item_placer
{
    void operator()(Index key, Item item) const { items[cursors[key]++] = item; }
    BOOST_FORCEINLINE void expect(Index soon, Index later) const
    {
        matching_detail::prefetch(cursors + later);
        matching_detail::prefetch(items + cursors[soon]);
    }

    Index* cursors;
    Item* items;
};

/// Groups items by key with a stable counting sort. list(add) is called twice, and calls add(key,
/// item) for each item. A list that can look ahead may also call add.expect(soon, later) with two
/// keys that are to come, so that their memory is prefetched.
template <class Index, class Item = Index, class List>
grouped_lists<Index, Item> group_lists(Index keys, List list)
{
    // The start of key k is first put at index k + 1. The second pass advances it to the end of
    // that key's list, which is the start of key k + 1, and so leaves every start in its right
    // place.
    buffer<Index> starts(std::size_t{keys} + 2, 0);
    list(item_counter<Index, Item>{starts.data() + 2});
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    buffer<Item> items(starts[std::size_t{keys} + 1]);
    list(item_placer<Index, Item>{starts.data() + 1, items.data()});
    return {std::move(starts), std::move(items)};
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_GROUPED_LISTS_HPP
