// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "own_csv.hpp"

#include "cell.hpp"

#include <algorithm>
#include <cctype>
#include <string_view>

namespace boost::graph::matching_detail::io {
namespace {

bool is_month(const std::string& word)
{
    for (const std::string_view month :
         {"january", "february", "march", "april", "may", "june", "july", "august", "september",
          "october", "november", "december"})
        if (word.size() >= 3 && month.substr(0, word.size()) == word)
            return true;
    return false;
}

bool spreadsheet_would_change(const std::string& name)
{
    if (name.empty())
        return false;
    if (std::string_view("=+-@'\t\r\n ").find(name.front()) != std::string_view::npos)
        return true;
    std::string letters;
    std::size_t digits = 0;
    for (const char c : name)
    {
        if (std::isdigit(static_cast<unsigned char>(c)) != 0)
            ++digits;
        else if (std::string_view(" .,:/+-%$()").find(c) == std::string_view::npos)
            letters += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    }
    if (digits == name.size())
        return digits > 11 || (digits > 1 && name.front() == '0');
    if (digits == 0)
        return letters == "true" || letters == "false";
    const bool starts_with_digit = std::isdigit(static_cast<unsigned char>(name.front())) != 0;
    return letters.empty() || is_month(letters) ||
           (starts_with_digit &&
            (letters == "e" || letters == "am" || letters == "pm" || letters == "t"));
}

/// Unquoted, it would pass for a comment, a tuple or a missing value. The first release did not
/// quote these.
bool readers_would_skip(const std::string& field)
{
    return field.empty() || classify(field).marks_a_gap() || contains("#%/([{", field.front());
}

constexpr string_view need_quotes = "\",;\t\r\n";

/// Takes a field off `text`, without its quotes. Returns false if it is quoted without need, or
/// lacks quotes that it needs.
bool take_field(string_view& text, std::string& field)
{
    if (!starts_with(text, "\""))
    {
        field = text.substr(0, text.find_first_of(need_quotes));
        text.remove_prefix(field.size());
        return true;
    }
    // Each turn takes one quote and the text up to the next, so a doubled quote joins two pieces.
    for (bool first = true; starts_with(text, "\""); first = false)
    {
        const std::size_t closing = text.find('"', 1);
        if (closing == string_view::npos)
            return false;
        field += text.substr(0, closing).substr(first ? 1 : 0);
        text.remove_prefix(closing + 1);
    }
    return field.find_first_of(need_quotes) != std::string::npos || readers_would_skip(field);
}

} // namespace

std::string csv_text(const std::string& name)
{
    std::string field = spreadsheet_would_change(name) ? "'" : "";
    for (const char c : name)
        field.append(c == '"' ? 2 : 1, c);
    return field.find_first_of(need_quotes) == std::string::npos && !readers_would_skip(field)
               ? field
               : '"' + field + '"';
}

bool take_own_row(string_view& text, std::vector<std::string>& names)
{
    names.clear();
    for (string_view rest = text;; rest.remove_prefix(1))
    {
        std::string& name = names.emplace_back();
        if (!take_field(rest, name) || name.empty() || name.back() == ' ')
            return false;
        const bool shielded = name.front() == '\'';
        name.erase(0, shielded ? 1 : 0);
        if (shielded != spreadsheet_would_change(name))
            return false;
        if (rest.empty() || rest.front() == '\n')
        {
            text = rest.substr(rest.empty() ? 0 : 1);
            return true;
        }
        if (rest.front() != ',')
            return false;
    }
}

} // namespace boost::graph::matching_detail::io
