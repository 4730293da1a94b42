// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_SUPPORT_SMALL_STACK_HPP
#define BOOST_GRAPH_MATCHING_TEST_SUPPORT_SMALL_STACK_HPP

#include <stdexcept>

#if defined(__unix__) || defined(__APPLE__)
#include <pthread.h>
#endif

namespace support {

/// Runs `f` on a stack of 1 MB, which is what threads get by default on Windows.
template <class Function>
void on_small_stack(Function f)
{
#if defined(__unix__) || defined(__APPLE__)
    pthread_attr_t attributes;
    pthread_t thread;
    const auto call = [](void* function) -> void* {
        (*static_cast<Function*>(function))();
        return nullptr;
    };
    if (pthread_attr_init(&attributes) != 0 ||
        pthread_attr_setstacksize(&attributes, 1 << 20) != 0 ||
        pthread_create(&thread, &attributes, call, &f) != 0)
        throw std::runtime_error("cannot start a thread");
    pthread_join(thread, nullptr);
    pthread_attr_destroy(&attributes);
#else
    f();
#endif
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_SUPPORT_SMALL_STACK_HPP
