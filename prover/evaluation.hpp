// Lazy evaluation for the user's eyes; no verdict rests on it. It rewrites a graph, and shares a
// subterm only if no choice can arise in it, since each copy of a choice is made anew.
#pragma once

#include "core/problem.hpp"

namespace artesian {

struct Evaluated {
  /// The constructors found, with "..." for what was not asked for and "?" for what did not come.
  std::string text;
  /// Why evaluation ended early, if it did.
  std::optional<std::string> stall{};
  /// How many constructors came, with their data.
  std::size_t produced = 0;
};

/// Evaluates `take` codata constructors, breadth first, with all their data. Each may take `steps`.
Evaluated evaluate_lazily(const Specification& specification, const Term& term, std::size_t take,
                          std::size_t steps, std::uint64_t seed);

/// The same without the text, and with `steps` for all of them together.
Evaluated count_lazily(const Specification& specification, const Term& term, std::size_t take,
                       std::size_t steps);

}  // namespace artesian
