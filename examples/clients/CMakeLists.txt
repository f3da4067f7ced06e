# Builds on its own against an installed Artesian, or one fetched with -DARTESIAN_GIT=URL.
cmake_minimum_required(VERSION 3.25)
project(artesian_clients C CXX)

if(ARTESIAN_GIT)
  include(FetchContent)
  FetchContent_Declare(artesian GIT_REPOSITORY ${ARTESIAN_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(artesian)
elseif(NOT TARGET artesian::artesian)
  find_package(artesian 1.0 REQUIRED)
endif()

add_executable(prove_c prove.c)
add_executable(prove_cpp prove.cpp)
add_executable(completion completion.cpp)
foreach(client prove_c prove_cpp completion)
  target_link_libraries(${client} PRIVATE artesian::artesian)
endforeach()
