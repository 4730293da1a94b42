// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "load_text.hpp"
#include "text.hpp"

#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>

#include <istream>

namespace boost::graph::matching_detail::io {
namespace {

constexpr std::size_t longest_line = std::size_t{32} << 20;

std::size_t last_line(const bytes& text)
{
    return 1 + static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
}

/// Checks as it reads, so that an endless line is refused before it fills the memory.
void read_all(std::streambuf& in, bytes& text, std::size_t chunk)
{
    for (std::size_t line_start = 0; in.sgetc() != std::char_traits<char>::eof();)
    {
        const std::size_t start = text.size();
        const std::size_t wanted = text.capacity() > start
                                       ? std::min(chunk, text.capacity() - start)
                                       : std::min(chunk, start + 4096);
        text.resize(start + wanted);
        try
        {
            text.resize(start + static_cast<std::size_t>(in.sgetn(
                                    text.data() + start, static_cast<std::streamsize>(wanted))));
        }
        catch (...)
        {
            text.resize(start);
            throw;
        }
        const std::size_t line_end =
            string_view(text.data() + start, text.size() - start).find_last_of("\r\n");
        if (line_end != string_view::npos)
            line_start = start + line_end;
        if (text.size() - line_start > longest_line)
            throw parse_error(last_line(text), "the line is longer than the limit of 32 MiB");
    }
}

std::size_t bytes_left(std::streambuf& in)
{
    const std::streamoff here = in.pubseekoff(0, std::ios::cur, std::ios::in);
    const std::streamoff end =
        here < 0 ? here : std::streamoff(in.pubseekoff(0, std::ios::end, std::ios::in));
    if (end < 0)
        return 0;
    in.pubseekpos(here, std::ios::in);
    return static_cast<std::size_t>(std::max<std::streamoff>(end - here, 0));
}

} // namespace

bytes load_bytes(std::istream& in)
{
    if (!in)
        throw parse_error(0, "the stream cannot be read");
    bytes text;
    try
    {
        if (in.rdbuf()->sgetc() == 0x1f)
        {
            iostreams::filtering_istreambuf unzipped;
            unzipped.push(iostreams::gzip_decompressor(), 1 << 14);
            unzipped.push(*in.rdbuf(), 1 << 14);
            read_all(unzipped, text, 1 << 14);
        }
        else
        {
            try
            {
                text.reserve(bytes_left(*in.rdbuf()));
            }
            catch (const std::exception&)
            {
                // The size is only a hint: some streams cannot seek, and reading may find a better
                // reason to refuse a file than that it is large.
            }
            read_all(*in.rdbuf(), text, 1 << 20);
        }
    }
    catch (const iostreams::gzip_error&)
    {
        throw parse_error(last_line(text), "the gzip data is cut off or damaged");
    }
    catch (const std::ios::failure& error)
    {
        throw parse_error(last_line(text), "reading failed: " + error.code().message());
    }
    return text;
}

} // namespace boost::graph::matching_detail::io
