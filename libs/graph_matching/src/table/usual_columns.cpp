// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// The words with which edge lists head their two columns.

#include "table_sample.hpp"

#include <tuple>

namespace boost::graph::matching_detail::io {
namespace {

bool is_vertex_noun(string_view word)
{
    return is_one_of(word, {"node",       "nodeid", "vertex",  "id",     "name",
                            "label",      "gene",   "protein", "user",   "userid",
                            "species",    "person", "actor",   "author", "character",
                            "interactor", "neuron", "airport", "city",   "numericid"});
}

using roles = std::initializer_list<string_view>;

/// If `word` is one of the roles: the noun before or after it, as in "FromNodeId", or "" for none.
std::optional<string_view> noun_beside(string_view word, roles any_of)
{
    for (const string_view role : any_of)
    {
        if (word == role)
            return "";
        if (starts_with(word, role) && is_vertex_noun(word.substr(role.size())))
            return word.substr(role.size());
        if (ends_with(word, role) && is_vertex_noun(word.substr(0, word.size() - role.size())))
            return word.substr(0, word.size() - role.size());
    }
    return std::nullopt;
}

bool is_numbered_pair(string_view first, string_view second)
{
    if (first.size() < 2 || first.size() != second.size())
        return false;
    const string_view noun = first.substr(0, first.size() - 1);
    const std::string marks = {first.back(), second.back()};
    return starts_with(second, noun) && (is_vertex_noun(noun) || ends_with(noun, "interactor")) &&
           is_one_of(marks, {"12", "ab", "ij", "uv"});
}

} // namespace

std::optional<std::pair<std::size_t, std::size_t>> usual_columns(const fields& cells)
{
    std::vector<std::string> words;
    for (std::size_t i = 0; i < std::min<std::size_t>(cells.size(), 100); ++i)
        words.push_back(letters_and_digits(cells[i]));
    // Best are two bare roles, then two with one noun; among equals, the leftmost.
    std::optional<std::tuple<int, std::size_t, std::size_t>> best;
    const auto offer = [&](roles sources, roles targets) {
        for (std::size_t i = 0; i < words.size(); ++i)
        {
            const auto from = noun_beside(words[i], sources);
            for (std::size_t j = 0; from && j < words.size(); ++j)
            {
                const auto to = noun_beside(words[j], targets);
                const std::tuple found{from != to ? 2 : from->empty() ? 0 : 1, i, j};
                if (to && (!best || found < *best))
                    best = found;
            }
        }
    };
    // A pair at a time, since "source" and "start" also head columns of citations and dates.
    offer({"from"}, {"to"});
    offer({"regulator", "tf"}, {"target", "regulated"});
    offer({"source", "src"}, {"target", "tgt", "dst", "dest", "destination", "sink"});
    offer({"origin"}, {"dest", "destination"});
    offer({"sender"}, {"receiver", "recipient"});
    offer({"tail"}, {"head"});
    offer({"parent"}, {"child"});
    offer({"citing"}, {"cited"});
    offer({"pre", "presynaptic"}, {"post", "postsynaptic"});
    offer({"resource", "prey"}, {"consumer", "predator"});
    offer({"ego"}, {"alter"});
    offer({"startnode", "initnode"}, {"endnode", "termnode"});
    if (best)
        return std::pair{std::get<1>(*best), std::get<2>(*best)};
    for (std::size_t i = 1; i < words.size(); ++i)
        if (is_numbered_pair(words[i - 1], words[i]))
            return std::pair{i - 1, i};
    return std::nullopt;
}

} // namespace boost::graph::matching_detail::io
