// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// The content decides the format. The extension counts only where the content fits several.

#include "format/readers.hpp"

#include <set>

namespace boost::graph::matching_detail::io {
namespace {

using row = table_sample::row;

std::string extension_of(string_view file_name)
{
    std::string name = lower_case(file_name);
    if (ends_with(name, ".gz"))
        name.resize(name.size() - 3);
    return contains(name, '.') ? name.substr(name.rfind('.') + 1) : "";
}

/// Takes the next word, bracket or quoted string, passing over the comments of GML and DOT.
std::string next_token(string_view& rest)
{
    const auto skip = [&](std::size_t length) {
        rest.remove_prefix(std::min(length, rest.size()));
    };
    for (skip(rest.find_first_not_of(" \t\r\n"));
         starts_with(rest, "#") || starts_with(rest, "//") || starts_with(rest, "/*");
         skip(rest.find_first_not_of(" \t\r\n")))
        skip(starts_with(rest, "/*") ? std::min(rest.find("*/"), rest.size()) + 2
                                     : rest.find('\n'));
    const std::size_t length = starts_with(rest, "\"")
                                   ? std::min(rest.find('"', 1), rest.size()) + 1
                                   : std::max<std::size_t>(rest.find_first_of(" \t\r\n[]{}\"/"), 1);
    std::string token = lower_case(rest.substr(0, std::min<std::size_t>(length, 20)));
    skip(length);
    return token;
}

bool starts_as_dot(string_view text)
{
    std::string token = next_token(text);
    if (token == "strict")
        token = next_token(text);
    // A name may come before the brace.
    for (int i = 0; i < 2 && is_one_of(token, {"graph", "digraph"}); ++i)
        if (next_token(text) == "{")
            return true;
    return false;
}

bool starts_as_gml(string_view text)
{
    for (std::size_t i = 0; i < 40; ++i)
        if (string_view after = text;
            next_token(text) == "graph" && next_token(after = text) == "[")
            return true;
    return false;
}

bool starts_as_dimacs(string_view text)
{
    string_view line;
    line_reader(text).next_content(line, 'c');
    const fields words = words_of(line.substr(0, 100));
    return words.size() == 4 && words[0] == "p" && !is_value(words[1]) && to_count(words[2]) &&
           to_count(words[3]);
}

network_format format_by_signature(string_view text)
{
    string_view line;
    if (line_reader top(text); find_matrix_market_banner(top, line))
        return network_format::matrix_market;
    line_reader lines(text);
    while (lines.next(line) && line.empty())
    {}
    const std::string first = lower_case(line.substr(0, 100));
    for (const char* start : {"<?xml", "<graphml", "<!--", "<!doctype", "<html", "<gexf"})
        if (starts_with(first, start))
            return network_format::graphml;
    if (starts_with(first, "version https://git-lfs"))
        lines.fail("this is a Git LFS pointer, not the network: fetch the file itself");
    if (starts_as_dot(text))
        return network_format::dot;
    if (starts_as_gml(text))
        return network_format::gml;
    if (is_one_of(first, {"{", "["}) || starts_with(first, "{\"") || starts_with(first, "[{") ||
        starts_with(first, "[["))
        lines.fail("this looks like JSON, which is not a supported format");
    if (starts_with(first, "nodedef>"))
        lines.fail("this looks like GDF, which is not a supported format");
    if (starts_as_dimacs(text))
        lines.fail("this looks like DIMACS, which is not a supported format");
    lines = line_reader(text);
    for (std::size_t i = 0; i < table_sample::preamble_limit && lines.next_content(line, '%');
         i += starts_with(line, "#") ? 0U : 1U)
        if (starts_with(line, "*") && is_one_of(letters_and_digits(words_of(line.substr(0, 20))[0]),
                                                {"vertices", "network", "arcs", "edges"}))
            return network_format::pajek;
    return network_format::automatic;
}

bool is_sif(const table_sample& sample, const std::string& extension)
{
    if (sample.rows.empty() || !contains(" \t", sample.separator))
        return false;
    const auto is_interaction = [](const row& r) {
        return r.width() >= 3 && is_one_of(r[1], {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"});
    };
    const auto ends_in_weight = [](const row& r) { return !is_number(r[2]) && is_number(r[3]); };
    if (extension != "sif" && sample.share(0, ends_in_weight) > 0.5)
        return false;
    if (sample.share(0, is_interaction) > 0 &&
        sample.share(0, [&](const row& r) { return r.width() == 1 || is_interaction(r); }) == 1)
        return true;
    return extension == "sif" && sample.share(0, [](const row& r) { return r.width() == 2; }) < 0.5;
}

/// METIS has no signature, but its counts and its symmetry leave no doubt once it has been read.
std::optional<parsed_network> try_metis(const source& in, const table_sample& sample,
                                        const std::string& extension)
{
    const auto all_counts = [](const row& r) {
        return std::all_of(r.cells.data(), r.cells.data() + r.width(),
                           [](string_view cell) { return to_count(cell).has_value(); });
    };
    if (sample.rows.empty() || !contains(" \t", sample.separator) || !all_counts(sample.rows[0]) ||
        sample.rows[0].width() < 2 || sample.rows[0].width() > 4)
        return std::nullopt;
    const row& top = sample.rows[0];
    std::set<std::size_t> widths;
    for (std::size_t i = 1; i < sample.rows.size(); ++i)
        widths.insert(sample.rows[i].width());
    const bool pairs = widths == std::set<std::size_t>{2};
    const bool named = is_one_of(extension, {"graph", "metis", "chaco"});
    if (!named && (widths.empty() || (pairs && (top[0] != top[1] || sample.rows.size() < 6))))
        return std::nullopt;
    try
    {
        return read_metis(in);
    }
    catch (const parse_error&)
    {
        if (named ? !pairs || top[0] == top[1]
                  : widths.size() > 2 && sample.share(0, all_counts) == 1)
            throw;
        return std::nullopt;
    }
}

parsed_network read_table(const source& in, const std::string& extension, network_format& format)
{
    const table_sample sample = sample_table(in);
    if (format == network_format::automatic && in.options.source_column.empty() &&
        !declares_edge_list(sample))
    {
        // Their content can pass for an edge list, but means something else.
        if (is_one_of(extension, {"adjlist", "lgl", "tgf"}))
            throw parse_error(0, "." + extension +
                                     " is not a supported format; if this is an edge "
                                     "list, pass --format edge-list");
        if (is_sif(sample, extension))
        {
            format = network_format::sif;
            return read_sif(in);
        }
        if (auto metis = try_metis(in, sample, extension))
        {
            format = network_format::metis;
            return std::move(*metis);
        }
        if (is_adjacency_matrix(in, sample))
            format = network_format::adjacency_matrix;
    }
    if (format == network_format::adjacency_matrix)
        return read_adjacency_matrix(in, sample);
    format = network_format::edge_list;
    return read_edge_list(in, sample);
}

} // namespace

parsed_network read_any(const source& in, string_view file_name, network_format& format)
{
    if (in.text.find_first_not_of(" \t\r\n") == string_view::npos)
        throw parse_error(0, "the file is empty");
    if (format == network_format::automatic)
        format = format_by_signature(in.text);
    switch (format)
    {
    case network_format::matrix_market:
        return read_matrix_market(in);
    case network_format::pajek:
        return read_pajek(in);
    case network_format::gml:
        return read_gml(in);
    case network_format::graphml:
        return read_graphml(in);
    case network_format::dot:
        return read_dot(in);
    case network_format::sif:
        return read_sif(in);
    case network_format::metis:
        return read_metis(in);
    default:
        return read_table(in, extension_of(file_name), format);
    }
}

} // namespace boost::graph::matching_detail::io
