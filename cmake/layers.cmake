if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  find_program(ARTESIAN_CCACHE ccache)
  if(ARTESIAN_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${ARTESIAN_CCACHE})
  endif()
endif()

if(ARTESIAN_SANITIZE)
  add_compile_options(-fsanitize=${ARTESIAN_SANITIZE} -fno-sanitize-recover=all -g1)
  add_link_options(-fsanitize=${ARTESIAN_SANITIZE})
endif()
if(ARTESIAN_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# The settings that all of the project's own code is compiled with.
function(artesian_settings target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic
                         $<$<BOOL:${ARTESIAN_WERROR}>:-Werror> $<$<CONFIG:>:-O2>)
  set_target_properties(${target} PROPERTIES
    CXX_EXTENSIONS OFF
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON
    UNITY_BUILD ${ARTESIAN_UNITY}
    UNITY_BUILD_BATCH_SIZE 8)
endfunction()

# A static library of all sources in the folder of that name, with what it may use.
function(artesian_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${name}/*.cpp)
  add_library(artesian_${name} STATIC ${sources})
  artesian_settings(artesian_${name})
  target_include_directories(artesian_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(artesian_${name} PUBLIC ${ARGN})
endfunction()
