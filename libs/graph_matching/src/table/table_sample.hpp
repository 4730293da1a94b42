// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_TABLE_TABLE_SAMPLE_HPP
#define BOOST_GRAPH_MATCHING_SRC_TABLE_TABLE_SAMPLE_HPP

#include "../parsed_network.hpp"
#include "../text/record_reader.hpp"

#include <memory>

namespace boost::graph::matching_detail::io {

/// The first records of a delimited file, on which its layout is decided.
struct table_sample
{
    struct row
    {
        fields cells;
        std::size_t line;
        const char* start;

        string_view operator[](std::size_t column) const
        {
            return column < cells.size() ? cells[column] : string_view();
        }

        /// Without the empty cells at the end.
        std::size_t width() const;
        std::size_t filled() const;
    };

    /// Titles and the header are looked for this far down.
    static constexpr std::size_t preamble_limit = 10;

    /// A reader for all that follows, from the given row on.
    record_reader reader_from(std::size_t first) const;

    /// The share of the rows from `first` on for which `holds` is true.
    template <class Predicate>
    double share(std::size_t first, Predicate holds) const
    {
        if (first >= rows.size())
            return 0;
        return static_cast<double>(std::count_if(rows.begin() + static_cast<std::ptrdiff_t>(first),
                                                 rows.end(), holds)) /
               static_cast<double>(rows.size() - first);
    }

    /// Whether a column counts up, from 0 or 1, in the rows from `first` on.
    bool numbers_its_rows(std::size_t first, std::size_t column) const;

    /// The most common width; on ties, that of the later rows.
    std::size_t usual_width() const;

    string_view text;
    char separator = ' ';
    std::vector<row> rows;
    fields leading_comments;
    bool complete = false; ///< The file has no further rows.
    std::shared_ptr<record_reader> storage;
};

/// Finds the separator, unless the options give it. Throws if several fit equally well.
table_sample sample_table(const source& in);

/// Whether a field looks like a weight, a time or attributes rather than a name.
bool is_value(string_view field);

/// The positions of the source and the target, if these cells are a usual edge list header.
std::optional<std::pair<std::size_t, std::size_t>> usual_columns(const fields& cells);

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_TABLE_TABLE_SAMPLE_HPP
