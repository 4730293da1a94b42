// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_WEIGHTED_MATCHING_LEMON_HEADERS_HPP
#define BOOST_GRAPH_MATCHING_TEST_WEIGHTED_MATCHING_LEMON_HEADERS_HPP

// Includes LEMON's matching and defines HAS_LEMON, if that library can be used.

// LEMON 1.3 uses members of std::allocator that C++20 has removed.
#if defined(__has_include) && __cplusplus < 202002L
#if __has_include(<lemon/matching.h>)
#define HAS_LEMON
#endif
#endif

#ifdef HAS_LEMON
#define LEMON_ONLY_TEMPLATES // It then needs no compiled library.
// LEMON's maps copy arcs that are not yet initialised, which g++ notices at some optimisations.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuninitialized"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif
#include <lemon/matching.h>
#include <lemon/smart_graph.h>
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif
#endif

#endif // BOOST_GRAPH_MATCHING_TEST_WEIGHTED_MATCHING_LEMON_HEADERS_HPP
