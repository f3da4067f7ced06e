// Usable rules of innermost chains (Arts and Giesl). In an innermost chain variables hold normal
// forms, so only the rules that the right sides of the pairs reach can fire at all.
#include "checker/require.hpp"
#include "checker/termination/estimate.hpp"
#include "checker/termination/steps.hpp"

namespace artesian {

Subproblems steps::check(const PairProblem& problem, const UsableRules& step, const Stop& stop) {
  require_indices(step.usable, problem.rules.size(), "rule");
  const std::unordered_set<std::size_t> listed(step.usable.begin(), step.usable.end());
  for (std::size_t i : Estimate(problem, stop).usable_rules(regard_all)) {
    require_of(*problem.signature, problem.rules[i], listed.contains(i),
               "is usable but not listed");
  }
  PairProblem smaller = problem;
  smaller.rules = RuleSet(pick(problem.rules.all(), step.usable));
  smaller.unhide.reset();
  return {smaller};
}

}  // namespace artesian
