// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_TABLE_PROFILE_HPP
#define BOOST_GRAPH_MATCHING_SRC_TABLE_PROFILE_HPP

// What the sampled rows hold, column by column. Every reading judges from this.

#include "table_sample.hpp"

#include <map>
#include <unordered_set>

namespace boost::graph::matching_detail::io {

/// Fewer rows than this prove nothing by their values.
constexpr std::size_t enough_rows = 5;

struct column_profile
{
    void add(const cell& c);

    /// Whether `count` is more than half of the filled cells.
    bool mostly(std::size_t count) const { return 2 * count > filled; }
    bool is_numeric() const { return mostly(numbers); }
    bool has_fractions() const { return mostly(numbers - wholes); }
    bool all_whole() const { return filled > 0 && wholes == filled; }
    bool all_distinct() const { return texts.size() == filled; }
    bool holds(string_view text) const { return texts.count(text) != 0; }

    /// 0, 1, 2 and so on, or the same from 1.
    bool counts_up() const
    {
        return all_whole() && rising && least <= 1 && most - least + 1 == filled;
    }

    std::size_t filled = 0; ///< Neither empty nor missing; the counts below are among these.
    std::size_t wholes = 0;
    std::size_t numbers = 0;
    std::size_t names = 0;
    std::size_t stamps = 0;
    std::size_t zeros = 0; ///< With "false".
    std::size_t ones = 0;  ///< With "true".
    std::size_t quoted = 0;
    std::size_t missing = 0;
    std::uint64_t least = UINT64_MAX; ///< Of the whole numbers, as are the next two.
    std::uint64_t most = 0;
    bool rising = true; ///< Strictly.
    std::unordered_set<string_view> texts;
};

/// Whether these cells, from `first` on, are 0, 1, 2 and so on, or the same from 1.
bool counts_up(const row& r, std::size_t first = 0);

/// The number of distinct texts that both hold.
std::size_t shared(const column_profile& a, const column_profile& b);

/// Whether both hold mostly names, mostly whole numbers, or mostly neither.
inline bool same_kind(const column_profile& a, const column_profile& b)
{
    return a.mostly(a.names) == b.mostly(b.names) && a.mostly(a.wholes) == b.mostly(b.wholes);
}

class table_profile
{
public:
    /// All columns from this one on share one profile.
    static constexpr std::size_t last_column = 100;

    table_profile() = default;
    table_profile(const table_sample& sample, std::size_t first_row);

    /// Past the end, columns are empty.
    const column_profile& operator[](std::size_t column) const;
    std::size_t columns() const { return columns_.size(); }

    /// Whether a clear majority of the rows have one size.
    bool is_regular() const { return rows > 0 && 10 * sizes.at(usual_size) > 7 * rows; }

    /// The sum of a count over the columns from `first` on.
    std::size_t total(std::size_t column_profile::*count, std::size_t first = 0) const;

    std::size_t rows = 0;
    std::map<std::size_t, std::size_t> sizes;  ///< How many rows have each size.
    std::map<std::size_t, std::size_t> widths; ///< The same without empty cells at the end.
    std::size_t usual_size = 0;
    std::size_t usual_width = 0;
    std::size_t largest_size = 0;

private:
    std::vector<column_profile> columns_;
};

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_TABLE_PROFILE_HPP
