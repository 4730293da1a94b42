// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_FRONT_MAP_ACCESS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_FRONT_MAP_ACCESS_HPP

// `get` and `put` that also take raw pointers without a sign-conversion warning in user code.

#include <boost/property_map/property_map.hpp>

namespace boost { namespace graph { namespace matching_detail {

template <class Map, class Key>
auto read_map(const Map& map, const Key& key)
{
    return get(map, key);
}

template <class T, class Key>
auto read_map(T* map, const Key& key)
{
    return map[key];
}

template <class Map, class Key, class Value>
void write_map(Map& map, const Key& key, const Value& value)
{
    put(map, key, value);
}

template <class T, class Key, class Value>
void write_map(T* map, const Key& key, const Value& value)
{
    map[key] = value;
}

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_FRONT_MAP_ACCESS_HPP
