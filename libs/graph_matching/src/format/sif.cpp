// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Cytoscape's simple interaction format: "source relation target...", or a lone vertex.

#include "../name_table.hpp"
#include "readers.hpp"

namespace boost::graph::matching_detail::io {

parsed_network read_sif(const source& in)
{
    parsed_network result;
    text_index names;
    // One tab anywhere makes tabs the separator, and lets names hold spaces.
    bool tabs = false;
    line_reader lines(in.text);
    for (string_view line; !tabs && lines.next_content(line, '#');)
        tabs = contains(line, '\t');
    record_reader reader(in.text, in.options.separator != 0 ? in.options.separator
                                  : tabs                    ? '\t'
                                                            : ' ');
    for (fields cells; reader.next(cells);)
    {
        cells.erase(std::remove(cells.begin(), cells.end(), ""), cells.end());
        if (cells.size() == 2)
            reader.fail("expected a source, a relation and a target");
        if (names.size() == 0 && cells.size() == 3 && in.options.header != header_line::absent &&
            !result.header_skipped &&
            (in.options.header == header_line::present ||
             is_one_of(letters_and_digits(cells[1]),
                       {"interaction", "interactiontype", "relation", "relationship", "type"})))
        {
            result.header_skipped = true;
            continue;
        }
        const vertex u = names.number(cells[0]);
        for (std::size_t i = 2; i < cells.size(); ++i)
            result.add(u, names.number(cells[i]), true);
    }
    names.move_to(result.names);
    return result;
}

} // namespace boost::graph::matching_detail::io
