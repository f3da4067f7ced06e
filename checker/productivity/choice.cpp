// Weak productivity from a choice among the rules. If some of the rules are strongly productive,
// their fair reductions have limits without any codata function, so no codata redex survives
// there, whatever rule it belongs to. A data rule may be left out only if a kept rule covers its
// left side, so that normal forms stay the same.
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Subproblems steps::check(const Specification& specification, const Choice& step, const Stop& stop) {
  const std::vector<Rule>& all = specification.rules.all();
  require_indices(step.kept, all.size(), "rule");
  const RuleSet kept(pick(all, step.kept));
  for (const Rule& rule : pick(all, complement(step.kept, all.size()))) {
    stop.poll();
    require_of(*specification.signature, rule,
               specification.is_codata_rule(rule) || kept.is_redex(rule.lhs) ||
                   is_covered(*specification.signature, rule, kept.all(), stop),
               "is a data rule that no kept rule covers");
  }
  Specification chosen = specification;
  chosen.rules = kept;
  chosen.property = Productivity::strong;
  return {chosen};
}

}  // namespace artesian
