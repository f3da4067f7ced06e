#pragma once

#include "checker/termination/estimate.hpp"
#include "checker/termination/steps.hpp"

namespace artesian {

struct Refined {
  std::vector<Rule> pairs{};
  /// The side condition that fails, if one does.
  const char* obstacle = nullptr;
};

/// The pairs that may stand for the target in every chain. Only narrowing and rewriting use the
/// position.
Refined refine_pair(Estimate& estimate, steps::Refinement kind, const steps::PairPosition& target,
                    const Stop& stop);

}  // namespace artesian
