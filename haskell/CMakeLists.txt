# The program that exports Core, and the model of base as that program writes it. Without GHC the
# rest is built all the same, and says what is missing when it is given Haskell.
find_program(ARTESIAN_GHC NAMES ghc-9.0.2 ghc)
set(version "")
if(ARTESIAN_GHC)
  execute_process(COMMAND ${ARTESIAN_GHC} --numeric-version OUTPUT_VARIABLE version OUTPUT_STRIP_TRAILING_WHITESPACE)
endif()
if(NOT version MATCHES "^9\\.0\\.")
  message(STATUS "GHC 9.0 was not found, so Haskell will not be read")
  unset(ARTESIAN_GHC CACHE)
  return()
endif()

execute_process(COMMAND ${ARTESIAN_GHC} --print-libdir OUTPUT_VARIABLE libdir OUTPUT_STRIP_TRAILING_WHITESPACE)
file(CONFIGURE OUTPUT Libdir.hs CONTENT "module Libdir where\nlibdir :: FilePath\nlibdir = \"${libdir}\"\n")
file(GLOB exporter_sources CONFIGURE_DEPENDS exporter/*.hs)
file(GLOB model_sources CONFIGURE_DEPENDS model/Model/*.hs)
set(ghc ${ARTESIAN_GHC} -v0 -package-env - -Wall)
if(ARTESIAN_WERROR)
  list(APPEND ghc -Werror)
endif()

# Users' text comes as arguments, so the runtime system must not read any.
add_custom_command(OUTPUT artesian-ghc
  COMMAND ${ghc} -O0 -package ghc -dynamic -rtsopts=ignoreAll "-with-rtsopts=-A64m -M4g -V0"
          -outputdir objects -o artesian-ghc ${exporter_sources} Libdir.hs
  COMMAND ${CMAKE_COMMAND} -E touch artesian-ghc
  DEPENDS ${exporter_sources} ${CMAKE_CURRENT_BINARY_DIR}/Libdir.hs COMMENT "Building artesian-ghc" VERBATIM)
add_custom_command(OUTPUT model.json
  COMMAND ${ghc} -fno-code ${model_sources}
  COMMAND ./artesian-ghc model ${CMAKE_CURRENT_SOURCE_DIR}/model model.json
  DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/artesian-ghc ${model_sources} COMMENT "Exporting the model of base" VERBATIM)
add_custom_target(artesian_haskell DEPENDS model.json)
foreach(user artesian artesian_program)
  add_dependencies(${user} artesian_haskell)
endforeach()

install(PROGRAMS ${CMAKE_CURRENT_BINARY_DIR}/artesian-ghc DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/artesian/haskell)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/model.json DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/artesian/haskell)
