cmake_minimum_required(VERSION 3.21)
project(boost_graph_matching VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Fast matching and structural controllability for Boost.Graph")

option(BOOST_GRAPH_MATCHING_TESTS "Build the tests and examples" ${PROJECT_IS_TOP_LEVEL})
option(BOOST_GRAPH_MATCHING_BENCHMARK "Build the benchmark" OFF)
option(BOOST_GRAPH_MATCHING_WERROR "Treat warnings as errors" OFF)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/libs/graph_matching/cmake)
include(build_settings)

if(NOT TARGET Boost::headers)
    find_package(Boost 1.74 REQUIRED)
endif()

add_library(boost_graph_matching INTERFACE)
add_library(Boost::graph_matching ALIAS boost_graph_matching)
target_include_directories(boost_graph_matching INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(boost_graph_matching INTERFACE cxx_std_14)
target_link_libraries(boost_graph_matching INTERFACE Boost::headers)

if(BOOST_GRAPH_MATCHING_TESTS)
    enable_testing()
    add_subdirectory(test)
    add_subdirectory(example)
endif()
if(BOOST_GRAPH_MATCHING_BENCHMARK)
    add_subdirectory(libs/graph_matching/benchmark)
endif()
