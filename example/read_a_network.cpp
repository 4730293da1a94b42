// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

// Reads the file given, or else a small table from memory, and names the drivers.

#include <boost/graph/controllability.hpp>
#include <boost/graph/network_io.hpp>

#include <iostream>
#include <sstream>

int main(int argc, char** argv)
try
{
    namespace bg = boost::graph;
    std::istringstream table("source,target\ngrass,rabbit\ngrass,vole\nrabbit,fox\n");

    const bg::network web = argc > 1 ? bg::read_network(argv[1]) : bg::read_network(table);
    for (const std::size_t v : bg::minimum_inputs(web.graph).drivers)
        std::cout << web.names[v] << '\n';
}
catch (const boost::graph::read_error& error)
{
    std::cerr << error.what() << '\n';
    return 1;
}
