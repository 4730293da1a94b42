// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// The content decides the format. The extension counts only where the content fits several.

#include "format/readers.hpp"
#include "table/table_sample.hpp"

namespace boost::graph::matching_detail::io {
namespace {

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
    return words.size() == 4 && words[0] == "p" && is_letter(words[1][0]) && to_count(words[2]) &&
           to_count(words[3]);
}

/// "DL", alone or before a size such as "n=5".
bool starts_as_ucinet(string_view first_line)
{
    const std::string rest =
        letters_and_digits(first_line.substr(std::min<std::size_t>(2, first_line.size())));
    return first_line == "dl" ||
           (starts_with(first_line, "dl") && contains(" \t,", first_line[2]) &&
            ((starts_with(rest, "n") && contains(first_line, '=')) || starts_with(rest, "format")));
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
    if (starts_with(first, "<") &&
        ends_with(string_view(first).substr(0, first.find_first_of(" \t>")), ":graphml"))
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
    if (starts_as_ucinet(first))
        lines.fail(
            "this looks like UCINET's DL, which is not a supported format: export it as Pajek");
    if (starts_as_dimacs(text))
        lines.fail("this looks like DIMACS, which is not a supported format");
    lines = line_reader(text);
    for (std::size_t i = 0; i < table_sample::preamble_limit && lines.next_content(line, '%');
         i += contains("#*", line.front()) ? 0U : 1U)
        if (starts_with(line, "*") && is_one_of(letters_and_digits(words_of(line.substr(0, 20))[0]),
                                                {"vertices", "network", "arcs", "edges"}))
            return network_format::pajek;
    return network_format::automatic;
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
    case network_format::metis:
        return read_metis(in);
    default:
        return read_table(in, extension_of(file_name), format);
    }
}

} // namespace boost::graph::matching_detail::io
