// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "parsed_network.hpp"

#include <unordered_map>

namespace boost::graph::matching_detail::io {

void parsed_network::apply_labels(std::vector<std::pair<vertex, std::string>> labels)
{
    if (labels.empty())
        return;
    // From here on `labels` holds the old names.
    for (auto& [v, label] : labels)
        if (!label.empty())
            names[v].swap(label);
    std::unordered_map<std::string, std::size_t> uses;
    for (const std::string& name : names)
        ++uses[name];
    std::size_t renamed = 0;
    for (const auto& [v, id] : labels)
    {
        if (id.empty() || uses[names[v]] == 1)
            continue;
        do
            names[v] += " (" + id + ")";
        while (!uses.emplace(names[v], 1).second);
        ++renamed;
    }
    if (renamed > 0)
        notes.push_back(
            std::to_string(renamed) +
            " vertices share a label with another, and have their id added in brackets");
}

vertex source::declared_vertices(std::uint64_t count, std::size_t line) const
{
    constexpr std::uint64_t most = 0x7fffffff;
    const std::uint64_t limit = std::min<std::uint64_t>(
        std::min<std::uint64_t>(options.max_vertices, most) + text.size(), most);
    if (count > limit)
        throw parse_error(line,
                          "the file declares more vertices than the limit for one of its size, " +
                              std::to_string(limit) +
                              (count <= most ? "; if that is meant, raise --max-vertices" : ""));
    return static_cast<vertex>(count);
}

std::string count_mismatch(std::uint64_t declared, std::uint64_t found, const std::string& things)
{
    return "the file declares " + std::to_string(declared) + " " + things + ", but has " +
           (found > declared ? "more" : "only " + std::to_string(found));
}

vertex vertex_from_one(string_view word, std::uint64_t count, const line_reader& lines)
{
    const auto number = to_count(word);
    if (!number)
        lines.fail("expected an index, but found " + quoted(word));
    if (*number == 0 || *number > count)
        lines.fail("the index " + quoted(word) + " is out of range: it must lie in 1.." +
                   std::to_string(count));
    return static_cast<vertex>(*number - 1);
}

} // namespace boost::graph::matching_detail::io
