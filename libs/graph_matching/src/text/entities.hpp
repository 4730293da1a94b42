// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_TEXT_ENTITIES_HPP
#define BOOST_GRAPH_MATCHING_SRC_TEXT_ENTITIES_HPP

#include "text.hpp"

namespace boost::graph::matching_detail::io {

/// Replaces HTML's character entities, such as &eacute; and &#233;. Unknown ones stay as they are.
std::string decode_entities(string_view text);

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_TEXT_ENTITIES_HPP
