// Searches for an interpretation that is strictly monotone in the active arguments, under which
// all rules decrease and some do so strictly.
#include "prover/termination/orientation.hpp"
#include "prover/termination/techniques.hpp"

namespace artesian {

Found find_rule_removal(const System& system, Attempt& attempt, PolynomialShape shape) {
  Formula formula(attempt.stop, most_formula_nodes);
  shape.monotone = true;
  UnknownPolynomials unknown(formula, *system.signature, std::move(shape));
  std::vector<Bool> progress;
  for (const Rule& rule : system.rules) {
    const Relation relation = unknown.compare(rule.lhs, rule.rhs);
    formula.require(relation.weak);
    if (formula.is_false()) return {};
    progress.push_back(relation.strict);
  }
  formula.require(formula.any(progress));
  const std::optional<Model> model = attempt.solve(formula, 1000);
  if (!model) return {};
  steps::RuleRemoval step{unknown.decode(*model), {}};
  Algebra algebra(*system.signature, step.order, attempt.stop);
  step.removed = strictly_decreasing(algebra, system.rules.all(), all_indices(system.rules.size()));
  return {std::move(step)};
}

}  // namespace artesian
