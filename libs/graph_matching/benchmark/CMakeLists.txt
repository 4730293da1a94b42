file(GLOB sources CONFIGURE_DEPENDS *.cpp)
graph_matching_program(bgl-match-benchmark ${sources})
target_compile_features(bgl-match-benchmark PRIVATE cxx_std_17)
target_compile_definitions(bgl-match-benchmark PRIVATE NDEBUG)
