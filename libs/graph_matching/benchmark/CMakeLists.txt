file(GLOB sources CONFIGURE_DEPENDS *.cpp jobs/*.cpp peers/*.cpp)
graph_matching_program(bgl-match-benchmark ${sources})
find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
target_link_libraries(bgl-match-benchmark PRIVATE Boost::graph_matching_io
                      Boost::graph_matching_parallel Boost::program_options)
set_target_properties(bgl-match-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_features(bgl-match-benchmark PRIVATE cxx_std_17)
target_compile_definitions(bgl-match-benchmark PRIVATE NDEBUG)
# A batch only shows that the benchmark compiles. To be timed, each file must be a unit, so that the code
# for one job cannot change how another is inlined.
if(BOOST_GRAPH_MATCHING_BATCH)
    graph_matching_one_unit(bgl-match-benchmark)
    graph_matching_optimisation(bgl-match-benchmark -O0)
endif()

function(use_peer name header folder library)
    find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES ${folder})
    find_library(${name}_LIBRARY ${library})
    if(${name}_INCLUDE_DIR AND ${name}_LIBRARY)
        target_compile_definitions(bgl-match-benchmark PRIVATE HAVE_${name})
        target_include_directories(bgl-match-benchmark SYSTEM PRIVATE ${${name}_INCLUDE_DIR})
        target_link_libraries(bgl-match-benchmark PRIVATE ${${name}_LIBRARY})
    else()
        message(NOTICE "The benchmark goes without ${library}, which was not found")
    endif()
endfunction()

use_peer(LEMON lemon/matching.h . lemon)
use_peer(IGRAPH igraph.h igraph igraph)
use_peer(BTF btf.h suitesparse btf)
use_peer(CXSPARSE cs.h suitesparse cxsparse)

if(TARGET boost_graph_matching_distributed)
    graph_matching_program(bgl-match-benchmark-process processes/main.cpp)
    target_link_libraries(bgl-match-benchmark-process PRIVATE Boost::graph_matching_distributed)
    target_compile_definitions(bgl-match-benchmark-process PRIVATE NDEBUG)
    add_dependencies(bgl-match-benchmark bgl-match-benchmark-process)
    target_compile_definitions(bgl-match-benchmark PRIVATE
                               LAUNCH_SCRIPT="${PROJECT_SOURCE_DIR}/scripts/launch"
                               PROCESSES_COMMAND="$<TARGET_FILE:bgl-match-benchmark-process>")
endif()
