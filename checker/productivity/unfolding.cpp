// Unfolding, for weak productivity (docs/proofs.md, "Unfolding"). Replace the right side of each
// rule by any reduct of it. A new step is then a sequence of old ones, and the normal forms stay
// the same. So a reduction with a good limit in the new rules gives one in the old.
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"

namespace artesian {

Subproblems steps::check(const Specification& specification, const Unfolding& step,
                         const Stop& stop) {
  require(step.steps.size() == specification.rules.size(), "a rule is missing");
  std::vector<Rule> rules = specification.rules.all();
  for (std::size_t i = 0; i < rules.size(); ++i) {
    for (const RewriteStep& next : step.steps[i]) {
      stop.poll();
      rules[i].rhs = rewrite(specification.rules, rules[i].rhs, next);
      require(static_cast<bool>(rules[i].rhs), "a rule does not apply where it is used");
    }
  }
  return {
      specification.with(specification.signature, RuleSet(std::move(rules)), specification.starts)};
}

}  // namespace artesian
