// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// BGL parses DOT, but it needs the direction in advance, recurses, drops the loops of a strict
// graph, and refuses bare braces, bare words beyond ASCII and some HTML. A first pass mends that.

#include "readers.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

namespace boost::graph::matching_detail::io {
namespace {

struct outline
{
    std::string text; // Rewritten for BGL, line for line.
    bool directed = false;
};

/// Where the string, HTML label or comment at the start of `rest` ends; 0 if there is none.
std::size_t literal_length(string_view rest, bool starts_line)
{
    if (starts_with(rest, "//") || (starts_line && rest.front() == '#'))
        return std::min(rest.find('\n'), rest.size());
    if (starts_with(rest, "/*"))
    {
        const std::size_t end = rest.find("*/", 2);
        return end == string_view::npos ? end : end + 2;
    }
    if (!contains("\"<", rest.front()))
        return 0;
    const bool html = rest.front() == '<';
    for (std::size_t at = 1, depth = 1; at < rest.size(); ++at)
    {
        if (!html && rest[at] == '\\')
            ++at;
        else if (html && rest[at] == '<')
            ++depth;
        else if (rest[at] == (html ? '>' : '"') && --depth == 0)
            return at + 1;
    }
    return string_view::npos;
}

bool beyond_ascii(char c)
{
    return (c & 0x80) != 0;
}
bool in_word(char c)
{
    return is_letter(c) || is_digit(c) || c == '_' || beyond_ascii(c);
}

std::string html_as_string(string_view html)
{
    std::string text = "\"";
    for (const char c : html.substr(1, html.size() - 2))
        text += c == '"' ? "\\\"" : c == '\\' ? "&#92;" : std::string(1, c);
    return text + '"';
}

/// Watches the subgraphs that stand at an end of an edge. BGL refuses commas between their nodes,
/// and silently leaves out those nodes that occur only in edges of their own.
class subgraph_watch
{
public:
    /// Takes each piece of the file but comments and blanks, just after it has gone into `text`.
    /// `in_heading` is true from the word "subgraph" up to its brace.
    void see(string_view piece, bool in_heading, std::string& text, std::size_t line)
    {
        const char c = piece.front();
        const bool edge = piece == "->" || piece == "--";
        if (edge && closed_with_edge_)
            refuse(line);
        closed_with_edge_ = false;
        in_attributes_ = c == '[' || (in_attributes_ && c != ']');
        if (c == '{')
            open_.push_back({after_edge_, false, {}});
        after_edge_ = edge || (after_edge_ && in_heading);
        if (open_.empty())
            return;
        subgraph& inner = open_.back();
        inner.has_edge = inner.has_edge || edge;
        if (c == ',' && !in_attributes_)
            inner.commas.push_back(text.size() - 1);
        if (c != '}')
            return;
        if (inner.has_edge && inner.ends_edge)
            refuse(line);
        for (std::size_t i = 0; !inner.has_edge && i < inner.commas.size(); ++i)
            text[inner.commas[i]] = ';';
        closed_with_edge_ = inner.has_edge;
        open_.pop_back();
        if (!open_.empty())
            open_.back().has_edge = open_.back().has_edge || closed_with_edge_;
    }

private:
    struct subgraph
    {
        bool ends_edge;
        bool has_edge;
        std::vector<std::size_t> commas;
    };

    [[noreturn]] static void refuse(std::size_t line)
    {
        throw parse_error(line, "a subgraph at the end of an edge may list nodes, but no edges: "
                                "write those outside it");
    }

    std::vector<subgraph> open_;
    bool after_edge_ = false;
    bool closed_with_edge_ = false;
    bool in_attributes_ = false;
};

outline outline_of(string_view rest)
{
    subgraph_watch subgraphs;
    bool started = false;
    bool after_subgraph = false;
    outline result;
    std::size_t line = 1;
    std::size_t depth = 0;
    bool opened = false;
    for (bool starts_line = true; !rest.empty();)
    {
        const char c = rest.front();
        const std::size_t literal = literal_length(rest, starts_line);
        if (literal == string_view::npos)
            throw parse_error(line, "a quote, label or comment is never closed");
        const bool is_edge = starts_with(rest, "->") || starts_with(rest, "--");
        std::size_t length = is_edge ? 2 : std::max<std::size_t>(literal, 1);
        while (in_word(c) && length < rest.size() && in_word(rest[length]))
            ++length;
        const string_view piece = rest.substr(0, length);
        const bool comment = literal > 0 && contains("/#", c);
        const std::string keyword = in_word(c) ? lower_case(piece) : "";
        const bool first_word = !started && !keyword.empty();
        if (opened && depth == 0 && !comment && !contains(" \t\r\n;", c))
            throw parse_error(line, "something follows the end of the graph: keep one in a file");
        if (c == '{' && ++depth > deepest_nesting)
            throw parse_error(line, "subgraphs are nested deeper than the limit of " +
                                        std::to_string(deepest_nesting));
        if (c == '}' && depth-- == 0)
            throw parse_error(line, "a } closes nothing");
        const auto lines = static_cast<std::size_t>(std::count(piece.begin(), piece.end(), '\n'));
        if (comment || (first_word && keyword == "strict") || (c == ';' && depth == 0))
            result.text += " " + std::string(lines, '\n');
        else if (c == '<')
            result.text += html_as_string(piece);
        else if (c == '{' && opened && !after_subgraph)
            result.text += " subgraph {";
        else if (std::any_of(keyword.begin(), keyword.end(), beyond_ascii))
            result.text += '"' + std::string(piece) + '"';
        else
            result.text += piece;
        result.directed = result.directed || (first_word && keyword == "digraph");
        started = started || (first_word && keyword != "strict");
        after_subgraph = keyword == "subgraph" || (after_subgraph && !contains("{};", c));
        if (!comment && !contains(" \t\r\n", c))
            subgraphs.see(piece, after_subgraph, result.text, line);
        opened = opened || c == '{';
        starts_line = c == '\n' || (starts_line && is_blank(c));
        line += lines;
        rest.remove_prefix(length);
    }
    if (depth > 0 || !opened)
        throw parse_error(line, "the file ends before the graph does: it seems cut off");
    return result;
}

/// Returns BGL's complaint, if it has one.
template <class Direction>
std::string parse(const std::string& text, parsed_network& result)
{
    adjacency_list<vecS, vecS, Direction, property<vertex_name_t, std::string>> g;
    dynamic_properties properties(ignore_other_properties);
    // An attribute of this name would overwrite the node's id, but UTF-8 never holds this byte.
    const std::string id_key = "\xff";
    properties.property(id_key, get(vertex_name, g));
    try
    {
        read_graphviz(text, g, properties, id_key);
    }
    catch (const graph_exception& error)
    {
        return error.what();
    }
    catch (const std::runtime_error& error)
    {
        return error.what();
    }
    for (const std::size_t v : make_iterator_range(vertices(g)))
        result.names.push_back(get(vertex_name, g, v));
    for (const auto& e : make_iterator_range(edges(g)))
        result.add(static_cast<vertex>(boost::source(e, g)), static_cast<vertex>(target(e, g)),
                   Direction::is_directed);
    return {};
}

} // namespace

parsed_network read_dot(const source& in)
{
    const outline dot = outline_of(in.text);
    const auto parse_start = [&](std::size_t length, parsed_network& into) {
        return (dot.directed ? parse<directedS> : parse<undirectedS>)(dot.text.substr(0, length),
                                                                      into);
    };
    parsed_network result;
    result.directed_if_empty = dot.directed;
    const std::string complaint = parse_start(dot.text.size(), result);
    if (complaint.empty())
        return result;

    // The fault is on the first line up to which the text draws the same complaint.
    std::vector<std::size_t> line_ends;
    for (std::size_t at = dot.text.find('\n'); at != std::string::npos;
         at = dot.text.find('\n', at + 1))
        line_ends.push_back(at);
    const auto found =
        std::partition_point(line_ends.begin(), line_ends.end(), [&](std::size_t end) {
            return parse_start(end, result) != complaint;
        });
    throw parse_error(static_cast<std::size_t>(found - line_ends.begin()) + 1,
                      "bad DOT: " + complaint.substr(0, 200));
}

} // namespace boost::graph::matching_detail::io
