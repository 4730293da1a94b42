// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_EXACT_DEPTH_FIRST_PATHS_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_EXACT_DEPTH_FIRST_PATHS_HPP

// One phase of Pothen and Fan's algorithm ("Computing the block triangular form of a sparse
// matrix", 1990): a depth-first search from each root, which first looks for a free column in every
// row that it reaches. The searches avoid each other, so the phase costs one pass at most.
//
// In a matrix whose order follows its structure, the first choices often lead straight to a distant
// free column, where a breadth-first search would have to look in every direction.

#include <boost/graph/matching_detail/exact/effort.hpp>
#include <boost/graph/matching_detail/exact/row_matching.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost { namespace graph { namespace matching_detail {

template <class Rows>
class depth_first_paths
{
    using index_type = typename Rows::index_type;

public:
    depth_first_paths(const Rows& rows, row_matching<index_type>& matching, const allowance& work)
        : rows_(rows), matching_(matching), work_(work)
    {}

    /// Goes on until each root has had its turn, or no allowance is left.
    void run()
    {
        matching_.roots.remove_if(
            [&](index_type root) { return !work_.is_spent() && augment_from(root); });
        if (matching_.is_finished())
            return;
        for (column_level& level : matching_.level)
            level = level == passed_column ? matched_column : level;
    }

private:
    using iterator = decltype(std::declval<const Rows&>().row(0).begin());

    /// A row on the path, which goes on through the entry `taken`.
    struct frame
    {
        index_type row;
        iterator taken;
        iterator end;
    };

    bool augment_from(index_type root)
    {
        column_level* const level = matching_.level.data();
        path_.clear();
        for (index_type r = root; !work_.is_spent();)
        {
            work_.charge(cache_.jump_to(r));
            const auto row = rows_.row(r);
            std::size_t entries = 0;
            for (const auto& entry : row)
            {
                const index_type c = rows_.column(entry);
                ++entries;
                if (level[c] != free_column)
                    continue;
                augment(r, c);
                work_.charge(row_work + entries);
                work_.earn(1);
                return true;
            }
            work_.charge(row_work + entries);
            frame top{r, row.begin(), row.end()};
            while (!advance(top))
            {
                if (path_.empty())
                    return false;
                top = path_.back();
                path_.pop_back();
            }
            const index_type c = rows_.column(*top.taken);
            level[c] = passed_column;
            r = matching_.row_of[c];
            path_.push_back(top);
        }
        return false;
    }

    /// Moves on to a column that no search has tried, and returns whether there is one.
    BOOST_FORCEINLINE bool advance(frame& f) const
    {
        for (; f.taken != f.end; ++f.taken)
            if (matching_.level[rows_.column(*f.taken)] < passed_column)
                return true;
        return false;
    }

    void augment(index_type last_row, index_type last_column)
    {
        BOOST_ASSERT(matching_.row_of[last_column] == no_node<index_type>);
        matching_.level[last_column] = passed_column;
        matching_.row_of[last_column] = last_row;
        for (const frame& f : path_)
            matching_.row_of[rows_.column(*f.taken)] = f.row;
        ++matching_.size;
    }

    const Rows rows_;
    row_matching<index_type>& matching_;
    allowance work_;
    cache_model<8> cache_;
    std::vector<frame> path_;
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_EXACT_DEPTH_FIRST_PATHS_HPP
