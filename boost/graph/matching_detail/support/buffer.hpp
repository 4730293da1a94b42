// Copyright 2026 The boost_graph_matching authors.
// Distributed under the Boost Software License, Version 1.0: https://www.boost.org/LICENSE_1_0.txt

#ifndef BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_BUFFER_HPP
#define BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_BUFFER_HPP

#include <boost/align/aligned_alloc.hpp>
#include <boost/assert.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <new>
#include <type_traits>
#include <utility>

#if defined(__linux__) && !defined(BOOST_GRAPH_MATCHING_NO_EXTENSIONS)
#include <sys/mman.h>
#endif

namespace boost { namespace graph { namespace matching_detail {

/// Memory for `count` objects. Large arrays are read at random, so they ask for huge pages, which
/// spare most TLB misses and page faults.
inline void* allocate_array(std::size_t count, std::size_t object_size)
{
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    if (count > (std::numeric_limits<std::size_t>::max)() / 2 / object_size)
        BOOST_THROW_EXCEPTION(std::bad_alloc());
    std::size_t bytes = (std::max)(count, std::size_t{1}) * object_size;
    const bool large = bytes >= huge_page / 2;
    if (large)
        bytes = (bytes + huge_page - 1) / huge_page * huge_page;
    void* memory = alignment::aligned_alloc(large ? huge_page : alignof(std::max_align_t), bytes);
    if (memory == nullptr)
        BOOST_THROW_EXCEPTION(std::bad_alloc());
#if defined(MADV_HUGEPAGE) && !defined(BOOST_GRAPH_MATCHING_NO_EXTENSIONS)
    if (large)
        ::madvise(memory, bytes, MADV_HUGEPAGE); // Only advice: a refusal costs speed alone.
#endif
    return memory;
}

/// An array of fixed size that, unlike `std::vector`, touches no memory until it is asked to.
template <class T>
class buffer
{
    static_assert(std::is_trivially_destructible<T>::value, "a buffer runs no destructors");

public:
    buffer() = default;
    explicit buffer(std::size_t size)
        : data_(static_cast<T*>(allocate_array(size, sizeof(T)))), size_(size)
    {}
    buffer(std::size_t size, const T& value) : buffer(size)
    {
        std::uninitialized_fill_n(data(), size, value);
    }

    std::size_t size() const { return size_; }
    T* data() { return data_.get(); }
    const T* data() const { return data_.get(); }
    T* begin() { return data(); }
    T* end() { return data() + size_; }
    const T* begin() const { return data(); }
    const T* end() const { return data() + size_; }

    T& operator[](std::size_t i)
    {
        BOOST_ASSERT(i < size_);
        return data()[i];
    }
    const T& operator[](std::size_t i) const
    {
        BOOST_ASSERT(i < size_);
        return data()[i];
    }

private:
    struct release
    {
        void operator()(T* memory) const { alignment::aligned_free(memory); }
    };

    std::unique_ptr<T, release> data_;
    std::size_t size_ = 0;
};

}}} // namespace boost::graph::matching_detail

#endif // BOOST_GRAPH_MATCHING_DETAIL_SUPPORT_BUFFER_HPP
