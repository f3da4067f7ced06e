// Haskell modules (docs/haskell.md).
#pragma once

#include "core/problem.hpp"
#include "semantics/legend.hpp"
#include "text/source.hpp"

namespace artesian::haskell {

class Core;

struct Request {
  bool is_literate = false;
  /// The expressions that are asked about; none for the module's constants.
  std::vector<std::string> starts{};
  /// Where imported modules are looked up. The first is that of the module itself.
  std::vector<std::string> folders{};
};

/// What GHC has made of a module.
struct Module {
  std::shared_ptr<const Core> core;
  std::vector<std::string> starts;
  /// As in the legend.
  std::map<std::string, std::vector<std::string>> files;
};

/// Throws BadInput with GHC's message, or if GHC is missing.
Module read_module(const Source& source, const Request& request);

struct Translation {
  Specification specification;
  Legend legend;
};
Translation translate(const Module& module, const std::function<void()>& poll,
                      const std::optional<Legend::Change>& change = std::nullopt);

}  // namespace artesian::haskell
