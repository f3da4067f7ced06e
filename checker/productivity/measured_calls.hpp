// What counting leaves to the data, as runs on the measures of the data (docs/proofs.md,
// "Measures").
#pragma once

#include "checker/productivity/steps.hpp"

namespace artesian {

/// In each of these a rule has a part of its right side in place of the whole. For a start term the
/// left side is null.
struct LeftOver {
  /// The calls that may go on for ever.
  std::vector<Rule> level_calls{};
  /// All calls that are asked for something.
  std::vector<Rule> calls{};
  /// These must not happen: a case without a rule, and a divisor that is zero.
  std::vector<Rule> gaps{};
  std::vector<Rule> divisors{};

  bool is_empty() const { return level_calls.empty() && gaps.empty() && divisors.empty(); }
};

/// Each function of these must have a demand. What must not happen becomes a call that repeats.
IntegerProblem measured_calls(const Specification& specification,
                              const std::vector<steps::Demand>& demands,
                              const steps::Measuring& measuring, const LeftOver& left,
                              const Stop& stop);

}  // namespace artesian
