# Makes the build fail if a file in the folder includes anything but its own folder, the layers
# after USES, the C++ standard library, and the headers that start with a word after HEADERS.
function(artesian_allow folder)
  cmake_parse_arguments(PARSE_ARGV 1 allowed "" "" "USES;HEADERS")
  string(REPLACE "/" "_" name ${folder})
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*)
  set(script ${PROJECT_SOURCE_DIR}/cmake/check_includes.cmake)
  set(stamp ${PROJECT_BINARY_DIR}/${name}.includes)
  add_custom_command(OUTPUT ${stamp}
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DFOLDER=${folder}
            "-DUSES=${allowed_USES}" "-DHEADERS=${allowed_HEADERS}" -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch ${stamp}
    DEPENDS ${files} ${script} COMMENT "Checking the includes of ${folder}/" VERBATIM)
  add_custom_target(artesian_${name}_includes DEPENDS ${stamp})
endfunction()

# A static library of all sources in the folder of that name.
function(artesian_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;HEADERS;LINKS")
  artesian_allow(${name} USES ${layer_USES} HEADERS ${layer_HEADERS})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${name}/*.cpp)
  add_library(artesian_${name} STATIC ${sources})
  add_dependencies(artesian_${name} artesian_${name}_includes)
  artesian_settings(artesian_${name})
  target_include_directories(artesian_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  list(TRANSFORM layer_USES PREPEND artesian_)
  target_link_libraries(artesian_${name} PUBLIC ${layer_USES} ${layer_LINKS})
  if(ARTESIAN_TESTS)
    # A call needs no include, so all of the layer is also linked with only what it may use.
    add_executable(${name}_alone ${PROJECT_SOURCE_DIR}/cmake/empty_main.cpp)
    target_link_libraries(${name}_alone PRIVATE $<LINK_LIBRARY:WHOLE_ARCHIVE,artesian_${name}>)
    set_target_properties(${name}_alone PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/layers)
  endif()
endfunction()
