# Defines Boost::graph_matching, and Boost::graph_matching_io if the readers were installed and
# their dependencies are found. To insist on the readers, ask for the component "io".

include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74)
include(${CMAKE_CURRENT_LIST_DIR}/boost_graph_matching-targets.cmake)

set(boost_graph_matching_io_FOUND FALSE)
if(EXISTS ${CMAKE_CURRENT_LIST_DIR}/boost_graph_matching_io-targets.cmake)
    find_package(EXPAT QUIET)
    find_package(ZLIB QUIET)
    find_library(UTF8PROC_LIBRARY utf8proc)
    if(TARGET EXPAT::EXPAT AND TARGET ZLIB::ZLIB AND UTF8PROC_LIBRARY)
        if(NOT TARGET boost_graph_matching::utf8proc)
            add_library(boost_graph_matching::utf8proc UNKNOWN IMPORTED)
            set_target_properties(boost_graph_matching::utf8proc PROPERTIES
                                  IMPORTED_LOCATION ${UTF8PROC_LIBRARY})
        endif()
        include(${CMAKE_CURRENT_LIST_DIR}/boost_graph_matching_io-targets.cmake)
        set(boost_graph_matching_io_FOUND TRUE)
    endif()
endif()

foreach(_component IN LISTS boost_graph_matching_FIND_COMPONENTS)
    if(boost_graph_matching_FIND_REQUIRED_${_component} AND NOT boost_graph_matching_${_component}_FOUND)
        set(boost_graph_matching_FOUND FALSE)
        set(boost_graph_matching_NOT_FOUND_MESSAGE "The component ${_component} is missing. \
There is only io, which must be installed and needs Expat, zlib and utf8proc.")
    endif()
endforeach()
