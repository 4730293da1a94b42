// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// The three readings in which a row lists any number of neighbours: adjacency lists, SIF and METIS.

#include "../format/metis_header.hpp"
#include "reading.hpp"

#include <set>

namespace boost::graph::matching_detail::io {
namespace {

bool is_split_at_blanks(const table& t)
{
    return t.separator() == ' ' || t.separator() == '\t';
}

/// The share of the cells from column `first` on that head a row.
double share_of_heads(const table& t, std::size_t first)
{
    std::size_t found = 0;
    for (std::size_t i = t.first_row; i < t.sample.rows.size(); ++i)
        found +=
            t.sample.rows[i].count([&](const cell& c) { return t.body[0].holds(c.text); }, first);
    return static_cast<double>(found) / static_cast<double>(std::max<std::size_t>(
                                            t.body.total(&column_profile::filled, first), 1));
}

/// As in "a activates b": the middle is one of a few words, and the outer columns share names.
bool has_relations_in_the_middle(const table& t)
{
    const table_profile& body = t.body;
    return body[1].names == body[1].filled && body.usual_width == 3 && !is_arrow(t.top()[1]) &&
           shared(body[0], body[2]) > 0 &&
           shared(body[1], body[0]) + shared(body[1], body[2]) == 0 &&
           body.total(&column_profile::numbers, 3) == 0;
}

bool has_sif_header(const table& t)
{
    if (t.options.header != header_line::automatic)
        return t.options.header == header_line::present && t.header_is != header_kind::comment;
    const row& top = t.sample.rows.front();
    const auto shares_a_cell = [&](const row& r) {
        return r[1].text == top[1].text || r[0].text == top[0].text || r[0].text == top[2].text ||
               r[2].text == top[0].text || r[2].text == top[2].text;
    };
    return top.width() == 3 && (named_ends(top) || (role_of(top[1].text) == column_role::relation &&
                                                    t.sample.count(1, shares_a_cell) == 0));
}

/// How the sample fares as the start of a METIS file, in which each edge is listed at both ends.
struct metis_evidence
{
    metis_evidence(const table& t, const metis_header& header)
    {
        const std::vector<row>& rows = t.sample.rows;
        std::set<std::pair<std::uint64_t, std::uint64_t>> listed;
        const fields& comments = t.sample.storage->comments();
        std::uint64_t u = 0;
        for (std::size_t i = 1, skipped = t.sample.leading_comments.size(); i < rows.size(); ++i)
        {
            // A blank line is a vertex without neighbours, but a comment is none.
            while (skipped < comments.size() && comments[skipped].data() < rows[i].start)
                ++skipped;
            u = rows[i].line - rows[0].line - (skipped - t.sample.leading_comments.size());
            for (std::size_t at = header.leading; at < rows[i].width(); at += header.stride)
            {
                const cell& v = rows[i][at];
                in_range = in_range && v.is_whole() && v.value >= 1 && v.value <= header.vertices;
                listed.emplace(u, v.value);
            }
        }
        in_range = in_range && u <= header.vertices;
        for (const auto& [from, to] : listed)
            if (from != to && to <= u)
                ++(listed.count({to, from}) != 0 ? mirrored : one_way);
        if (!in_range)
            return;
        const string_view rest = t.sample.storage->rest();
        const std::size_t last_line =
            t.sample.storage->line() +
            static_cast<std::size_t>(std::count(rest.begin(), rest.end(), '\n'));
        enough_lines = last_line - rows[0].line >= header.vertices &&
                       t.sample.count_rows(1, header.vertices) <= header.vertices;
        adds_up = enough_lines && (!t.sample.complete || listed.size() == 2 * header.edges);
    }

    bool in_range = true;
    bool enough_lines = false;
    bool adds_up = false;
    std::size_t mirrored = 0;
    std::size_t one_way = 0;
};

} // namespace

bool is_relation_code(string_view text)
{
    return is_one_of(text, {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"});
}

reading as_adjacency_list(const table& t)
{
    const table_profile& body = t.body;
    const std::size_t filled = body.total(&column_profile::filled);
    const bool numbered = body.total(&column_profile::wholes) == filled;
    // Rows of any width are normal here, so only words above numbers are surely no vertices.
    const bool has_preamble =
        t.ends || t.options.header == header_line::present ||
        (numbered && t.first_row > 0 && t.sample.rows[0].count(&cell::is_name) > 0);
    reading result{adjacency_list_layout{has_preamble ? t.first_row : 0}};
    if (has_preamble)
        result.notes = t.title_notes;
    const bool has_holes = t.count([](const row& r) { return r.filled() < r.width(); }) > 0;
    const bool named =
        2 * body.total(&column_profile::names, 1) > body.total(&column_profile::filled, 1) &&
        body[2].names >= body[2].filled - body[2].names;
    const std::size_t widest = body.rows == 0 ? 0 : body.widths.rbegin()->first;
    const bool ragged = widest > 2 ? body.widths.size() > 1 : body.sizes.count(1) != 0;
    const bool cut_off = body.rows > 3 && t.sample.complete && t.sample.text.back() != '\n' &&
                         t.count([&](const row& r) { return r.width() < widest; }) == 1 &&
                         t.sample.rows.back().width() < widest;
    if (!ragged || cut_off || has_holes || !body[0].all_distinct() || !(numbered || named) ||
        (t.has_header_line() && t.header.width() == widest && widest > 2 && !numbered))
        return result;

    // Names with spaces, and weights that only some rows have, also make rows of several widths.
    const bool may_be_cut_names = named && t.separator() == ' ';
    const bool varied =
        body.widths.size() > 4 ||
        (body.widths.size() > 2 && share_of_heads(t, 1) >= (may_be_cut_names ? 0.75 : 0.5)) ||
        (widest == 2 && body.sizes.at(1) > 1 && share_of_heads(t, 1) >= 0.5);
    const bool sure = varied && body.rows >= enough_rows && (has_preamble || t.first_row == 0);
    if (t.options.format == network_format::automatic && t.extension != "adjlist" &&
        !t.sample.style.colon_after_first)
        result.notes.emplace_back("the lines differ in length, and were read as an adjacency list; "
                                  "--columns 1,2 reads them as an edge list");
    return result.judge(sure ? verdict::evident : verdict::doubtful,
                        "no two lines start alike and they differ in length");
}

reading as_sif(const table& t)
{
    if (t.sample.rows.empty())
        return {sif_layout()};
    sif_layout layout{t.sample.style, has_sif_header(t), {}};
    layout.style.marks_start_names = true;
    for (const row& r : t.sample.rows)
        for (std::size_t column = 1; column < r.size(); ++column)
            layout.known.insert(r[column].text);
    const std::size_t first = layout.has_header ? 1 : 0;
    reading result{std::move(layout)};

    const table_sample& sample = t.sample;
    const auto is_coded = [](const row& r) { return r.width() > 2 && is_relation_code(r[1].text); };
    const auto ends_in_weight = [](const row& r) { return !r[2].is_number() && r[3].is_number(); };
    const std::size_t coded = sample.count(0, is_coded);
    if (is_split_at_blanks(t) &&
        (t.extension == "sif"
             ? sample.share(0, [](const row& r) { return r.width() == 2; }) < 0.5
             : coded > 0 && sample.share(0, ends_in_weight) <= 0.5 &&
                   coded + sample.count(0, [](const row& r) { return r.width() == 1; }) ==
                       sample.rows.size()))
        return result.judge(verdict::evident);
    if (t.ends || t.options.format == network_format::sif || !has_relations_in_the_middle(t))
        return result;
    result.notes.emplace_back("the middle column was read as a relation between the outer ones; "
                              "--columns A,B chooses others");
    const bool top_is_data =
        sample.count(0, [&](const row& r) { return r[1].text == sample.rows[first][1].text; }) > 1;
    const bool sure = t.body.rows >= enough_rows && 2 * t.body[1].texts.size() <= t.body.rows &&
                      t.first_row == first && top_is_data && t.body.largest_size == 3;
    return result.judge(sure ? verdict::evident : verdict::doubtful,
                        "the middle column may be a relation");
}

reading as_metis(const table& t)
{
    reading result{metis_layout()};
    if (t.sample.rows.empty() || !is_split_at_blanks(t))
        return result;
    fields words;
    for (const cell& c : t.sample.rows[0].cells)
        words.push_back(c.text);
    const std::optional<metis_header> header = parse_metis_header(words, t.sample.text.size());
    if (!header)
        return result;
    std::set<std::size_t> widths;
    for (std::size_t i = 1; i < t.sample.rows.size(); ++i)
        widths.insert(t.sample.rows[i].width());
    // Rows of one width, from two up, may as well be edges.
    const bool like_edges = widths.size() == 1 && *widths.begin() >= 2;
    const bool like_pairs = widths == std::set<std::size_t>{2};
    const bool named = is_one_of(t.extension, {"graph", "metis", "chaco"});
    if (named && !like_edges)
        return result.judge(verdict::evident);

    const metis_evidence found(t, *header);
    const bool consistent = found.in_range && found.one_way == 0 && !widths.empty();
    if (consistent && found.adds_up &&
        (named || !like_pairs ||
         (header->vertices == header->edges && t.sample.rows.size() > enough_rows)))
        return result.judge(verdict::evident);
    // It is METIS, but damaged; its reader will say how.
    if (found.in_range && found.mirrored > 4 * found.one_way + (named ? 0 : 4))
        return result.judge(named || !like_edges ? verdict::evident : verdict::doubtful,
                            "its lines list each other");
    return result;
}

} // namespace boost::graph::matching_detail::io
