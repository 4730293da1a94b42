// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_TEXT_RECORD_READER_HPP
#define BOOST_GRAPH_MATCHING_SRC_TEXT_RECORD_READER_HPP

#include "text.hpp"

#include <deque>

namespace boost::graph::matching_detail::io {

/// Splits delimited text into records of trimmed, unquoted fields. The separator ' ' stands for any
/// run of white space. Comments, and records with nothing in them, are passed over.
class record_reader
{
public:
    record_reader(string_view text, char separator, std::size_t first_line = 1)
        : rest_(text), separator_(separator), next_line_(first_line)
    {}

    /// The fields stay valid as long as the reader and the text do.
    bool next(fields& record);

    /// Where the last record began.
    std::size_t line() const { return line_; }
    const char* start() const { return start_; }

    /// For callers that take over some whole lines themselves.
    string_view rest() const { return rest_; }
    void skip(std::size_t length, std::size_t lines)
    {
        rest_.remove_prefix(length);
        next_line_ += lines;
    }

    /// The comments passed over so far, without their marks.
    const fields& comments() const { return comments_; }

    [[noreturn]] void fail(const std::string& cause) const { throw parse_error(line_, cause); }

private:
    bool is_padding(char c) const { return is_blank(c) && (c != separator_ || c == ' '); }
    bool ends_field(std::size_t at) const;
    void skip_padding();
    bool skip_comment();
    string_view plain_field();
    string_view quoted_field();

    string_view rest_;
    char separator_;
    std::size_t next_line_;
    std::size_t line_ = 0;
    const char* start_ = nullptr;
    fields comments_;
    std::deque<std::string> unescaped_;
};

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_TEXT_RECORD_READER_HPP
