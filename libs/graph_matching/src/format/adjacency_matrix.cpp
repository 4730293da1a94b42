// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "../name_table.hpp"
#include "readers.hpp"

#include <set>

namespace boost::graph::matching_detail::io {
namespace {

using row = table_sample::row;

number_kind classify_entry(string_view cell)
{
    const number_kind kind = classify_number(cell);
    if (kind != number_kind::none)
        return kind;
    const std::string word = lower_case(cell);
    return is_one_of(word, {"", "false"}) ? number_kind::zero
           : word == "true"               ? number_kind::other
                                          : number_kind::none;
}

bool is_entry(string_view cell)
{
    return classify_entry(cell) != number_kind::none;
}

/// No entry, but a sign of a matrix all the same.
bool is_gap(string_view cell)
{
    return is_one_of(lower_case(cell), {"na", "n/a", "nan", "inf", "-inf", "-"});
}

bool is_cell(string_view cell)
{
    return is_entry(cell) || is_gap(cell);
}

/// Whether the labels only count, as 0, 1, 2 or V1, V2, V3 do.
template <class Labels>
bool only_count(const Labels& labels)
{
    std::optional<std::uint64_t> last;
    for (const string_view label : labels)
    {
        const auto number =
            to_whole_number(label.substr(!label.empty() && contains("VX", label.front()) ? 1 : 0));
        if (!number || (last ? *number != *last + 1 : *number > 1))
            return false;
        last = number;
    }
    return true;
}

/// R and spreadsheets rewrite column names: "1" becomes "X1" or "V1", and "a b" becomes "a.b".
bool is_same_label(string_view row_label, string_view column_label)
{
    const std::string from_row = letters_and_digits(row_label);
    const std::string from_column = letters_and_digits(column_label);
    return from_row == from_column || "x" + from_row == from_column ||
           "v" + from_row == from_column;
}

/// Where the labels and the entries lie.
struct matrix_layout
{
    matrix_layout(const table_sample& sample, header_line header)
    {
        const std::vector<row>& rows = sample.rows;
        if (rows.empty())
            throw parse_error(0, "the file holds no matrix");
        // The middle row is below any title, and above any damage at the end.
        const row& middle = rows[rows.size() / 2];
        const auto is_title = [&](const row& r) {
            return !is_entry(r[0]) &&
                   (r.filled() == 1 ? r.cells.size() == 1 || r.width() < middle.width()
                                    : r.cells.size() + 1 < middle.cells.size() ||
                                          r.width() > middle.cells.size());
        };
        while (first_row < std::min(rows.size() / 2, table_sample::preamble_limit) &&
               is_title(rows[first_row]))
            ++first_row;
        const row& top = rows[first_row];
        const bool padded = sample.share(first_row, [](const row& r) {
            return r.cells.back().empty();
        }) == 1 && top.width() + 1 == top.cells.size();
        width = middle.cells.size() - (padded ? 1 : 0);

        const bool no_corner = top.cells.size() + 1 == middle.cells.size();
        const bool named_rows =
            sample.share(first_row + 1, [](const row& r) { return !is_cell(r[0]); }) > 0.5;
        const bool corner =
            !no_corner && top.filled() + 1 >= width &&
            sample.share(first_row + 1, [](const row& r) { return r[0].empty(); }) == 0 &&
            (top[0].empty() || (!is_entry(top[0]) && (named_rows ? shares_labels(sample, top)
                                                                 : lists_row_labels(sample, top))));
        const bool words_on_top = !std::all_of(top.cells.begin() + 1, top.cells.end(), is_cell);
        const bool has_header =
            header == header_line::automatic
                ? no_corner || corner || words_on_top ||
                      (!named_rows && counts_up(top) && rows.size() - first_row != width)
                : header == header_line::present;
        row_labels = named_rows || (has_header && (no_corner || corner));
        if (!has_header)
            return;
        column_labels.assign(top.cells.begin() + (row_labels && !no_corner ? 1 : 0),
                             top.cells.end());
        column_labels.resize(columns());
        empty_corner = top[0].empty() || no_corner;
        ++first_row;
    }

    std::size_t columns() const { return width - (row_labels ? 1 : 0); }

    bool shares_labels(const table_sample& sample, const row& top) const
    {
        const std::set<string_view> labels(top.cells.begin() + 1, top.cells.end());
        return sample.share(first_row + 1, [&](const row& r) { return labels.count(r[0]) != 0; }) >=
               0.5;
    }

    bool lists_row_labels(const table_sample& sample, const row& top) const
    {
        for (std::size_t i = first_row + 1; i < sample.rows.size(); ++i)
            if (!is_same_label(sample.rows[i][0], top[i - first_row]))
                return false;
        return true;
    }

    static bool counts_up(const row& r)
    {
        const std::uint64_t first = to_count(r[0]).value_or(2);
        for (std::size_t i = 0; i < r.width(); ++i)
            if (first > 1 || to_count(r[i]) != first + i)
                return false;
        return r.width() > 2;
    }

    std::size_t first_row = 0;
    std::size_t width = 0;
    bool row_labels = false;
    bool empty_corner = false;
    fields column_labels;
};

std::size_t count_rows(const table_sample& sample, const matrix_layout& layout)
{
    std::size_t count = sample.rows.size() - layout.first_row;
    if (sample.complete || count > layout.width)
        return count;
    fields cells;
    for (record_reader reader = sample.reader_from(sample.rows.size());
         count <= layout.width && reader.next(cells);)
        ++count;
    return count;
}

/// Rows and columns become vertices: by label where both have them, and by position otherwise.
void name_vertices(parsed_network& result, const std::vector<std::string>& row_labels,
                   const fields& column_labels, std::size_t rows, std::size_t columns)
{
    if (row_labels.empty() && column_labels.empty())
    {
        result.add_rows_and_columns(rows, columns);
        for (std::size_t at = 1; result.bipartite && at < result.arcs.size(); at += 2)
            result.arcs[at] += static_cast<vertex>(rows);
        return;
    }
    const bool one_list = row_labels.empty() || column_labels.empty();
    if (one_list && rows != columns)
        throw parse_error(0, "the matrix has " + std::to_string(rows) + " rows and " +
                                 std::to_string(columns) +
                                 " columns, but labels for only one of the two");
    const std::set<string_view> of_columns(column_labels.begin(), column_labels.end());
    const auto shared = static_cast<std::size_t>(
        std::count_if(row_labels.begin(), row_labels.end(),
                      [&](string_view label) { return of_columns.count(label) != 0; }));
    const bool rewritten =
        !one_list && rows == columns && shared < rows &&
        std::equal(row_labels.begin(), row_labels.end(), column_labels.begin(), is_same_label);
    const bool counted = !one_list && rows == columns && shared == 0 && !rewritten &&
                         (only_count(row_labels) || only_count(column_labels));
    const bool by_position = one_list || rewritten || counted;
    if (counted)
        result.notes.emplace_back("rows and columns share no label, and were joined by position");
    text_index index;
    const auto number_all = [&](const auto& labels) {
        std::vector<vertex> numbers;
        std::set<string_view> seen;
        for (const string_view label : labels)
        {
            if (label.empty() || !seen.insert(label).second)
                throw parse_error(0, "the matrix has an empty or repeated label: " + quoted(label));
            numbers.push_back(index.number(label));
        }
        return numbers;
    };
    const std::vector<vertex> of_row = row_labels.empty() || (counted && only_count(row_labels))
                                           ? number_all(column_labels)
                                           : number_all(row_labels);
    const std::vector<vertex> of_column = by_position ? of_row : number_all(column_labels);
    for (std::size_t at = 1; at < result.arcs.size(); at += 2)
        result.arcs[at] = of_column[result.arcs[at]];
    if (index.size() != rows || index.size() != columns)
        result.notes.push_back(std::to_string(rows) + " rows and " + std::to_string(columns) +
                               " columns were joined by label" +
                               (shared == rows ? "; the last rows may be cut off" : ""));
    index.move_to(result.names);
}

} // namespace

bool is_adjacency_matrix(const source& in, const table_sample& sample)
{
    if (sample.rows.size() < 2 || !in.options.source_column.empty())
        return false;
    const matrix_layout layout(sample, in.options.header);
    const std::size_t columns = layout.columns();
    const std::size_t first = layout.row_labels ? 1 : 0;
    if (columns < 2 || layout.first_row == sample.rows.size())
        return false;
    const std::size_t rows = count_rows(sample, layout);
    const bool square = rows == columns;
    const bool labelled = layout.row_labels && !layout.column_labels.empty();
    const bool same_labels =
        labelled && layout.shares_labels(sample, sample.rows[layout.first_row - 1]);
    if (usual_columns(layout.column_labels) && !same_labels)
        return false;

    std::size_t cells = 0, words = 0, gaps = 0, zeros = 0, ones = 0, zero_ends = 0,
                fractional_ends = 0, zero_diagonal = 0;
    for (std::size_t i = 0; i + layout.first_row < sample.rows.size(); ++i)
    {
        const row& r = sample.rows[i + layout.first_row];
        for (std::size_t j = 0; j < columns && first + j < r.cells.size(); ++j, ++cells)
        {
            const string_view cell = r[first + j];
            const std::size_t zero = classify_entry(cell) == number_kind::zero ? 1 : 0;
            gaps += is_gap(cell) ? 1U : 0U;
            words += is_cell(cell) ? 0U : 1U;
            zeros += zero;
            ones += to_whole_number(cell) == 1U ? 1U : 0U;
            zero_ends += j < 2 ? zero : 0;
            zero_diagonal += i == j ? zero : 0;
            fractional_ends += j < 2 && zero == 0 && !to_whole_number(cell) ? 1U : 0U;
        }
    }
    // A few words in what is clearly a matrix are damage, which its reader will name.
    if (words > 0 && (4 * words > cells || (columns <= 4 && !(same_labels && layout.empty_corner))))
        return false;
    const auto refuse = [&] {
        throw parse_error(
            sample.rows[layout.first_row].line,
            std::string(
                "this could be an adjacency matrix or an edge list: pass --format matrix, or ") +
                (labelled ? "" : "--format edge-list or ") + "--columns A,B");
    };
    const bool binary = zeros + ones == cells;
    const bool sparse = 2 * zeros > cells;
    if (labelled)
    {
        if (same_labels && (square || columns > 2))
            return true;
        // A data frame of edges has an index, which looks like the labels of rows.
        const bool indexed = sample.numbers_its_rows(layout.first_row, 0) &&
                             !(square && only_count(layout.column_labels));
        if (layout.empty_corner && (binary || ((square || columns > 4) && (!indexed || sparse))))
            return true;
        std::set<string_view> row_labels;
        for (std::size_t i = layout.first_row; i < sample.rows.size(); ++i)
            row_labels.insert(sample.rows[i][0]);
        const bool distinct = row_labels.size() == sample.rows.size() - layout.first_row;
        if (layout.empty_corner || (columns > 4 && sparse) || (columns > 2 && distinct))
            refuse();
        return false;
    }
    if (columns == 2)
    {
        // Without labels, only a 2 x 2 table of zeros and ones, or of fractions, is in doubt.
        if (square && !layout.row_labels &&
            (binary ? zero_diagonal + ones != 4 && zeros != 2 : fractional_ends > 0))
            refuse();
        return square && layout.row_labels && binary;
    }
    if (rows < 3 && !square)
        return false;
    if (binary ||
        (square && (columns > 4 || fractional_ends > 0 || (in.options.transpose && zeros > 0))))
        return true;
    if (square && (3 * zeros > cells || zero_diagonal == columns || in.options.transpose))
        refuse();
    return columns > 4 && 2 * (zeros + gaps) > cells && zero_ends * columns > cells / 2;
}

parsed_network read_adjacency_matrix(const source& in, const table_sample& sample)
{
    const matrix_layout layout(sample, in.options.header);
    parsed_network result;
    result.header_skipped = !layout.column_labels.empty();
    const std::size_t first = layout.row_labels ? 1 : 0;
    std::vector<std::string> row_labels;
    record_reader reader = sample.reader_from(layout.first_row);
    vertex rows = 0;
    for (fields cells; reader.next(cells); ++rows)
    {
        while (cells.size() > layout.width && cells.back().empty())
            cells.pop_back();
        if (cells.size() != layout.width)
            reader.fail("the row has " + std::to_string(cells.size()) +
                        " cells, but the others have " + std::to_string(layout.width));
        if (layout.row_labels)
            row_labels.emplace_back(cells[0]);
        for (vertex column = 0; column < layout.columns(); ++column)
        {
            const number_kind kind = classify_entry(cells[first + column]);
            if (kind == number_kind::none)
                reader.fail("expected a number, but found " + quoted(cells[first + column]));
            if (kind == number_kind::other)
                result.add(rows, column, true);
        }
    }
    for (const string_view last : {row_labels.empty() ? "" : string_view(row_labels.back()),
                                   layout.column_labels.empty() ? "" : layout.column_labels.back()})
        if (is_one_of(letters_and_digits(last), {"total", "totals", "grandtotal", "sum"}))
            reader.fail("the matrix ends with " + quoted(last) +
                        ": remove it if it holds totals, or rename it if it is a vertex");
    name_vertices(result, row_labels, layout.column_labels, rows, layout.columns());
    return result;
}

} // namespace boost::graph::matching_detail::io
