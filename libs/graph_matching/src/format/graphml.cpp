// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// BGL's own reader stops at attribute types that it does not know; only the structure matters here.

#include "declared_vertices.hpp"
#include "readers.hpp"

#include <expat.h>

#include <exception>
#include <memory>

namespace boost::graph::matching_detail::io {
namespace {

/// Expat gives a name as "namespace name", or without namespaces as "prefix:name".
constexpr char namespace_mark = ' ';

/// Thrown for a prefix that the file never declares.
struct unbound_prefix
{};

class graphml_reader
{
public:
    // The text is UTF-8 by now, whatever its declaration says.
    explicit graphml_reader(bool with_namespaces)
        : parser_(with_namespaces ? XML_ParserCreateNS("UTF-8", namespace_mark)
                                  : XML_ParserCreate("UTF-8"),
                  XML_ParserFree)
    {}

    parsed_network read(const source& in)
    {
        string_view text = in.text;
        if (!parser_)
            throw std::bad_alloc();
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(
            parser_.get(),
            [](void* self, const char* name, const char** attributes) {
                guard(self, [&](graphml_reader& r) { r.open(name, attributes); });
            },
            [](void* self, const char*) { guard(self, [](graphml_reader& r) { r.close(); }); });
        XML_SetEntityDeclHandler(parser_.get(), [](void* self, auto...) {
            guard(self, [](graphml_reader& r) { r.fail("entity declarations are not accepted"); });
        });
        // XML allows nothing before its declaration, but people leave blank lines there.
        const string_view blank = text.substr(0, text.find_first_not_of(" \t\r\n"));
        skipped_lines_ = static_cast<std::size_t>(std::count(blank.begin(), blank.end(), '\n'));
        text.remove_prefix(blank.size());
        do
        {
            in.report_progress(text.data());
            const string_view chunk = text.substr(0, 1 << 24);
            text.remove_prefix(chunk.size());
            const XML_Status status = XML_Parse(
                parser_.get(), chunk.data(), static_cast<int>(chunk.size()), text.empty() ? 1 : 0);
            if (error_)
                std::rethrow_exception(error_);
            if (XML_GetErrorCode(parser_.get()) == XML_ERROR_UNBOUND_PREFIX)
                throw unbound_prefix();
            if (status != XML_STATUS_OK)
                fail(std::string("the XML is cut off or damaged: ") +
                     XML_ErrorString(XML_GetErrorCode(parser_.get())));
        } while (!text.empty());
        if (!has_graph_)
            fail("there is no <graph>");
        vertices_.finish(result_);
        return std::move(result_);
    }

private:
    struct element
    {
        bool structural; // Not within <data> or a foreign element, where any names may occur.
        bool directed;
    };

    // No exception may pass through the C library.
    template <class Function>
    static void guard(void* self, Function f)
    {
        auto& reader = *static_cast<graphml_reader*>(self);
        try
        {
            if (!reader.error_)
                f(reader);
        }
        catch (...)
        {
            reader.error_ = std::current_exception();
            XML_StopParser(reader.parser_.get(), XML_FALSE);
        }
    }

    std::size_t line() const { return skipped_lines_ + XML_GetCurrentLineNumber(parser_.get()); }
    [[noreturn]] void fail(const std::string& cause) const { throw parse_error(line(), cause); }

    void open(string_view name, const char** attributes)
    {
        const string_view space = name.substr(0, name.find_last_of(": ") + 1);
        name.remove_prefix(space.size());
        if (path_.empty())
            own_namespace_ = space;
        const auto attribute = [&](string_view wanted,
                                   const char* fallback = nullptr) -> string_view {
            for (const char** a = attributes; *a != nullptr; a += 2)
                if (wanted == a[0])
                    return a[1];
            if (fallback == nullptr)
                fail("the <" + std::string(name) + "> has no " + std::string(wanted));
            return fallback;
        };
        if (path_.empty() && name != "graphml")
            fail("this is XML, but not GraphML: its root is " + quoted(name));
        if (path_.size() == deepest_nesting)
            fail("elements are nested deeper than the limit of " + std::to_string(deepest_nesting));
        element e = path_.empty() ? element{true, true} : path_.back();
        e.structural =
            e.structural && (space == own_namespace_ || space.empty() ||
                             starts_with(space, "http://graphml.graphdrawing.org/xmlns "));
        if (e.structural && name == "hyperedge")
            fail("hyperedges are not supported");
        e.structural = e.structural && is_one_of(name, {"graphml", "graph", "node", "edge"});
        if (e.structural && name == "graph")
        {
            const std::string direction =
                lower_case(trim(attribute("edgedefault", e.directed ? "directed" : "undirected")));
            if (!is_one_of(direction, {"directed", "undirected"}))
                fail("unknown edgedefault " + quoted(direction));
            e.directed = direction == "directed";
            if (path_.size() == 1 && std::exchange(has_graph_, true))
                fail("a second graph begins here: keep one in a file");
            if (path_.size() == 1)
                result_.directed_if_empty = e.directed;
        }
        else if (e.structural && name == "node")
        {
            vertices_.declare(attribute("id"), line());
        }
        else if (e.structural && name == "edge")
        {
            const vertex u = vertices_.refer(attribute("source"), line());
            const vertex v = vertices_.refer(attribute("target"), line());
            const std::string directed =
                lower_case(trim(attribute("directed", e.directed ? "true" : "false")));
            if (!is_one_of(directed, {"true", "1", "false", "0"}))
                fail("directed must be true or false, but is " + quoted(directed));
            result_.add(u, v, is_one_of(directed, {"true", "1"}));
        }
        path_.push_back(e);
    }

    void close() { path_.pop_back(); }

    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
    std::string own_namespace_;
    std::exception_ptr error_;
    std::size_t skipped_lines_ = 0;
    std::vector<element> path_;
    bool has_graph_ = false;
    declared_vertices vertices_;
    parsed_network result_;
};

} // namespace

parsed_network read_graphml(const source& in)
{
    try
    {
        return graphml_reader(true).read(in);
    }
    catch (const unbound_prefix&)
    {
        // Fragments pasted from yEd use its prefixes without declaring them.
        return graphml_reader(false).read(in);
    }
}

} // namespace boost::graph::matching_detail::io
