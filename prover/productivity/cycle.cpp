// The steps were made on a ground term, and must be repeated on one with variables. A step that
// fails there can only be one that computed data; the value that it had is then assumed to be the
// same in every round, which the checker tests.
#include "prover/productivity/cycle.hpp"

#include "semantics/reduction.hpp"

namespace artesian {

std::optional<Cycle> generalise_steps(const Specification& specification, const Term& general,
                                      Term ground, const std::vector<RewriteStep>& steps) {
  const Signature& signature = *specification.signature;
  const RuleSet& rules = specification.rules;
  Cycle cycle{{general}, {}};
  Term current = general;
  for (std::size_t i = 0; i < steps.size();) {
    const Position& position = steps[i].position;
    if (Term next = reduce(specification, current, steps[i])) {
      current = std::move(next);
      ground = reduce(specification, ground, steps[i]);
      cycle.reduction.steps.push_back(steps[i++]);
      continue;
    }
    if (signature.integers || !has_position(current, position)) return std::nullopt;
    const Term call = subterm_at(current, position);
    if (!signature.is_call(call) || signature.is_codata(call.symbol())) return std::nullopt;
    const auto is_inside = [&](const Position& other) {
      return other.size() >= position.size() &&
             std::equal(position.begin(), position.end(), other.begin());
    };
    for (; i < steps.size() && is_inside(steps[i].position); ++i)
      ground = rewrite(rules, ground, steps[i]);
    const Rule invariant{call, subterm_at(ground, position)};
    if (!signature.is_constructed(invariant.rhs) || cycle.invariants.size() > 8)
      return std::nullopt;
    const auto number = static_cast<std::size_t>(std::ranges::find(cycle.invariants, invariant) -
                                                 cycle.invariants.begin());
    if (number == cycle.invariants.size()) cycle.invariants.push_back(invariant);
    cycle.reduction.steps.push_back({position, rules.size() + number});
    current = replace_at(current, position, invariant.rhs);
  }
  return cycle;
}

}  // namespace artesian
