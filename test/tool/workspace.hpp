// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_TEST_TOOL_WORKSPACE_HPP
#define BOOST_GRAPH_MATCHING_TEST_TOOL_WORKSPACE_HPP

#include "../support/errors.hpp"

#include <nlohmann/json.hpp>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace support {

using nlohmann::json;
namespace fs = std::filesystem;

/// Runs the built program through the shell, in a folder of its own. The program's path is the
/// test's last argument, unless the environment variable BGL_MATCH_TOOL names another build.
struct workspace
{
    workspace()
    {
        const auto& suite = boost::unit_test::framework::master_test_suite();
        const char* const other_build = std::getenv("BGL_MATCH_TOOL");
        tool = fs::absolute(other_build != nullptr ? other_build : suite.argv[suite.argc - 1]);
        folder = fs::temp_directory_path() / "bgl-match-test-XXXXXX";
        BOOST_REQUIRE(mkdtemp(folder.data()) != nullptr);
        write("net.csv", "from,to\na,b\nb,c\nb,d\nx,y\ny,x\n");
    }
    workspace(const workspace&) = delete;
    workspace& operator=(const workspace&) = delete;
    ~workspace()
    {
        std::error_code ignored;
        fs::remove_all(folder, ignored);
    }

    void write(const std::string& name, const std::string& text) const
    {
        std::ofstream(folder + "/" + name) << text;
    }

    std::string read(const std::string& name) const
    {
        std::ifstream in(folder + "/" + name);
        return {std::istreambuf_iterator<char>(in), {}};
    }

    /// In `script`, "tool" stands for the program. Returns the exit status.
    int run(const std::string& script)
    {
        const int status = std::system(("cd '" + folder + "' && tool() { '" + tool +
                                        "' \"$@\"; } && (" + script + ") >out 2>err")
                                           .c_str());
        out = read("out");
        err = read("err");
        return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    }

    json result(const std::string& script)
    {
        BOOST_REQUIRE_MESSAGE(run(script + " --json") == 0, script << ": " << err);
        return json::parse(out);
    }

    std::ptrdiff_t file_count() const { return std::distance(fs::directory_iterator(folder), {}); }

    std::string tool, folder, out, err;
};

} // namespace support

#endif // BOOST_GRAPH_MATCHING_TEST_TOOL_WORKSPACE_HPP
