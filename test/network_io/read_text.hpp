// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_NETWORK_IO_READ_TEXT_HPP
#define BOOST_GRAPH_MATCHING_TEST_NETWORK_IO_READ_TEXT_HPP

#include "../support/errors.hpp"

#include <boost/graph/network_io.hpp>
#include <boost/iostreams/device/back_inserter.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filtering_stream.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <fstream>
#include <set>
#include <sstream>

namespace support {

using boost::graph::read_options;

inline std::string contents(const std::string& path)
{
    std::ifstream in(path, std::ios::binary);
    BOOST_REQUIRE_MESSAGE(in.good(), "cannot open " << path);
    return {std::istreambuf_iterator<char>(in), {}};
}

inline std::string sample_file(const std::string& name)
{
    return contents(SAMPLES_FOLDER "/" + name);
}

inline std::string gzipped(const std::string& text)
{
    std::string zipped;
    boost::iostreams::filtering_ostream out(boost::iostreams::gzip_compressor() |
                                            boost::iostreams::back_inserter(zipped));
    out << text;
    out.reset();
    return zipped;
}

inline boost::graph::network read_text(const std::string& text, const read_options& options = {},
                                       const std::string& name = "file")
{
    std::istringstream in(text);
    return boost::graph::read_network(in, options, name);
}

/// The sorted arcs "a>b", edges "a-b" and isolated vertices, joined by spaces.
inline std::string summary(const boost::graph::network& network)
{
    std::set<std::string> parts(network.names.begin(), network.names.end());
    for (const auto& e : boost::make_iterator_range(edges(network.graph)))
    {
        const std::string& from = network.names.at(source(e, network.graph));
        const std::string& to = network.names.at(target(e, network.graph));
        parts.erase(from);
        if (network.directed || from <= to)
            parts.insert(std::string(from).append(network.directed ? ">" : "-").append(to));
        parts.erase(to);
    }
    std::string text;
    for (const std::string& part : parts)
        text += (text.empty() ? "" : " ") + part;
    return text;
}

inline std::string summary(const std::string& text, const read_options& options = {})
{
    return summary(read_text(text, options));
}

template <class Value>
read_options with(Value read_options::*setting, Value value)
{
    read_options options;
    options.*setting = value;
    return options;
}

inline read_options columns(const std::string& source, const std::string& target)
{
    read_options options = with(&read_options::source_column, source);
    options.target_column = target;
    return options;
}

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_NETWORK_IO_READ_TEXT_HPP
