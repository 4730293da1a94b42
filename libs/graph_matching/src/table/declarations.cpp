// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "table.hpp"

namespace boost::graph::matching_detail::io {

declarations::declarations(const fields& comments)
{
    for (const string_view comment : comments)
    {
        const std::string lower = lower_case(comment_text(comment));
        fields words = words_of(lower);
        if (words.size() > 1 && words[0] == "type:")
            words.erase(words.begin());
        if (words.empty())
            continue;
        const bool konect = comment.data() == comments.front().data() && words.size() <= 2;
        const bool denied = is_one_of(words.back(), {"false", "no", "0"}) && words.size() <= 3;
        undirected = undirected || (letters_and_digits(words[0]) == "undirected" && !denied) ||
                     (konect && words[0] == "sym");
        is_konect = is_konect || (konect && is_one_of(words[0], {"sym", "asym", "bip"}));
        bipartite = bipartite || (konect && words[0] == "bip");
        if (is_konect && words.size() == 3 && to_count(words[1]) && to_count(words[2]))
            edges = to_count(words[0]);
        if (words.size() == 4 && words[0] == "nodes:" && words[2] == "edges:")
            edges = to_count(words[3]);
        if (words.size() == 6 && words[1] == "vertices" && words[2] == "from" && words[3] == "0," &&
            words[5] == "edges")
        {
            vertices = to_count(words[0]);
            edges = to_count(words[4]);
        }
    }
}

} // namespace boost::graph::matching_detail::io
