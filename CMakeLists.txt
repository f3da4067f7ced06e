cmake_minimum_required(VERSION 3.25)
project(artesian VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Prover of productivity, termination and circuit stabilization")

option(ARTESIAN_TESTS "Build the tests and examples" ${PROJECT_IS_TOP_LEVEL})
option(ARTESIAN_UNITY "Compile each layer in a few large batches, which is faster" ON)
option(ARTESIAN_WERROR "Treat warnings as errors" OFF)
option(ARTESIAN_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
set(ARTESIAN_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize")

include(GNUInstallDirs)
include(cmake/layers.cmake)
include(third_party/packages.cmake)

# Each layer is a library that sees only the layers it names, so a wrong dependency fails to link.
artesian_layer(core PkgConfig::GMP)
artesian_layer(frontend artesian_core fmt::fmt pugixml::pugixml nlohmann_json::nlohmann_json
               PkgConfig::UTF8PROC)
artesian_layer(checker artesian_core artesian_frontend)
artesian_layer(encodings artesian_core PkgConfig::Z3)
artesian_layer(prover artesian_checker artesian_encodings Threads::Threads)
artesian_layer(report artesian_checker)
add_subdirectory(api)
add_subdirectory(cli)
add_subdirectory(packaging)

if(ARTESIAN_TESTS)
  enable_testing()
  add_subdirectory(examples/clients)
  foreach(client prove_c prove_cpp completion)
    artesian_settings(${client})
  endforeach()
  add_subdirectory(benchmarks)
  add_subdirectory(tests)
endif()
