// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "preamble.hpp"

namespace boost::graph::matching_detail::io {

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
