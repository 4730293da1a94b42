// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "format/readers.hpp"
#include "name_table.hpp"
#include "text/load_text.hpp"

#include <boost/graph/matching_detail/support/row_writer.hpp>
#include <boost/graph/network_io/read_network.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/throw_exception.hpp>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <numeric>

namespace boost::graph {
namespace {

using namespace matching_detail;
using namespace matching_detail::io;

/// The arcs by tail, where each edge is two, without repeats.
struct distinct_rows
{
    distinct_rows(const parsed_network& parsed, bool transpose) : ends(parsed.names.size() + 1, 0)
    {
        const std::size_t tail = transpose ? 1 : 0;
        const auto for_each_arc = [&](auto f) {
            for (std::size_t at = tail; at < parsed.arcs.size(); at += 2)
                f(parsed.arcs, at);
            for (std::size_t at = 0; at < parsed.edges.size(); ++at)
                f(parsed.edges, at);
        };
        for_each_arc([&](const edge_ends<vertex>& list, std::size_t at) { ++ends[list[at] + 1]; });
        std::partial_sum(ends.begin(), ends.end(), ends.begin());
        heads = buffer<vertex>(ends[parsed.names.size()]);
        for_each_arc([&](const edge_ends<vertex>& list, std::size_t at) {
            if (at + 96 < list.size())
            {
                prefetch(&ends[list[at + 96]]);
                prefetch(heads.data() + ends[list[at + 48]]);
            }
            heads[ends[list[at]]++] = list[at ^ 1];
        });

        const auto n = static_cast<vertex>(parsed.names.size());
        row_writer<vertex> writer(n, heads.data());
        for (vertex u = 0, read = 0; u < n; ++u)
        {
            bool has_loop = false;
            for (; read < ends[u]; ++read)
            {
                const vertex v = heads[read];
                writer.add(v);
                has_loop |= u == v;
            }
            loops += has_loop ? 1 : 0;
            count = ends[u] = writer.end_row();
        }
    }

    buffer<vertex> ends;
    buffer<vertex> heads;
    vertex count = 0;
    std::size_t loops = 0;
};

/// Walks the rows as (tail, head) pairs, for BGL's constructor from sorted arcs.
class arc_iterator
    : public iterator_facade<arc_iterator, std::pair<std::size_t, std::size_t>,
                             std::input_iterator_tag, std::pair<std::size_t, std::size_t>>
{
public:
    arc_iterator(const distinct_rows& rows, vertex at) : rows_(&rows), at_(at) { find_row(); }

    std::pair<std::size_t, std::size_t> dereference() const { return {tail_, rows_->heads[at_]}; }
    bool equal(const arc_iterator& other) const { return at_ == other.at_; }
    void increment()
    {
        if (++at_ == row_end_)
            find_row();
    }

private:
    void find_row()
    {
        while (at_ < rows_->count && rows_->ends[tail_] <= at_)
            ++tail_;
        row_end_ = rows_->ends[tail_];
    }

    const distinct_rows* rows_;
    vertex at_;
    vertex tail_ = 0;
    vertex row_end_ = 0;
};

network assemble(parsed_network parsed, network_format format, const read_options& options)
{
    const std::size_t entries = (parsed.arcs.size() + parsed.edges.size()) / 2;
    if (entries >= 0x7fffffff)
        throw parse_error(0, "the file has more edges than the limit of 2147483646");
    if (options.direction == edge_direction::undirected)
    {
        parsed.edges.insert(parsed.edges.end(), parsed.arcs.begin(), parsed.arcs.end());
        parsed.arcs = {};
    }
    const bool as_read = entries == 0 ? parsed.directed_if_empty : !parsed.arcs.empty();
    const bool directed = options.direction == edge_direction::automatic
                              ? as_read
                              : options.direction == edge_direction::directed;
    if (!parsed.arcs.empty() && !parsed.edges.empty())
        parsed.notes.emplace_back("the file mixes arcs and edges; each edge was read as two arcs");

    std::size_t edge_loops = 0;
    for (std::size_t at = 0; at < parsed.edges.size(); at += 2)
        edge_loops += parsed.edges[at] == parsed.edges[at + 1] ? 1U : 0U;
    const distinct_rows rows(parsed, options.transpose);
    const std::size_t repeats = parsed.arcs.empty() ? entries - (rows.count + rows.loops) / 2
                                                    : parsed.arcs.size() / 2 + parsed.edges.size() -
                                                          edge_loops - rows.count;
    parsed.arcs = edge_ends<vertex>();
    parsed.edges = edge_ends<vertex>();
    // The graph is built in its place, since BGL's CSR can be copied but not moved.
    return {{edges_are_sorted, arc_iterator(rows, 0), arc_iterator(rows, rows.count),
             parsed.names.size(), rows.count},
            std::move(parsed.names),
            directed,
            parsed.bipartite,
            format,
            rows.loops,
            repeats,
            parsed.header_skipped,
            std::move(parsed.notes),
            parsed.rows};
}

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
