// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "harness.hpp"

#include "memory_gauge.hpp"

#include <omp.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <map>
#include <stdexcept>
#include <tuple>

namespace benchmark {
namespace {

struct ratios
{
    double log_sum = 0;
    unsigned count = 0;
    double lowest = HUGE_VAL;
    bool finished = true;
};

/// The time ratios so far, indexed by job, group of inputs and contender.
std::map<std::tuple<std::string, std::string, std::string>, ratios> by_group;

double time_calls(const contender& c, unsigned calls, std::size_t& size)
{
    const auto start = std::chrono::steady_clock::now();
    for (unsigned i = 0; i < calls; ++i)
        size = c.run();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
               .count() /
           calls;
}

[[noreturn]] void run_and_exit(const contender& c, unsigned limit_seconds, int pipe_end)
{
    measurement m;
    try
    {
        const memory_gauge memory;
        alarm(limit_seconds);
        m.milliseconds = time_calls(c, 1, m.size);
        alarm(0);
        m.megabytes = memory.rise();
        m.finished = !c.verify || c.verify(m.size);
    }
    catch (const std::exception& error)
    {
        std::fprintf(stderr, "%s\n", error.what());
    }
    _exit(m.finished && write(pipe_end, &m, sizeof m) == sizeof m ? 0 : 1);
}

/// Runs a contender once in a child process. There it can be stopped at the time limit, and its
/// memory is measured apart from that of other runs.
measurement first_run(const contender& c, unsigned limit_seconds)
{
    int ends[2];
    if (pipe(ends) != 0)
        throw std::runtime_error("cannot make a pipe");
    // fork does not copy OpenMP's threads, so the child would wait for them for ever.
    omp_pause_resource_all(omp_pause_hard);
    const pid_t child = fork();
    if (child < 0)
        throw std::runtime_error("cannot start a process");
    if (child == 0)
        run_and_exit(c, limit_seconds, ends[1]);
    close(ends[1]);
    measurement m;
    const bool reported = read(ends[0], &m, sizeof m) == sizeof m;
    close(ends[0]);
    int status = 0;
    waitpid(child, &status, 0);
    if (reported)
        return m;
    if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGALRM)
        throw std::runtime_error(c.name + " failed or gave a wrong result");
    return {limit_seconds * 1000.0, 0, 0, false};
}

} // namespace

void report(const std::string& job, const subject& input, const std::string& name,
            const measurement& m, const measurement& first)
{
    const char* over = m.finished ? "" : ">";
    const double ratio = m.milliseconds / first.milliseconds;
    // If the first contender was stopped, the ratio is not even a lower bound.
    if (first.finished && &m != &first && !input.group.empty())
    {
        ratios& r = by_group[{job, input.group, name}];
        r = {r.log_sum + std::log(ratio), r.count + 1, std::min(r.lowest, ratio),
             r.finished && m.finished};
    }
    std::printf("%s\t%s\t%zu\t%s\t%s%.5g\t", job.c_str(), input.name.c_str(), input.vertices,
                name.c_str(), over, m.milliseconds);
    if (first.finished)
        std::printf("%s%.3g\t", over, ratio);
    else
        std::printf("-\t");
    if (m.finished)
        std::printf("%zu\t%.1f\n", m.size, m.megabytes);
    else
        std::printf("-\t-\n");
}

void print_heading()
{
    std::printf("job\tinput\tvertices\tcontender\tms\tratio\tsize\tMB\n");
}

void print_means()
{
    std::printf("\njob\tgroup\tinputs\tcontender\tmean ratio\tlowest\n");
    for (const auto& [key, r] : by_group)
        std::printf("%s\t%s\t%u\t%s\t%s%.3g\t%.3g\n", std::get<0>(key).c_str(),
                    std::get<1>(key).c_str(), r.count, std::get<2>(key).c_str(),
                    r.finished ? "" : ">", std::exp(r.log_sum / r.count), r.lowest);
}

measurement compare(const std::string& job, const subject& input,
                    const std::vector<contender>& contenders, const settings& options)
{
    // In milliseconds. Repeating slower calls would take up most of the benchmark's time. Our own
    // get five times as long, because every ratio in the table depends on them.
    constexpr double too_slow_to_repeat = 2000;
    // In milliseconds. One interruption by the scheduler would distort a shorter sample.
    constexpr double shortest_sample = 20;
    std::vector<measurement> results;
    std::vector<unsigned> calls;
    for (const contender& c : contenders)
    {
        measurement m = first_run(c, options.limit_seconds);
        // A quick call is repeated to fill a sample. Its first run had cold caches, so the number
        // of repeats comes from a second timing.
        const double warm = m.finished && m.milliseconds < 10 * shortest_sample
                                ? time_calls(c, 2, m.size)
                                : m.milliseconds;
        const bool repeat = m.finished && (warm < too_slow_to_repeat ||
                                           (!c.is_peer && warm < 5 * too_slow_to_repeat));
        calls.push_back(repeat ? 1 + static_cast<unsigned>(shortest_sample / warm) : 0);
        results.push_back(m);
    }
    std::vector<std::vector<double>> times(contenders.size());
    for (unsigned round = 0; round < options.rounds; ++round)
        for (std::size_t i = 0; i < contenders.size(); ++i)
            if (calls[i] > 0)
                times[i].push_back(time_calls(contenders[i], calls[i], results[i].size));

    std::vector<measurement> peers;
    for (std::size_t i = 0; i < contenders.size(); ++i)
    {
        std::sort(times[i].begin(), times[i].end());
        if (!times[i].empty())
            results[i].milliseconds = times[i][times[i].size() / 2];
        report(job, input, contenders[i].name, results[i], results[0]);
        if (i > 0 && contenders[i].is_peer)
            peers.push_back(results[i]);
    }
    const auto is_faster = [](const measurement& a, const measurement& b) {
        return a.milliseconds < b.milliseconds;
    };
    if (peers.size() > 1)
        report(job, input, "best peer", *std::min_element(peers.begin(), peers.end(), is_faster),
               results[0]);
    std::fflush(stdout);
    return results[0];
}

} // namespace benchmark
