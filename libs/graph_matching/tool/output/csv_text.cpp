// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "../../src/text/cell.hpp"
#include "output_files.hpp"

#include <algorithm>
#include <cctype>
#include <string_view>

namespace bgl_match {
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

/// Unquoted, it would pass for a comment, a tuple or a missing value.
bool readers_would_skip(const std::string& field)
{
    namespace io = boost::graph::matching_detail::io;
    return field.empty() || io::classify(field).marks_a_gap() ||
           std::string_view("#%/([{").find(field.front()) != std::string_view::npos;
}

} // namespace

std::string csv_text(const std::string& name)
{
    std::string field = spreadsheet_would_change(name) ? "'" : "";
    for (const char c : name)
        field.append(c == '"' ? 2 : 1, c);
    return field.find_first_of("\",;\t\r\n") == std::string::npos && !readers_would_skip(field)
               ? field
               : '"' + field + '"';
}

} // namespace bgl_match
