// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// The two ways in which an edge list states its size: in comments, and in a line of counts.

#include "table.hpp"

namespace boost::graph::matching_detail::io {

declarations::declarations(const fields& comments)
{
    for (const string_view comment : comments)
    {
        const std::string lower = lower_case(comment_text(comment));
        fields words = words_of(lower);
        if (words.size() > 1 && words[0] == "type:")
            words.erase(words.begin());
        if (words.empty())
            continue;
        const bool konect = comment.data() == comments.front().data() && words.size() <= 2;
        const bool denied = is_one_of(words.back(), {"false", "no", "0"}) && words.size() <= 3;
        undirected = undirected || (letters_and_digits(words[0]) == "undirected" && !denied) ||
                     (konect && words[0] == "sym");
        is_konect = is_konect || (konect && is_one_of(words[0], {"sym", "asym", "bip"}));
        bipartite = bipartite || (konect && words[0] == "bip");
        if (is_konect && words.size() == 3 && to_count(words[1]) && to_count(words[2]))
            edges = to_count(words[0]);
        if (words.size() == 4 && words[0] == "nodes:" && words[2] == "edges:")
            edges = to_count(words[3]);
        if (words.size() == 6 && words[1] == "vertices" && words[2] == "from" && words[3] == "0," &&
            words[5] == "edges")
        {
            vertices = to_count(words[0]);
            edges = to_count(words[4]);
        }
    }
}

std::optional<counts_line> find_counts_line(const table& t, std::size_t at,
                                            const table_profile& below)
{
    using certainty = counts_line::certainty;
    const row& top = t.sample.rows[at];
    const std::size_t width = top.width();
    if (width < 2 || width > 3 || top.count(&cell::is_whole) != width || below.usual_width < 2 ||
        t.said.vertices || t.options.header == header_line::absent)
        return std::nullopt;
    counts_line counts{top[0].value, top[width - 2].value, top.line, certainty::faint};
    const std::uint64_t entries = top[width - 1].value;
    const column_profile& sources = below[0];
    const column_profile& targets = below[1];
    const bool square = counts.rows == counts.columns;
    const std::uint64_t from_zero = std::min(sources.least, targets.least) == 0 ? 1 : 0;
    if (!sources.all_whole() || !targets.all_whole() || entries < below.rows ||
        std::max(counts.rows, counts.columns) > t.options.max_vertices + t.sample.text.size() ||
        sources.most > counts.rows - from_zero || targets.most > counts.columns - from_zero ||
        counts.rows == 0 || counts.columns == 0)
        return std::nullopt;

    constexpr std::size_t beyond_chance = 10;
    if (t.sample.count_rows(at + 1, entries) != entries)
    {
        // A file that was cut off still starts with larger numbers than any of its vertices.
        const bool stands_out = below.rows >= beyond_chance &&
                                entries > std::max(sources.most, targets.most) &&
                                (width == 2 || square);
        return stands_out ? std::optional(counts) : std::nullopt;
    }
    const bool other_shape =
        below.widths.count(width) == 0 || (width == 3 && below[2].has_fractions());
    // A tree that lists each vertex's parent, from the last vertex down, starts just like this.
    const bool tree = width == 2 && counts.rows == entries + 1;
    if (t.options.header == header_line::present || t.extension == "mtx" ||
        (other_shape && entries > 1) || (entries >= beyond_chance && !tree) ||
        (width == 3 && square && entries > 2))
        counts.verdict = certainty::sure;
    else if (entries >= beyond_chance || (width == 3 && entries > 2))
        counts.verdict = certainty::even;
    return counts;
}

} // namespace boost::graph::matching_detail::io
