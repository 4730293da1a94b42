// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#include "output_files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <climits>
#include <csignal>
#include <fstream>
#include <iostream>
#include <system_error>

namespace bgl_match {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(const std::string& path)
{
    throw std::system_error(errno != 0 ? errno : EIO, std::generic_category(),
                            "cannot write " + path);
}

void write_stream(const fs::path& file, const std::string& shown,
                  const std::function<void(std::ostream&)>& content)
{
    errno = 0;
    std::ofstream out(file, std::ios::binary);
    if (out)
        content(out);
    out.close();
    if (!out)
        fail_to_write(shown);
}

// A signal handler may not allocate, so the names of a run's few files are kept here.
std::array<std::array<char, PATH_MAX>, 8> temporaries;
std::atomic<std::size_t> temporary_count;

void remove_temporaries(int signal)
{
    for (std::size_t i = 0; i < temporary_count; ++i)
        unlink(temporaries[i].data());
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void remove_on_signal(const std::string& temporary)
{
    temporary.copy(temporaries.at(temporary_count).data(), PATH_MAX - 1);
    ++temporary_count;
    for (const int signal : {SIGHUP, SIGINT, SIGPIPE, SIGTERM})
        if (std::signal(signal, remove_temporaries) == SIG_IGN)
            std::signal(signal, SIG_IGN);
}

mode_t permissions_for(const fs::path& place)
{
    struct stat old
    {};
    if (stat(place.c_str(), &old) == 0)
        return old.st_mode & 0777;
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

} // namespace

output_files::~output_files()
{
    std::error_code ignored;
    for (const pending& file : pending_)
        fs::remove(file.temporary, ignored);
}

void output_files::write(const std::string& path, const std::function<void(std::ostream&)>& content)
{
    // Replacing the file behind standard output would lose what else goes there.
    std::error_code ignored;
    if (path == "-" ||
        (fs::is_regular_file(path, ignored) && fs::equivalent(path, "/dev/stdout", ignored)))
    {
        if (used_standard_output_)
            throw std::runtime_error("cannot write two files to standard output");
        used_standard_output_ = true;
        content(std::cout);
        return;
    }
    if (fs::path(path).extension() == ".gz")
        throw std::runtime_error("cannot write " + path +
                                 ": output is not compressed, but - can be piped through gzip");
    // A device or a pipe cannot be replaced.
    if (fs::exists(path, ignored) && !fs::is_regular_file(path, ignored))
        return write_stream(path, path, content);
    if (fs::equivalent(path, input_ == "-" ? "/dev/stdin" : input_, ignored))
        throw std::runtime_error("cannot write " + path + ": it is the input file");
    const fs::path place = fs::weakly_canonical(fs::absolute(path));
    for (const pending& file : pending_)
        if (file.place == place)
            throw std::runtime_error("cannot write " + path + ": it is named for two outputs");

    std::string temporary = place.parent_path() / ".bgl-match-XXXXXX";
    const int descriptor = mkstemp(temporary.data());
    if (descriptor < 0)
        fail_to_write(path);
    pending_.push_back({temporary, place});
    remove_on_signal(temporary);
    const std::unique_ptr<const int, void (*)(const int*)> closer(&descriptor,
                                                                  [](const int* d) { close(*d); });
    write_stream(temporary, path, content);
    if (fchmod(descriptor, permissions_for(place)) != 0 || fsync(descriptor) != 0)
        fail_to_write(path);
}

void output_files::commit()
{
    for (; !pending_.empty(); pending_.pop_back())
        if (std::rename(pending_.back().temporary.c_str(), pending_.back().place.c_str()) != 0)
            fail_to_write(pending_.back().place);
}

} // namespace bgl_match
