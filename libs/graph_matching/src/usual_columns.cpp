// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// The words with which edge lists head their two columns.

#include "table_sample.hpp"

namespace boost::graph::detail::io {
namespace {

bool is_vertex_noun(string_view word)
{
    return is_one_of(word, {"node",       "nodeid", "vertex",  "id",     "name",
                            "label",      "gene",   "protein", "user",   "userid",
                            "species",    "person", "actor",   "author", "character",
                            "interactor", "neuron", "airport", "city",   "numericid"});
}

/// Whether `word` is one of `roles`, perhaps with a noun before or after it, as in "FromNodeId".
bool names_role(string_view word, std::initializer_list<string_view> roles)
{
    return std::any_of(roles.begin(), roles.end(), [&](string_view role) {
        return word == role ||
               (starts_with(word, role) && is_vertex_noun(word.substr(role.size()))) ||
               (ends_with(word, role) && is_vertex_noun(word.substr(0, word.size() - role.size())));
    });
}

bool is_numbered_pair(string_view first, string_view second)
{
    if (first.size() < 2 || first.size() != second.size())
        return false;
    const string_view noun = first.substr(0, first.size() - 1);
    const std::string marks = {first.back(), second.back()};
    return starts_with(second, noun) && is_vertex_noun(noun) &&
           is_one_of(marks, {"12", "ab", "ij", "uv"});
}

} // namespace

std::optional<std::pair<std::size_t, std::size_t>> usual_columns(const fields& cells)
{
    std::vector<std::string> words;
    for (std::size_t i = 0; i < std::min<std::size_t>(cells.size(), 100); ++i)
        words.push_back(letters_and_digits(cells[i]));
    const auto find = [&](std::initializer_list<string_view> roles) {
        return static_cast<std::size_t>(
            std::find_if(words.begin(), words.end(),
                         [&](string_view word) { return names_role(word, roles); }) -
            words.begin());
    };
    using roles = std::initializer_list<string_view>;
    const auto pair = [&](roles sources,
                          roles targets) -> std::optional<std::pair<std::size_t, std::size_t>> {
        if (std::max(find(sources), find(targets)) == words.size())
            return std::nullopt;
        return std::pair{find(sources), find(targets)};
    };
    // A pair at a time, since "source" and "start" also head columns of citations and dates.
    for (const auto& found :
         {pair({"from"}, {"to"}), pair({"regulator", "tf"}, {"target", "regulated"}),
          pair({"source", "src"}, {"target", "tgt", "dst", "dest", "destination", "sink"}),
          pair({"origin"}, {"dest", "destination"}), pair({"sender"}, {"receiver", "recipient"}),
          pair({"tail"}, {"head"}), pair({"parent"}, {"child"}), pair({"citing"}, {"cited"}),
          pair({"pre", "presynaptic"}, {"post", "postsynaptic"}),
          pair({"resource", "prey"}, {"consumer", "predator"}), pair({"ego"}, {"alter"})})
        if (found)
            return found;
    for (std::size_t i = 1; i < words.size(); ++i)
        if (is_numbered_pair(words[i - 1], words[i]))
            return std::pair{i - 1, i};
    return std::nullopt;
}

} // namespace boost::graph::detail::io
