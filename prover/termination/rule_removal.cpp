// Looks for a measure of terms that no rule raises, and in which a fall anywhere inside a term
// shows at its top. A rule that lowers it can fire only finitely often, and is dropped. Each symbol
// is a linear polynomial whose coefficients Z3 finds.
#include "encodings/polynomials.hpp"
#include "prover/attempt.hpp"
#include "prover/termination/orientation.hpp"

namespace artesian {

Found<steps::RuleRemoval> find_rule_removal(const System& system, Attempt& attempt,
                                            PolynomialShape shape) {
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
  ARTESIAN_ASSERT(!step.removed.empty());
  return {std::move(step)};
}

}  // namespace artesian
