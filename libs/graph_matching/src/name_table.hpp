// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_SRC_NAME_TABLE_HPP
#define BOOST_GRAPH_MATCHING_SRC_NAME_TABLE_HPP

#include "parsed_network.hpp"

#include <deque>
#include <unordered_map>

namespace boost::graph::matching_detail::io {

/// Gives each distinct text a number, from 0 in order of first sight.
class text_index
{
public:
    vertex number(string_view text)
    {
        const auto found = numbers_.find(text);
        if (found != numbers_.end())
            return found->second;
        const auto next = static_cast<vertex>(texts_.size());
        numbers_.emplace(texts_.emplace_back(text), next);
        return next;
    }

    std::size_t size() const { return texts_.size(); }

    /// Ends the use of the index.
    void move_to(std::vector<std::string>& names)
    {
        names.insert(names.end(), std::make_move_iterator(texts_.begin()),
                     std::make_move_iterator(texts_.end()));
    }

private:
    std::deque<std::string> texts_;
    std::unordered_map<string_view, vertex> numbers_;
};

/// The vertices of an edge list. A name that is a plain number is its own key, so the largest files
/// need no hashing. "007" is not plain: it is another name than "7".
class name_table
{
public:
    static constexpr vertex first_text_key = 0x80000000;

    vertex key(string_view name);
    /// Makes a vertex of a key that no edge may hold.
    void keep(vertex key) { kept_.push_back(key); }

    bool has_text() const { return texts_.size() > 0; }

    /// Turns the keys in the network's arcs and edges into vertices, and names them: numbers in
    /// rising order, then the other names in order of first sight.
    void resolve(parsed_network& network);

private:
    template <class Function>
    void for_each_end(parsed_network& network, Function f)
    {
        for (edge_ends<vertex>* list : {&network.arcs, &network.edges, &kept_})
            for (vertex& end : *list)
                f(end);
    }

    text_index texts_;
    edge_ends<vertex> kept_;
};

/// For formats that declare each vertex, before or after the edges that refer to it.
class declared_vertices
{
public:
    vertex declare(string_view id, std::size_t line);
    vertex refer(string_view id, std::size_t line);

    /// Throws if an edge refers to a vertex that was never declared.
    void finish(parsed_network& network);

private:
    static constexpr std::size_t declared = 0;

    text_index ids_;
    std::vector<std::size_t> first_reference_; // A line, or `declared`.
};

} // namespace boost::graph::matching_detail::io

#endif // BOOST_GRAPH_MATCHING_SRC_NAME_TABLE_HPP
