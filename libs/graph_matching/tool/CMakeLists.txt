find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
graph_matching_program(bgl-match ${sources})
set_target_properties(bgl-match PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_features(bgl-match PRIVATE cxx_std_17)
target_link_libraries(bgl-match PRIVATE Boost::graph_matching_io Boost::program_options
                                        nlohmann_json::nlohmann_json Threads::Threads)
if(TARGET Boost::graph_matching_parallel)
    target_link_libraries(bgl-match PRIVATE Boost::graph_matching_parallel)
endif()
