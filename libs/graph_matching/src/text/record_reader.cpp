// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "record_reader.hpp"

namespace boost::graph::matching_detail::io {

bool record_reader::next(fields& record)
{
    while (!rest_.empty())
    {
        record.clear();
        line_ = next_line_;
        start_ = rest_.data();
        skip_padding();
        for (bool more = !skip_comment(); more;)
        {
            record.push_back(starts_with(rest_, "\"") ? quoted_field() : plain_field());
            skip_padding();
            more = !rest_.empty() && rest_.front() != '\n';
            if (more && separator_ != ' ')
                skip(1, 0);
            skip_padding();
            if (separator_ == ' ' && starts_with(rest_, "# "))
                more = !skip_comment();
        }
        if (!rest_.empty())
            skip(1, 1);
        if (std::any_of(record.begin(), record.end(),
                        [](string_view field) { return !field.empty(); }))
            return true;
    }
    return false;
}

bool record_reader::ends_field(std::size_t at) const
{
    return at == rest_.size() || rest_[at] == '\n' || rest_[at] == separator_ ||
           (separator_ == ' ' && is_blank(rest_[at]));
}

void record_reader::skip_padding()
{
    while (!rest_.empty() && is_padding(rest_.front()))
        skip(1, 0);
}

bool record_reader::skip_comment()
{
    if (!starts_with(rest_, "#") && !starts_with(rest_, "%") && !starts_with(rest_, "// "))
        return false;
    const string_view comment = rest_.substr(0, rest_.find('\n'));
    comments_.push_back(comment.substr(std::min(comment.find_first_not_of("#%/"), comment.size())));
    skip(comment.size(), 0);
    return true;
}

string_view record_reader::plain_field()
{
    std::size_t length = 0;
    while (!ends_field(length))
        ++length;
    const string_view field = trim(rest_.substr(0, length));
    skip(length, 0);
    const bool in_apostrophes = field.size() > 2 && field.front() == '\'' && field.back() == '\'';
    return in_apostrophes ? field.substr(1, field.size() - 2) : field;
}

// A quote closes the field only where the field can end, which also copes with stray inner quotes.
string_view record_reader::quoted_field()
{
    bool escaped = false;
    for (std::size_t at = 1; at < rest_.size() && (rest_[at] != '\n' || separator_ != ' '); ++at)
    {
        next_line_ += rest_[at] == '\n' ? 1U : 0U;
        if (rest_[at] != '"')
            continue;
        if (starts_with(rest_.substr(at), "\"\""))
        {
            escaped = true;
            ++at;
            continue;
        }
        std::size_t after = at + 1;
        while (!ends_field(after) && is_padding(rest_[after]))
            ++after;
        if (!ends_field(after))
        {
            // Over several lines, this is more likely the next opening quote than a stray one.
            if (next_line_ != line_)
                break;
            continue;
        }
        const string_view field = trim(rest_.substr(1, at - 1));
        skip(at + 1, 0);
        if (!escaped)
            return field;
        std::string& plain = unescaped_.emplace_back();
        for (std::size_t i = 0; i < field.size();
             i += starts_with(field.substr(i), "\"\"") ? 2U : 1U)
            plain += field[i];
        return plain;
    }
    fail("a quote is never closed");
}

} // namespace boost::graph::matching_detail::io
