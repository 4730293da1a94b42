// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "assemble.hpp"
#include "format/readers.hpp"
#include "name_table.hpp"
#include "text/load_text.hpp"

#include <boost/graph/network_io/read_network.hpp>
#include <boost/throw_exception.hpp>

#include <cerrno>
#include <filesystem>
#include <fstream>

namespace boost::graph {
namespace {

using namespace matching_detail::io;

/// Says so where a flag had nothing to act on.
void note_idle_flags(parsed_network& parsed, network_format format, const read_options& options)
{
    const auto is_among = [&](std::initializer_list<network_format> formats) {
        return std::find(formats.begin(), formats.end(), format) != formats.end();
    };
    if (options.drop_zeros &&
        !is_among({network_format::edge_list, network_format::adjacency_matrix,
                   network_format::matrix_market, network_format::pajek}))
        parsed.notes.emplace_back("--drop-zeros has no effect on this format");
    if (options.bipartite && !parsed.bipartite)
        parsed.notes.emplace_back(
            "--bipartite has no effect on this format, which declares its vertices");
}

/// `loaded` says how much text there was, also if this throws.
parsed_network parse(std::istream& in, const read_options& options, const std::string& name,
                     network_format& format, std::size_t& loaded)
{
    if (options.source_column.empty() != options.target_column.empty())
        throw parse_error(0, "--columns needs both a source and a target");
    bytes text;
    try
    {
        load_bytes(in, options, text);
    }
    catch (const std::bad_alloc&)
    {
        loaded = text.size();
        throw;
    }
    loaded = text.size();
    std::vector<std::string> notes;
    normalise_text(text, notes);
    parsed_network parsed = read_any({{text.data(), text.size()}, options}, name, format);
    parsed.notes.insert(parsed.notes.begin(), notes.begin(), notes.end());
    if (!options.source_column.empty() && format != network_format::edge_list)
        throw parse_error(0, "--columns applies to edge lists only, and this is not one");
    if (format == network_format::dot)
        note_lookalikes(parsed, false);
    note_idle_flags(parsed, format, options);
    return parsed;
}

} // namespace

network read_network(std::istream& in, const read_options& options, const std::string& name)
{
    std::size_t loaded = 0;
    try
    {
        network_format format = options.format;
        parsed_network parsed = parse(in, options, name, format, loaded);
        return assemble(std::move(parsed), format, options);
    }
    catch (const parse_error& error)
    {
        BOOST_THROW_EXCEPTION(read_error(name, error.line, error.what()));
    }
    catch (const std::bad_alloc&)
    {
        BOOST_THROW_EXCEPTION(
            read_error(name, 0, "out of memory after reading " + size_in_words(loaded)));
    }
}

network read_network(const std::string& path, const read_options& options)
{
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
        BOOST_THROW_EXCEPTION(read_error(path, 0, "this is a folder, not a file"));
    std::ifstream in(path, std::ios::binary);
    if (!in)
        BOOST_THROW_EXCEPTION(
            read_error(path, 0, "cannot open the file: " + std::generic_category().message(errno)));
    return read_network(in, options, path);
}

} // namespace boost::graph
