// In innermost chains, drops the rules that no right side of a pair can set off.
#include "checker/termination/estimate.hpp"
#include "prover/attempt.hpp"

namespace artesian {

Found<steps::UsableRules> find_usable_rules(const PairProblem& problem, Attempt& attempt) {
  if (!problem.innermost) return {};
  Indices usable = Estimate(problem, attempt.stop).usable_rules(regard_all);
  if (usable.size() == problem.rules.size()) return {};
  return {steps::UsableRules{std::move(usable)}};
}

}  // namespace artesian
