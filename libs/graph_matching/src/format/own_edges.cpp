// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// The tables that bgl-match writes. Every cell in them is a name, whatever it looks like, so
// they are recognised before the rules for other people's tables apply.

#include "../name_table.hpp"
#include "../text/own_csv.hpp"
#include "readers.hpp"

#include <deque>

namespace boost::graph::matching_detail::io {
namespace {

bool flags_allow(const read_options& options)
{
    return options.source_column.empty() && options.weight_column.empty() && !options.drop_zeros &&
           options.header != header_line::absent &&
           (options.separator == '\0' || options.separator == ',');
}

enum class own_table { pairs, edge_roles, drivers, roles };

constexpr std::pair<string_view, own_table> headers[] = {
    {"source,target\n", own_table::pairs},
    {"source,target,role\n", own_table::edge_roles},
    {"vertex,input\n", own_table::drivers},
    {"vertex,role\n", own_table::roles}};

/// Anyone may write "source,target" above a table, so pairs must be a matching too: a mark for
/// missing values would soon repeat.
bool has_own_rows(string_view body, own_table kind)
{
    text_index sources, targets;
    std::vector<std::string> names;
    const auto fits = [&](std::size_t number) {
        switch (kind)
        {
        case own_table::pairs:
            return sources.number(names[0]) == number && targets.number(names[1]) == number;
        case own_table::edge_roles:
            return is_one_of(names[2], {"critical", "ordinary", "redundant"});
        case own_table::drivers:
            return to_count(names[1]) == number + 1;
        default:
            return is_one_of(names[1], {"always", "sometimes", "never"});
        }
    };
    const std::size_t width = kind == own_table::edge_roles ? 3 : 2;
    for (std::size_t number = 0; !body.empty(); ++number)
        if (!take_own_row(body, names) || names.size() != width || !fits(number))
            return false;
    return true;
}

/// Only digits make a number here, so that 7.0 stays apart from 7.
cell as_name(string_view name)
{
    return to_count(name) ? classify(name) : cell{name, 0, cell_kind::name, false, false};
}

/// What a row of pairs that starts so might mean, had someone else written it; or nothing.
std::string doubt_about(string_view row_text, const std::vector<std::string>& names)
{
    if (contains("#%", row_text.front()))
        return marked_names_note;
    const string_view line = row_text.substr(0, row_text.find('\n'));
    if (contains(line, '"'))
        return "";
    const std::string reason = ", since the file is a matching just as bgl-match writes one";
    for (const std::string& name : names)
        if (name.front() != '-' && classify(name).is(cell_kind::missing))
            return quoted(name) + " was read as a name" + reason +
                   "; if it marks a missing value, leave its cell empty";
    return is_tuple(line) || starts_with(line, "// ")
               ? quoted(line) + " was read as two names" + reason
               : "";
}

} // namespace

std::optional<parsed_network> read_own_edges(const source& in)
{
    const auto* const header = std::find_if(std::begin(headers), std::end(headers),
                                            [&](auto h) { return starts_with(in.text, h.first); });
    if (header == std::end(headers) || !flags_allow(in.options))
        return std::nullopt;
    const own_table kind = header->second;
    string_view body = in.text.substr(header->first.size());
    if (!has_own_rows(body, kind))
        return std::nullopt;

    parsed_network result;
    result.header_skipped = true;
    name_table vertices(result);
    std::deque<std::string> unescaped;
    std::vector<std::string> names;
    std::string doubt;
    for (string_view row_text = body; take_own_row(body, names); row_text = body)
    {
        in.report_progress(row_text.data());
        row_text.remove_suffix(body.size());
        // The table of names needs texts that last, and most stand in the file as they are.
        const auto lasting = [&](const std::string& name) {
            const std::size_t at = row_text.find(name);
            return as_name(at != string_view::npos ? row_text.substr(at, name.size())
                                                   : string_view(unescaped.emplace_back(name)));
        };
        vertices.add(lasting(names[0]), lasting(names[1]), true);
        if (kind == own_table::pairs && doubt.empty())
            doubt = doubt_about(row_text, names);
    }
    vertices.finish(in.options.bipartite);
    if (!doubt.empty())
        result.notes.push_back(doubt);
    if (kind == own_table::drivers || kind == own_table::roles)
        result.notes.emplace_back("this is a list of vertices from bgl-match control, and no "
                                  "network: each row was read as an arc all the same");
    return result;
}

} // namespace boost::graph::matching_detail::io
