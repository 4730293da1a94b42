// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_TEXT_OWN_CSV_HPP
#define BOOST_GRAPH_MATCHING_SRC_TEXT_OWN_CSV_HPP

// The CSV that bgl-match writes, and the way back from it to the names.

#include "text.hpp"

namespace boost::graph::matching_detail::io {

/// A CSV field that stays text. Where a spreadsheet would make a formula, a date or another number
/// of it, it gets a leading apostrophe; so does a name that already has one.
std::string csv_text(const std::string& name);

/// Takes the first row off `text`, and gives the names that its fields stand for. Returns false,
/// and leaves `text` alone, unless some release of the tool could have written just that row.
bool take_own_row(string_view& text, std::vector<std::string>& names);

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_TEXT_OWN_CSV_HPP
