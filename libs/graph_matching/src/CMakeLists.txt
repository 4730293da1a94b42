find_package(Boost 1.74 REQUIRED COMPONENTS graph iostreams)
find_package(EXPAT REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(boost_graph_matching_io STATIC ${sources})
add_library(Boost::graph_matching_io ALIAS boost_graph_matching_io)
set_target_properties(boost_graph_matching_io PROPERTIES EXPORT_NAME graph_matching_io
                                                         POSITION_INDEPENDENT_CODE ON)
target_compile_features(boost_graph_matching_io PRIVATE cxx_std_17)
target_link_libraries(boost_graph_matching_io PUBLIC Boost::graph_matching
                      PRIVATE Boost::graph Boost::iostreams EXPAT::EXPAT)
graph_matching_warnings(boost_graph_matching_io)
