// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_BENCHMARK_MEMORY_GAUGE_HPP
#define BOOST_GRAPH_MATCHING_BENCHMARK_MEMORY_GAUGE_HPP

#include <malloc.h>

#include <fstream>
#include <string>

namespace benchmark {

/// Watches this process's resident memory, in megabytes, from its construction on.
class memory_gauge
{
public:
    memory_gauge()
    {
        malloc_trim(0);                              // Memory freed earlier would be reused unseen.
        std::ofstream("/proc/self/clear_refs") << 5; // Resets the high-water mark.
        before_ = read_status("VmRSS:");
    }

    static double peak() { return read_status("VmHWM:"); }
    double rise() const { return peak() - before_; }

private:
    static double read_status(const std::string& field)
    {
        std::ifstream status("/proc/self/status");
        double kibibytes = 0;
        for (std::string word; status >> word;)
            if (word == field)
                status >> kibibytes;
        return kibibytes * 1024 / 1e6;
    }

    double before_;
};

} // namespace benchmark

#endif // BOOST_GRAPH_MATCHING_BENCHMARK_MEMORY_GAUGE_HPP
