// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_TABLE_TABLE_HPP
#define BOOST_GRAPH_MATCHING_SRC_TABLE_TABLE_HPP

#include "headings.hpp"
#include "profile.hpp"

namespace boost::graph::matching_detail::io {

/// What the comments at the top say, in the words of SNAP, KONECT or `write_edge_list`.
struct declarations
{
    declarations() = default;
    explicit declarations(const fields& comments);

    bool is_edge_list() const { return is_konect || edges.has_value(); }

    bool is_konect = false;
    bool undirected = false;
    bool bipartite = false;
    std::optional<std::uint64_t> vertices; ///< Numbered from 0.
    std::optional<std::uint64_t> edges;
};

/// A first line "vertices edges" or "rows columns entries" with which the lines below agree.
struct counts_line
{
    enum class certainty {
        faint, ///< Such agreement is often chance: it stays an edge, with a note.
        even,  ///< Only the user can tell.
        sure
    };

    std::uint64_t rows;
    std::uint64_t columns;
    std::size_t line;
    certainty verdict;
};

enum class header_kind {
    none,
    comment, ///< Commented out.
    words,   ///< Plainly no data, so that a repeat of it further down is none either.
    other    ///< Numbers, or a header only because the user says so.
};

/// A delimited file with its preamble set apart: comments, titles, counts and the header.
struct table
{
    /// Throws if the user names a column that is not there, or if a header may as well be data.
    table(const source& in, std::string file_extension);

    bool has_header_line() const
    {
        return header_is == header_kind::words || header_is == header_kind::other;
    }

    template <class Predicate>
    std::size_t count(Predicate holds) const
    {
        return sample.count(first_row, holds);
    }

    const row& top() const { return sample.rows[first_row]; } ///< Needs `body.rows` > 0.
    char separator() const { return sample.style.separator; }
    bool is_split_at_blanks() const { return separator() == ' ' || separator() == '\t'; }

    const read_options& options;
    std::string extension; ///< In lower case, and without ".gz".
    table_sample sample;
    declarations said;
    std::vector<std::string> preamble_notes;
    std::optional<counts_line> counts;
    row header;
    header_kind header_is = header_kind::none;
    std::optional<end_columns> ends; ///< If the user or the header names them.
    std::size_t first_row = 0;       ///< Of the body, in the sample.
    table_profile body;
};

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_TABLE_TABLE_HPP
