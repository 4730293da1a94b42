// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// The signs that the first two columns of a table are not its edges.

#include "edge_list_layout.hpp"

#include <set>

namespace boost::graph::matching_detail::io {
namespace {

using row = table_sample::row;

bool heads_no_vertex(string_view heading)
{
    return is_one_of(letters_and_digits(heading),
                     {"", "unnamed0", "id", "index", "no", "edge", "edgeid", "linkid", "time",
                      "timestamp", "t", "date", "year", "weight", "layer"});
}

bool heads_a_value(string_view heading)
{
    return is_one_of(letters_and_digits(heading),
                     {"w", "weight", "value", "cost", "length", "distance", "count", "capacity",
                      "sign", "t", "time", "timestamp", "year"});
}

/// The header, or else a comment such as "time i j": a word for each column, and not prose.
fields headings(const table_sample& sample, const edge_list_layout& layout)
{
    if (!layout.header.empty() || sample.leading_comments.empty())
        return layout.header;
    const fields words = words_of(sample.leading_comments.back());
    const bool fits = words.size() > 2 && words.size() == sample.usual_width() &&
                      words[1].size() <= 2 && words[2].size() <= 2;
    return fits ? words : fields();
}

} // namespace

void require_obvious_columns(const table_sample& sample, const edge_list_layout& layout,
                             std::vector<std::string>& notes)
{
    const std::size_t first = layout.first_row;
    const std::size_t a = layout.source;
    const auto mostly = [&](auto holds) { return sample.share(first, holds) > 0.5; };
    const auto refuse = [&](const std::string& cause, const std::string& other_way) {
        throw parse_error(sample.rows[first].line,
                          cause + ": say which two hold the edge with --columns A,B" + other_way);
    };
    std::set<std::size_t> widths;
    for (std::size_t i = first; i < sample.rows.size(); ++i)
        widths.insert(starts_with(sample.rows[i][a + 2], "{") ? 0 : sample.rows[i].width());
    if (sample.separator == ' ' && widths.size() > 2)
        refuse("the lines have many different numbers of columns",
               ", or name the format with --format metis or --format sif");
    if (!mostly([&](const row& r) { return r.width() > a + 2; }))
        return;

    const bool numeric_first = mostly([&](const row& r) { return is_number(r[a]); });
    const bool numeric_second = mostly([&](const row& r) { return is_number(r[a + 1]); });
    const bool named_third = mostly([&](const row& r) { return !is_value(r[a + 2]); });
    if (numeric_first ? !numeric_second : named_third)
        refuse("there are three or more columns that could be vertices, and no usual header",
               ", or pass --format sif if the middle one is a relation");
    if (mostly([&](const row& r) {
            return is_number(r[a + 1]) && !to_whole_number(r[a + 1]) && is_number(r[a + 2]);
        }))
        refuse("column " + std::to_string(a + 2) +
                   " holds fractions or negative numbers, which suggest no vertex",
               ", or pass --format matrix");
    const fields header = headings(sample, layout);
    if (header.size() > a && heads_no_vertex(header[a]))
        refuse("the first column is headed " + quoted(header[a]) + ", which suggests no vertex",
               "");

    // A path or a ring with whole weights looks just like a list that numbers its rows.
    const std::size_t count = sample.rows.size() - first;
    const auto third_is_id = [&](const row& r) { return to_count(r[a + 2]).has_value(); };
    if (count < 3 || !sample.numbers_its_rows(first, a) || sample.share(first, third_is_id) < 1 ||
        (header.size() > a + 2 && heads_a_value(header[a + 2])))
        return;
    const bool has_header = !layout.header.empty() || first > 0;
    if (has_header)
        refuse("the first column only counts the rows", "");
    if (count >= 10)
        notes.emplace_back("the first column counts up, and was read as the source; if it only "
                           "numbers the rows, pass --columns 2,3");
}

} // namespace boost::graph::matching_detail::io
