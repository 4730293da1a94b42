# Looks for what Boost::graph_matching_distributed needs, both here and in the installed package.

# A search for missing parts of Boost must not spoil the caller's Boost_FOUND, hence the function.
function(_graph_matching_find_distributed)
    find_package(MPI QUIET COMPONENTS CXX)
    if(TARGET MPI::MPI_CXX)
        find_package(Boost 1.74 QUIET OPTIONAL_COMPONENTS graph_parallel mpi serialization)
    endif()
endfunction()
_graph_matching_find_distributed()
