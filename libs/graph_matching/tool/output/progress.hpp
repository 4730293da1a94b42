// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TOOL_OUTPUT_PROGRESS_HPP
#define BOOST_GRAPH_MATCHING_TOOL_OUTPUT_PROGRESS_HPP

#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <future>
#include <string>

namespace bgl_match {

/// Returns work(). If that takes long and standard error is a terminal, a line there shows `what`
/// and the time so far, and is wiped at the end.
template <class Work>
auto with_progress(const std::string& what, Work work)
{
    if (isatty(STDERR_FILENO) == 0)
        return work();
    const auto tick = [what](std::future<void> done) {
        int ticks = 0;
        while (done.wait_for(std::chrono::milliseconds(500)) == std::future_status::timeout)
            std::fprintf(stderr, "\r%s... %.1f s", what.c_str(), ++ticks / 2.0);
        if (ticks > 0)
            std::fputs("\r\033[K", stderr);
    };
    std::future<void> ticker; // Waits for the thread, which ends once the promise below is gone.
    std::promise<void> done;
    ticker = std::async(std::launch::async, tick, done.get_future());
    return work();
}

} // namespace bgl_match

#endif // BOOST_GRAPH_MATCHING_TOOL_OUTPUT_PROGRESS_HPP
