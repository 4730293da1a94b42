# The Jamfile finds the examples by the same pattern.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    graph_matching_program(${name} ${source})
    add_test(NAME example-${name} COMMAND ${name})
endforeach()
