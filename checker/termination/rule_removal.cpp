// Rule removal. Let an interpretation be strictly monotone in all active arguments, and let every
// rule decrease weakly. Then a rule that decreases strictly occurs only finitely often in any
// reduction, and the system terminates if it does without that rule. Frozen arguments are free.
// That holds for weak rules too, and an axiom at a frozen position raises no value.
//
// An infinite reduction by the rules that are left is one of the whole system. Neither direction
// holds under a strategy, where a rule also keeps others from firing.
#include "checker/orders/algebra.hpp"
#include "checker/require.hpp"
#include "checker/termination/steps.hpp"

namespace artesian {

Subproblems steps::check(const System& system, const RuleRemoval& step, const Stop& stop) {
  require_indices(step.removed, system.rules.size(), "rule");
  const Signature& signature = *system.signature;
  Algebra algebra(signature, step.order, stop);
  algebra.require_strictly_monotone();
  for (const Rule& rule : pick(system.rules.all(), step.removed)) {
    require_of(signature, rule, algebra.compare(rule.lhs, rule.rhs) == Comparison::strict,
               "does not decrease strictly");
  }
  for (std::size_t i : complement(step.removed, system.rules.size())) {
    const Rule& rule = system.rules[i];
    require_of(signature, rule, algebra.compare(rule.lhs, rule.rhs) != Comparison::none,
               "does not decrease");
  }
  return without_rules(system, step.removed);
}

}  // namespace artesian
