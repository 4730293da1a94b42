// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TOOL_OUTPUT_REPORT_HPP
#define BOOST_GRAPH_MATCHING_TOOL_OUTPUT_REPORT_HPP

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace bgl_match {

/// A subcommand's results, printed as aligned text or as JSON. Keys are those of the JSON; the text
/// shows them with spaces for underscores.
class report
{
public:
    using value = std::variant<std::monostate, bool, std::size_t, double, std::string,
                               std::vector<std::string>>;
    using record = std::vector<std::pair<std::string, value>>;

    /// Null in JSON, and a dash in text, if there is no number.
    static value or_null(std::optional<double> number) { return number ? value(*number) : value(); }

    void add(std::string key, value v) { shown_.emplace_back(std::move(key), std::move(v)); }

    /// For what the text gives elsewhere, as a note.
    void add_to_json(std::string key, value v)
    {
        json_only_.emplace_back(std::move(key), std::move(v));
    }

    /// One table, whose rows all have the same keys.
    void add_row(const std::string& table, record row)
    {
        table_ = table;
        rows_.push_back(std::move(row));
    }

    bool has_rows() const { return !rows_.empty(); }

    void print(bool as_json) const;

private:
    void print_json() const;
    void print_text() const;

    record shown_;
    record json_only_;
    std::string table_;
    std::vector<record> rows_;
};

/// Without the control characters by which a file could steer the terminal.
std::string printable(std::string text);

void note(const std::string& text);

} // namespace bgl_match

#endif // BOOST_GRAPH_MATCHING_TOOL_OUTPUT_REPORT_HPP
