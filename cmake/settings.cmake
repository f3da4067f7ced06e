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
  # A value of an enumeration that a switch leaves out is an error for everyone.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Werror=switch-enum -Werror=switch
                         $<$<BOOL:${ARTESIAN_WERROR}>:-Werror> $<$<CONFIG:>:-O2>)
  target_compile_definitions(${target} PRIVATE $<$<BOOL:${ARTESIAN_ASSERTIONS}>:ARTESIAN_ASSERTIONS>)
  set_target_properties(${target} PROPERTIES
    CXX_EXTENSIONS OFF
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON
    UNITY_BUILD ${ARTESIAN_UNITY}
    UNITY_BUILD_BATCH_SIZE 8)
endfunction()
