// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "name_table.hpp"

namespace boost::graph::matching_detail::io {
vertex name_table::key(string_view name)
{
    // Data frames turn a column's 7 into 7.0, and may leave the other column alone.
    const bool leading_zero = name.size() > 1 && name[0] == '0' && is_digit(name[1]);
    const auto number =
        !name.empty() && is_digit(name[0]) && !leading_zero ? to_whole_number(name) : std::nullopt;
    if (number && *number < first_text_key)
        return static_cast<vertex>(*number);
    if (number && *number != UINT64_MAX)
        return first_text_key + texts_.number(std::to_string(*number));
    return first_text_key + texts_.number(name);
}

void name_table::resolve(parsed_network& network)
{
    vertex limit = 0;
    for_each_end(network,
                 [&](vertex key) { limit = std::max(limit, key < first_text_key ? key + 1 : 0); });
    const bool dense = limit <= 2 * (network.arcs.size() + network.edges.size());
    std::vector<vertex> numbers;
    if (dense)
    {
        buffer<bool> seen(std::size_t{limit} + 1, false);
        for_each_end(network, [&, limit](vertex key) { seen[std::min(key, limit)] = true; });
        for (vertex number = 0; number < limit; ++number)
            if (seen[number])
                numbers.push_back(number);
    }
    else
    {
        for_each_end(network, [&](vertex key) {
            if (key < first_text_key)
                numbers.push_back(key);
        });
        std::sort(numbers.begin(), numbers.end());
        numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    }

    const auto count = static_cast<vertex>(numbers.size());
    const auto renumber = [&](auto rank) {
        for_each_end(network, [&](vertex& key) {
            key = key < first_text_key ? rank(key) : key - first_text_key + count;
        });
    };
    if (count == 0 || limit - numbers.front() == count)
    {
        if (count != limit || has_text())
            renumber([first = limit - count](vertex key) { return key - first; });
    }
    else if (dense)
    {
        buffer<vertex> rank(limit);
        for (vertex v = 0; v < count; ++v)
            rank[numbers[v]] = v;
        renumber([&](vertex key) { return rank[key]; });
    }
    else
    {
        renumber([&](vertex key) {
            return static_cast<vertex>(std::lower_bound(numbers.begin(), numbers.end(), key) -
                                       numbers.begin());
        });
    }
    network.names.reserve(numbers.size() + texts_.size());
    for (const vertex number : numbers)
        network.names.push_back(std::to_string(number));
    texts_.move_to(network.names);

    std::unordered_map<std::string, std::size_t> by_lower_case;
    for (std::size_t v = count; v < network.names.size(); ++v)
    {
        const auto [twin, is_new] = by_lower_case.emplace(lower_case(network.names[v]), v);
        if (is_new)
            continue;
        network.notes.push_back("names that differ only in case are different vertices, as are " +
                                quoted(network.names[twin->second]) + " and " +
                                quoted(network.names[v]));
        break;
    }
}

vertex declared_vertices::refer(string_view id, std::size_t line)
{
    const vertex v = ids_.number(id);
    if (v == first_reference_.size())
        first_reference_.push_back(line);
    return v;
}

vertex declared_vertices::declare(string_view id, std::size_t line)
{
    const vertex v = refer(id, line);
    if (std::exchange(first_reference_[v], declared) == declared)
        throw parse_error(line, "the node " + quoted(id) + " is declared twice");
    return v;
}

void declared_vertices::finish(parsed_network& network)
{
    ids_.move_to(network.names);
    for (std::size_t v = 0; v < first_reference_.size(); ++v)
        if (first_reference_[v] != declared)
            throw parse_error(first_reference_[v], "an edge refers to " + quoted(network.names[v]) +
                                                       ", which is not a declared node");
}

} // namespace boost::graph::matching_detail::io
