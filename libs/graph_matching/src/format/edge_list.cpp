// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "../name_table.hpp"
#include "../table/edge_list_layout.hpp"
#include "readers.hpp"

namespace boost::graph::matching_detail::io {
namespace {

/// What the comments at the top say, in the words of SNAP, KONECT or `write_edge_list`.
struct declarations
{
    explicit declarations(const fields& comments)
    {
        for (const string_view comment : comments)
        {
            const std::string lower = lower_case(comment);
            fields words = words_of(lower);
            if (words.size() > 1 && words[0] == "type:")
                words.erase(words.begin());
            if (words.empty())
                continue;
            const bool konect = comment.data() == comments.front().data() && words.size() <= 2;
            const bool denied = is_one_of(words.back(), {"false", "no", "0"}) && words.size() <= 3;
            undirected = undirected || (letters_and_digits(words[0]) == "undirected" && !denied) ||
                         (konect && words[0] == "sym");
            is_konect = is_konect || (konect && is_one_of(words[0], {"sym", "asym", "bip"}));
            bipartite = bipartite || (konect && words[0] == "bip");
            if (is_konect && words.size() == 3 && to_count(words[1]) && to_count(words[2]))
                edges = to_count(words[0]);
            if (words.size() == 4 && words[0] == "nodes:" && words[2] == "edges:")
                edges = to_count(words[3]);
            if (words.size() == 6 && words[1] == "vertices" && words[2] == "from" &&
                words[3] == "0," && words[5] == "edges")
            {
                vertices = to_count(words[0]);
                edges = to_count(words[4]);
            }
        }
    }

    bool is_konect = false;
    bool undirected = false;
    bool bipartite = false;
    std::optional<std::uint64_t> vertices;
    std::optional<std::uint64_t> edges;
};

/// Reads a plain number of up to nine digits, or returns null.
const char* read_plain_number(const char* at, vertex& value)
{
    const char* const start = at;
    for (value = 0; is_digit(*at); ++at)
        value = value * 10 + static_cast<vertex>(*at - '0');
    return at == start || at - start > 9 || (*start == '0' && at - start > 1) ? nullptr : at;
}

/// The hot loop: takes lines that start with two plain numbers, until another kind comes.
void take_numeric_lines(record_reader& reader, char separator, std::size_t lines_end,
                        edge_ends<vertex>& out)
{
    const char* const start = reader.rest().data();
    const char* const end = start + lines_end; // Just after a line feed, which stops every scan.
    const auto separates = [separator](char c) {
        return c == separator || (separator == ' ' && c == '\t');
    };
    const char* line = start;
    std::size_t lines = 0;
    for (vertex u = 0, v = 0; line != end; ++lines)
    {
        const char* at = read_plain_number(line, u);
        if (at == nullptr || *at == '\n' || !separates(*at))
            break;
        do
            ++at;
        while (*at == ' ');
        if ((at = read_plain_number(at, v)) == nullptr)
            break;
        if (*at == '\r')
            ++at;
        if (separates(*at))
            while (*at != '\n' && *at != '"')
                ++at;
        if (*at != '\n')
            break;
        add_ends(out, u, v);
        line = at + 1;
    }
    reader.skip(static_cast<std::size_t>(line - start), lines);
}

class edge_list_reader
{
public:
    edge_list_reader(const source& in, const table_sample& sample)
        : in_(in), sample_(sample), said_(sample.leading_comments),
          layout_(find_layout(sample, in.options, result_.notes)), width_(sample.usual_width())
    {}

    parsed_network read()
    {
        result_.directed_if_empty = !said_.undirected;
        result_.header_skipped = !layout_.header.empty() && !layout_.header_is_comment;
        if (sample_.rows.empty() && !said_.vertices)
            throw parse_error(
                0, "the file holds no network: it has no lines but comments and blank ones");
        read_lines();
        if (said_.vertices)
        {
            if (said_.edges && *said_.edges != lines_)
                throw parse_error(last_line_, count_mismatch(*said_.edges, lines_, "edges"));
            if (!number_vertices(in_.declared_vertices(*said_.vertices, 1), 0))
                throw parse_error(0, "a vertex lies outside the range that the file declares");
        }
        else if (!use_counts_line())
        {
            if (said_.edges && *said_.edges > lines_)
                result_.notes.push_back(count_mismatch(*said_.edges, lines_, "edges") +
                                        ": it may be cut off");
            names_.resolve(result_);
        }
        return std::move(result_);
    }

private:
    edge_ends<vertex>& main_list() { return said_.undirected ? result_.edges : result_.arcs; }

    void read_lines()
    {
        record_reader reader = sample_.reader_from(layout_.first_row);
        const bool plain = layout_.source == 0 && layout_.target == 1 && !layout_.direction &&
                           !in_.options.drop_zeros && !said_.bipartite &&
                           !is_digit(sample_.separator);
        // The last line always takes the careful path, in case it is cut off.
        const std::size_t tail = in_.text.size() - (in_.text.rfind('\n') + 1);
        if (!sample_.complete)
        {
            const auto sampled =
                static_cast<std::size_t>(sample_.rows.back().start - in_.text.data());
            main_list().reserve(std::min(in_.text.size() / 2,
                                         in_.text.size() / sampled * sample_.rows.size() * 9 / 4));
        }
        for (fields cells;;)
        {
            const std::size_t before = main_list().size();
            if (plain && reader.rest().size() > tail)
                take_numeric_lines(reader, sample_.separator, reader.rest().size() - tail,
                                   main_list());
            lines_ += (main_list().size() - before) / 2;
            if (!reader.next(cells))
                break;
            if (cells != layout_.header)
                read_record(cells, reader, tail > 0 && reader.rest().empty());
        }
        last_line_ = lines_ + (layout_.first_row < sample_.rows.size()
                                   ? sample_.rows[layout_.first_row].line - 1
                                   : 0);
        if (may_be_edges(reader.comments()) ||
            (!layout_.header_is_comment && may_be_edges(sample_.storage->comments())))
            result_.notes.emplace_back("lines that start with # or % were skipped as comments; a "
                                       "name that starts so must be in quotes");
    }

    bool may_be_edges(const fields& comments) const
    {
        return std::any_of(comments.begin(), comments.end(), [&](string_view comment) {
            return !comment.empty() && !is_blank(comment.front()) &&
                   ((names_.has_text() && is_letter(comment.front())) ||
                    ((names_.has_text() || sample_.separator != ' ') &&
                     contains(comment, sample_.separator)));
        });
    }

    void read_record(const fields& cells, const record_reader& reader, bool unfinished)
    {
        const auto cell = [&](std::optional<std::size_t> column) {
            return column && *column < cells.size() ? cells[*column] : string_view();
        };
        const string_view from = cell(layout_.source);
        const string_view to = cell(layout_.target);
        if (from.empty() || to.empty())
            reader.fail("expected a vertex in each of the columns " +
                        std::to_string(layout_.source + 1) + " and " +
                        std::to_string(layout_.target + 1));
        const bool numeric = is_number(from) && is_number(to);
        if (cells.size() > std::max(width_, layout_.header.size()) && !numeric &&
            !is_value(cells[std::max(width_, layout_.header.size())]) &&
            in_.options.source_column.empty() && !starts_with(cell(2), "{"))
            reader.fail("the line has more columns than the others: quote names that hold the "
                        "separator, or pass --columns A,B");
        if (unfinished && lines_ > 2 && cells.size() < width_ &&
            sample_.share(layout_.first_row, [&](const auto& r) {
                return r.line == reader.line() || r.width() == width_;
            }) == 1)
            reader.fail("the last line has fewer columns than the others: the file seems cut off");
        if (!numeric && lines_ > 10 && !names_.has_text())
            result_.notes.push_back(
                "line " + std::to_string(reader.line()) +
                " has the first name that is no number, and was read as an edge from " +
                quoted(from) + " to " + quoted(to));
        ++lines_;
        if (in_.options.drop_zeros && starts_with(cell(layout_.weight), "{") &&
            cell(layout_.weight) != "{}")
            reader.fail(
                "--drop-zeros needs the weights in a column of their own, not in attributes");
        if (in_.options.drop_zeros && classify_number(cell(layout_.weight)) == number_kind::zero)
        {
            names_.keep(key(from, "row "));
            names_.keep(key(to, "column "));
            return;
        }
        const bool undirected =
            said_.undirected || lower_case(cell(layout_.direction)) == "undirected" ||
            (layout_.target == layout_.source + 2 && cell(layout_.source + 1) == "--");
        const vertex u = key(from, "row ");
        result_.add(u, key(to, "column "), !undirected);
    }

    vertex key(string_view name, const char* side)
    {
        result_.bipartite = said_.bipartite;
        return said_.bipartite ? names_.key(side + std::string(name)) : names_.key(name);
    }

    /// Makes the vertices first, first + 1, ..., unless some key lies outside them.
    bool number_vertices(vertex count, vertex first, std::size_t skipped_ends = 0)
    {
        const auto outside = [&](vertex key) { return key - first >= count; };
        if (std::any_of(result_.arcs.data() + skipped_ends,
                        result_.arcs.data() + result_.arcs.size(), outside) ||
            std::any_of(result_.edges.begin(), result_.edges.end(), outside))
            return false;
        result_.arcs.erase(result_.arcs.begin(),
                           result_.arcs.begin() + static_cast<std::ptrdiff_t>(skipped_ends));
        for (edge_ends<vertex>* list : {&result_.arcs, &result_.edges})
            for (vertex& end : *list)
                end -= first;
        result_.add_numbered(count, first);
        return true;
    }

    /// A first line "n m" or "n n m" counts the vertices and the lines below, if all of them agree.
    bool use_counts_line()
    {
        const table_sample::row& top = sample_.rows.front();
        const bool skipped = layout_.first_row == 1;
        const std::size_t below = skipped ? lines_ : lines_ - 1;
        const auto n = to_count(top[0]);
        const bool fits = layout_.first_row <= 1 && n && to_count(top.cells.back()) == below &&
                          (top.cells.size() == 2 || (top.cells.size() == 3 && top[0] == top[1]));
        if (!fits || in_.options.header == header_line::absent || names_.has_text() ||
            !result_.edges.empty() || in_.options.drop_zeros ||
            *n > in_.options.max_vertices + in_.text.size())
            return false;
        const std::string doubt = "line " + std::to_string(top.line) +
                                  " could count the vertices and edges, or be an edge";
        if (!skipped && (below < 10 || *n == below + 1))
        {
            const bool in_range = std::all_of(result_.arcs.begin() + 2, result_.arcs.end(),
                                              [&](vertex key) { return key <= *n; });
            if (in_range && below >= 10)
                throw parse_error(top.line, doubt + ": pass --header or --no-header");
            if (in_range && below > 0)
                result_.notes.push_back(
                    doubt + "; it was read as an edge, and --header reads it as counts");
            return false;
        }
        const vertex count = in_.declared_vertices(*n, top.line);
        const std::size_t ends = skipped ? 0 : 2;
        const bool from_zero =
            std::find(result_.arcs.data() + ends, result_.arcs.data() + result_.arcs.size(), 0) !=
            result_.arcs.data() + result_.arcs.size();
        if (!number_vertices(count, from_zero ? 0 : 1, ends))
            return false;
        result_.header_skipped = true;
        result_.notes.push_back(
            "line " + std::to_string(top.line) +
            " was read as the counts of vertices and edges; --no-header reads it as an edge");
        return true;
    }

    const source& in_;
    const table_sample& sample_;
    parsed_network result_;
    declarations said_;
    edge_list_layout layout_;
    std::size_t width_;
    name_table names_;
    std::size_t lines_ = 0;
    std::size_t last_line_ = 0;
};

} // namespace

bool declares_edge_list(const table_sample& sample)
{
    const declarations said(sample.leading_comments);
    return said.edges || said.is_konect;
}

parsed_network read_edge_list(const source& in, const table_sample& sample)
{
    return edge_list_reader(in, sample).read();
}

} // namespace boost::graph::matching_detail::io
