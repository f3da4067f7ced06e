// The steps for circuits. Each theorem is stated at the top of the file in this folder that has
// the step's name.
#pragma once

#include "checker/theorem.hpp"

namespace artesian::steps {

struct LoopGroups {
  static constexpr Theorem theorem{"loop-groups", {Feature::feedback_wires}};
  /// For each group of loops, the wires before it that are taken to be arbitrary.
  std::vector<Indices> cuts;
  ARTESIAN_FIELDS(cuts)
};
Subproblems check(const Circuit&, const LoopGroups&, const Stop&);

struct Oscillation {
  static constexpr Theorem theorem{"oscillation", {Feature::feedback_wires}};
  /// The inputs and feedback wires that start at 1.
  Indices high;
  Indices changes;
  ARTESIAN_FIELDS(high, changes)
};
Refutation check(const Circuit&, const Oscillation&, const Stop&);

using ForCircuits = std::variant<LoopGroups, Oscillation>;

}  // namespace artesian::steps
