// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_VERSION_HPP
#define BOOST_GRAPH_MATCHING_VERSION_HPP

// The one place that holds the version; CMake reads it from here.
#define BOOST_GRAPH_MATCHING_VERSION_STRING "1.1.0"

#endif // BOOST_GRAPH_MATCHING_VERSION_HPP
