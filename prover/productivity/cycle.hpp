// Turns a stretch of a ground reduction into a cycle that may be repeated for ever.
#pragma once

#include "core/problem.hpp"

namespace artesian {

struct Cycle {
  Reduction reduction;
  std::vector<Rule> invariants;
};

/// Replays the steps on `general`, a generalisation of the term `ground` that they start from.
/// Where data with variables cannot follow, its value in the ground reduction becomes an invariant.
std::optional<Cycle> generalise_steps(const Specification& specification, const Term& general,
                                      Term ground, const std::vector<RewriteStep>& steps);

}  // namespace artesian
