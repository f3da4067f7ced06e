# The interface is compiled once, for the shared library and for the programs. The programs link it
# statically, which saves them a library to load and lets them run from anywhere.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(artesian_api OBJECT ${sources})
artesian_settings(artesian_api)
add_dependencies(artesian_api artesian_api_includes)
target_include_directories(artesian_api PUBLIC include)
target_compile_definitions(artesian_api PRIVATE ARTESIAN_VERSION="${PROJECT_VERSION}")
target_link_libraries(artesian_api PRIVATE artesian_frontend artesian_prover artesian_report)

add_library(artesian SHARED)
add_library(artesian::artesian ALIAS artesian)
target_link_libraries(artesian PRIVATE artesian_api)
target_include_directories(artesian PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_options(artesian PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(artesian PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
