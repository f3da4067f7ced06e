// Rule removal. Let an interpretation be strictly monotone in all active arguments, and let every
// rule decrease weakly. Then a rule that decreases strictly occurs only finitely often in any
// reduction, and the system terminates if it does without that rule. Frozen arguments are free.
#include "checker/orders/algebra.hpp"
#include "checker/steps.hpp"

namespace artesian {

Subproblems check(const System& system, const steps::NoRules& /*step*/, const Stop& /*stop*/) {
  require(system.rules.empty(), "rules are left");
  return {};
}

Subproblems check(const System& system, const steps::RuleRemoval& step, const Stop& stop) {
  // Under the outermost strategy a rule also keeps others from firing.
  require(system.strategy == Rewriting::full, "it needs the full strategy");
  require_indices(step.removed, system.rules.size(), "rule");
  const Signature& signature = *system.signature;
  Algebra algebra(signature, step.order, stop);
  algebra.require_strictly_monotone();
  for (const Rule& rule : pick(system.rules.all(), step.removed)) {
    require_of(signature, rule, algebra.compare(rule.lhs, rule.rhs) == Comparison::strict,
               "does not decrease strictly");
  }
  std::vector<Rule> kept = pick(system.rules.all(), complement(step.removed, system.rules.size()));
  for (const Rule& rule : kept) {
    require_of(signature, rule, algebra.compare(rule.lhs, rule.rhs) != Comparison::none,
               "does not decrease");
  }
  if (kept.empty()) return {};
  return {System{system.signature, RuleSet(std::move(kept))}};
}

}  // namespace artesian
