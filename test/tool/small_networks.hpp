// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_TOOL_SMALL_NETWORKS_HPP
#define BOOST_GRAPH_MATCHING_TEST_TOOL_SMALL_NETWORKS_HPP

// Small files for the tool, and answers about them by brute force.

#include "../support/sample_graphs.hpp"

#include <set>
#include <sstream>
#include <string>

namespace support {

using name_set = std::set<std::string>;

inline sample random_pattern(std::size_t rows, std::size_t columns, engine& rng)
{
    sample s{std::max(rows, columns), {}};
    for (std::size_t left = 1 + below(2 * s.n, rng); left > 0; --left)
    {
        const std::size_t row = below(rows, rng);
        s.edges.emplace_back(row, below(columns, rng));
    }
    return s;
}

/// Vertex v is called v + 1.
inline std::string matrix_market(const sample& s, std::size_t rows, std::size_t columns)
{
    std::ostringstream text;
    text << "%%MatrixMarket matrix coordinate pattern general\n"
         << rows << ' ' << columns << ' ' << s.edges.size() << '\n';
    for (const auto& [u, v] : s.edges)
        text << u + 1 << ' ' << v + 1 << '\n';
    return text.str();
}

/// The most edges that share no end, by listing all sets of ends. An edge's first end is bit u of
/// such a set, and its second is bit v + `shift`. `taken` holds ends that may not be used.
inline std::size_t most_disjoint(const sample& s, std::size_t shift, std::size_t taken = 0)
{
    std::set<std::pair<std::size_t, std::size_t>> sizes_and_ends = {{0, taken}};
    for (const auto& [u, v] : s.edges)
    {
        const std::size_t both = std::size_t{1} << u | std::size_t{1} << (v + shift);
        for (const auto& [size, ends] : std::set(sizes_and_ends))
            if (u != v + shift && (ends & both) == 0)
                sizes_and_ends.emplace(size + 1, ends | both);
    }
    return sizes_and_ends.rbegin()->first;
}

/// The rows below the header of a CSV without quotes.
inline std::vector<std::vector<std::string>> csv_rows(const std::string& text)
{
    std::vector<std::vector<std::string>> rows;
    std::istringstream lines(text.substr(text.find('\n') + 1));
    for (std::string line; std::getline(lines, line);)
    {
        std::istringstream cells(line);
        rows.emplace_back();
        for (std::string cell; std::getline(cells, cell, ',');)
            rows.back().push_back(cell);
    }
    return rows;
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_TOOL_SMALL_NETWORKS_HPP
