// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "table_sample.hpp"

namespace boost::graph::matching_detail::io {

table_sample split_start(string_view text, dialect style)
{
    table_sample sample;
    sample.text = text;
    sample.style = style;
    sample.storage = std::make_shared<row_reader>(text, style);
    row_reader& reader = *sample.storage;
    const auto enough = [&] {
        return sample.rows.size() >= 2000 ||
               (sample.rows.size() > 2 * table_sample::preamble_limit &&
                text.size() - reader.rest().size() > 1 << 20);
    };
    for (row next; !sample.complete && !enough();)
    {
        sample.complete = !reader.next(next);
        if (sample.rows.empty())
            sample.leading_comments = reader.comments();
        if (!sample.complete)
            sample.rows.push_back(next);
    }
    return sample;
}

row_reader table_sample::reader_from(std::size_t first) const
{
    if (first >= rows.size())
        return {storage->rest(), style, storage->line()};
    return {text.substr(static_cast<std::size_t>(rows[first].start - text.data())), style,
            rows[first].line};
}

std::size_t table_sample::count_rows(std::size_t first, std::uint64_t limit) const
{
    std::size_t found = rows.size() - first;
    row next;
    for (row_reader reader = reader_from(rows.size()); found <= limit && reader.next(next);)
        ++found;
    return found;
}

} // namespace boost::graph::matching_detail::io
