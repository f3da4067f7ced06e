// For weak productivity it may not do to make a choice once and for all: a filter that wants both
// bits gets nothing from a source that always picks the same. So where a rule calls its own
// function again, this search lets the function's other rules take their turns there, one after the
// other.
#include "prover/attempt.hpp"

namespace artesian {

Found<steps::Unfolding> find_unfolding(const Specification& specification, Attempt& attempt) {
  const RuleSet& rules = specification.rules;
  steps::Unfolding step{std::vector<std::vector<RewriteStep>>(rules.size())};
  bool has_unfolded = false;
  for (std::size_t i = 0; i < rules.size(); ++i) {
    Term right = rules[i].rhs;
    Indices others = rules.candidates(rules[i].lhs);
    std::rotate(others.begin(), std::ranges::upper_bound(others, i), others.end());
    std::erase(others, i);
    for (std::size_t other : others) {
      attempt.stop.poll();
      std::optional<RewriteStep> turn;
      for_each_position(right, [&](const Term& t, const Position& position) {
        if (!turn && is_instance(t, rules[other].lhs)) turn = {position, other};
      });
      if (!turn) continue;
      right = rewrite(rules, right, step.steps[i].emplace_back(std::move(*turn)));
      has_unfolded = true;
    }
  }
  if (!has_unfolded) return {};
  return {std::move(step)};
}

}  // namespace artesian
