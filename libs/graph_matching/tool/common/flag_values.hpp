// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TOOL_COMMON_FLAG_VALUES_HPP
#define BOOST_GRAPH_MATCHING_TOOL_COMMON_FLAG_VALUES_HPP

#include <charconv>
#include <cmath>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace bgl_match {

/// Ends the program with exit status 2.
struct usage_error : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

/// A number from 0 up. `flag` is for the message.
template <class Number>
Number parse_number(const std::string& text, const std::string& flag)
{
    Number value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() ||
        !std::isfinite(static_cast<double>(value)) || text.front() == '-')
        throw usage_error("--" + flag + " needs " +
                          (std::is_integral_v<Number> ? "a whole number" : "a number") +
                          " from 0 up, not \"" + text + '"');
    return value;
}

inline std::vector<std::string> split(const std::string& text, char separator)
{
    std::vector<std::string> parts;
    std::istringstream in(text + separator);
    for (std::string part; std::getline(in, part, separator);)
        parts.push_back(part);
    return parts;
}

} // namespace bgl_match

#endif // BOOST_GRAPH_MATCHING_TOOL_COMMON_FLAG_VALUES_HPP
