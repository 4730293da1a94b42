// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_TABLE_TABLE_SAMPLE_HPP
#define BOOST_GRAPH_MATCHING_SRC_TABLE_TABLE_SAMPLE_HPP

#include "../parsed_network.hpp"
#include "../text/row_reader.hpp"

#include <memory>

namespace boost::graph::matching_detail::io {

/// The first rows of a delimited file, on which its meaning is decided.
struct table_sample
{
    /// Titles and the header are looked for this far down.
    static constexpr std::size_t preamble_limit = 10;

    /// A reader for all that follows, from the given row on.
    row_reader reader_from(std::size_t first) const;

    /// The rows of the whole file from `first` on; counting stops once it has passed `limit`.
    std::size_t count_rows(std::size_t first, std::uint64_t limit) const;

    /// The number of sampled rows from `first` on for which `holds` is true.
    template <class Predicate>
    std::size_t count(std::size_t first, Predicate holds) const
    {
        return static_cast<std::size_t>(std::count_if(rows.data() + std::min(first, rows.size()),
                                                      rows.data() + rows.size(), holds));
    }

    /// The same as a share of those rows, or 0 if there are none.
    template <class Predicate>
    double share(std::size_t first, Predicate holds) const
    {
        return first >= rows.size() ? 0
                                    : static_cast<double>(count(first, holds)) /
                                          static_cast<double>(rows.size() - first);
    }

    string_view text;
    dialect style;
    std::vector<row> rows;
    fields leading_comments;
    bool complete = false;               ///< The file has no further rows.
    std::shared_ptr<row_reader> storage; ///< Stands just after the last of `rows`.
};

/// Takes 2000 rows or about a megabyte, whichever is less.
table_sample split_start(string_view text, dialect style);

/// Finds the separator, unless the options give it. Throws if several fit equally well.
table_sample sample_table(const source& in);

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_TABLE_TABLE_SAMPLE_HPP
