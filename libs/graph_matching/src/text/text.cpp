// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "text.hpp"

#include <charconv>

namespace boost::graph::matching_detail::io {

string_view trim(string_view text)
{
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return text;
}

std::string lower_case(string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        if (is_letter(c))
            c |= 32;
    return lower;
}

std::string letters_and_digits(string_view text)
{
    std::string kept;
    for (const char c : lower_case(text))
        if (is_letter(c) || is_digit(c) || (c & 0x80) != 0)
            kept += c;
    return kept;
}

std::string quoted(string_view text)
{
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length > 0 && length < text.size() && (text[length] & 0xc0) == 0x80)
        --length;
    std::string shown(text.substr(0, length));
    std::replace_if(
        shown.begin(), shown.end(), [](unsigned char c) { return c < ' '; }, ' ');
    return '"' + shown + (length < text.size() ? "...\"" : "\"");
}

void split_words(string_view line, fields& words)
{
    words.clear();
    for (std::size_t at = 0; at < line.size(); ++at)
    {
        const std::size_t start = at;
        while (at < line.size() && !is_blank(line[at]))
            ++at;
        if (at > start)
            words.push_back(line.substr(start, at - start));
    }
}

fields words_of(string_view line)
{
    fields words;
    split_words(line, words);
    return words;
}

std::optional<std::uint64_t> to_count(string_view text)
{
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (text.empty() || end != text.data() + text.size())
        return std::nullopt;
    return error == std::errc() ? value : UINT64_MAX;
}

std::optional<std::uint64_t> to_whole_number(string_view text)
{
    const std::size_t mark = std::min({text.find("e+"), text.find("E+"), text.size()});
    const auto exponent = mark == text.size() ? 0 : to_count(text.substr(mark + 2));
    const std::size_t point = std::min(text.find('.'), mark);
    if (point == text.size())
        return to_count(text);
    if (point == 0 || point + 1 == mark || !exponent || *exponent > 18)
        return std::nullopt;
    std::string decimals(point == mark ? "" : text.substr(point + 1, mark - point - 1));
    if (decimals.find_first_not_of('0', *exponent) != std::string::npos)
        return std::nullopt;
    decimals.resize(*exponent, '0');
    return to_count(std::string(text.substr(0, point)) + decimals);
}

number_kind classify_number(string_view text)
{
    const auto skip_one_of = [&](string_view set) {
        const bool found = !text.empty() && contains(set, text.front());
        text.remove_prefix(found ? 1 : 0);
        return found;
    };
    bool zero = true;
    const auto skip_digits = [&] {
        std::size_t count = 0;
        for (; count < text.size() && is_digit(text[count]); ++count)
            zero = zero && text[count] == '0';
        text.remove_prefix(count);
        return count;
    };
    skip_one_of("+-");
    std::size_t digits = skip_digits();
    if (skip_one_of(".,"))
        digits += skip_digits();
    const number_kind kind = zero ? number_kind::zero : number_kind::other;
    if (digits > 0 && skip_one_of("eEdD"))
    {
        skip_one_of("+-");
        digits = skip_digits();
    }
    return digits > 0 && text.empty() ? kind : number_kind::none;
}

bool is_zero_entry(string_view text, std::size_t line)
{
    const number_kind kind = classify_number(text);
    if (kind == number_kind::none &&
        !is_one_of(lower_case(text),
                   {"inf", "-inf", "+inf", "infinity", "-infinity", "nan", "-nan"}))
        throw parse_error(line, "expected a number, but found " + quoted(text));
    return kind == number_kind::zero;
}

bool line_reader::next(string_view& line)
{
    if (rest_.empty())
        return false;
    const std::size_t length = std::min(rest_.find('\n'), rest_.size());
    line = trim(rest_.substr(0, length));
    rest_.remove_prefix(std::min(length + 1, rest_.size()));
    ++number_;
    return true;
}

bool line_reader::next_content(string_view& line, char comment)
{
    while (next(line))
        if (!line.empty() && line.front() != comment)
            return true;
    return false;
}

} // namespace boost::graph::matching_detail::io
