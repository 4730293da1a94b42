// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "load_text.hpp"
#include "text.hpp"

#include <zlib.h>

#include <istream>

namespace boost::graph::matching_detail::io {
namespace {

constexpr std::size_t longest_line = std::size_t{32} << 20;
constexpr std::size_t largest_step = std::size_t{1} << 20;

/// Thrown by a source of bytes, which does not know the line.
struct damaged_data : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

std::size_t read_some(std::streambuf& in, char* into, std::size_t wanted)
{
    return static_cast<std::size_t>(in.sgetn(into, static_cast<std::streamsize>(wanted)));
}

/// Unpacks gzip members one after another. zlib checks the sum and the length of each.
class gzip_source
{
public:
    explicit gzip_source(std::streambuf& in) : in_(in), packed_(1 << 16)
    {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK)
            throw std::bad_alloc();
    }
    gzip_source(const gzip_source&) = delete;
    gzip_source& operator=(const gzip_source&) = delete;
    ~gzip_source() { inflateEnd(&stream_); }

    /// Gives nothing only at the end.
    std::size_t operator()(char* into, std::size_t wanted)
    {
        stream_.next_out = reinterpret_cast<Bytef*>(into);
        stream_.avail_out = static_cast<uInt>(wanted);
        while (wanted > 0 && stream_.avail_out == wanted && (within_member_ || find_member()))
        {
            has_input();
            const int status = inflate(&stream_, Z_NO_FLUSH);
            if (status == Z_MEM_ERROR)
                throw std::bad_alloc();
            if (status != Z_OK && status != Z_STREAM_END)
                throw damaged_data(std::string("the gzip data is cut off or damaged: ") +
                                   (stream_.msg != nullptr ? stream_.msg : "it ends too early"));
            within_member_ = status == Z_OK;
        }
        return wanted - stream_.avail_out;
    }

private:
    bool has_input()
    {
        if (stream_.avail_in == 0)
        {
            stream_.next_in = reinterpret_cast<Bytef*>(packed_.data());
            stream_.avail_in = static_cast<uInt>(read_some(in_, packed_.data(), packed_.size()));
        }
        return stream_.avail_in > 0;
    }

    /// Passes over the zeros with which archivers fill their last block.
    bool find_member()
    {
        for (; has_input() && *stream_.next_in == 0; --stream_.avail_in)
            ++stream_.next_in;
        return has_input() && inflateReset(&stream_) == Z_OK;
    }

    std::streambuf& in_;
    std::vector<char> packed_;
    z_stream stream_{};
    bool within_member_ = true;
};

std::size_t last_line(const bytes& text)
{
    return 1 + static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
}

/// Checks as it reads, so that an endless line or file is refused before it fills the memory.
template <class Source>
void read_all(Source&& read, const read_options& options, bytes& text)
{
    for (std::size_t line_start = 0;;)
    {
        // With no room left, one byte shows whether it is worth making more.
        char first = 0;
        if (read(&first, 1) == 0)
            return;
        const std::size_t start = text.size();
        text.push_back(first);
        const std::size_t wanted = std::min(text.capacity() - text.size(), largest_step);
        text.resize(start + 1 + wanted);
        try
        {
            text.resize(start + 1 + read(text.data() + start + 1, wanted));
        }
        catch (...)
        {
            text.resize(start + 1);
            throw;
        }
        const string_view part(text.data() + start, text.size() - start);
        if (const std::size_t line_end = part.find_last_of("\r\n"); line_end != string_view::npos)
            line_start = start + line_end;
        if (text.size() - line_start > longest_line)
            throw parse_error(last_line(text), "the line is longer than the limit of 32 MiB");
        if (text.size() > options.max_bytes ||
            (text.size() == options.max_bytes && read(&first, 1) > 0))
            throw parse_error(
                0, "the text is longer than the limit of " + size_in_words(options.max_bytes) +
                       ", so reading stopped after that much; if it is meant, raise --max-bytes");
        if (options.progress)
            options.progress(0, text.size());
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

void load_bytes(std::istream& in, const read_options& options, bytes& text)
{
    if (!in)
        throw parse_error(0, "the stream cannot be read");
    std::streambuf& raw = *in.rdbuf();
    try
    {
        if (raw.sgetc() == 0x1f)
            return read_all(gzip_source(raw), options, text);
        try
        {
            text.reserve(std::min<std::uint64_t>(bytes_left(raw), options.max_bytes));
        }
        catch (const std::exception&)
        {
            // The size is only a hint: some streams cannot seek, and reading may find a better
            // reason to refuse a file than that it is large.
        }
        read_all([&](char* into, std::size_t wanted) { return read_some(raw, into, wanted); },
                 options, text);
    }
    catch (const damaged_data& error)
    {
        throw parse_error(last_line(text), error.what());
    }
    catch (const std::ios::failure& error)
    {
        throw parse_error(last_line(text), "reading failed: " + error.code().message());
    }
}

} // namespace boost::graph::matching_detail::io
