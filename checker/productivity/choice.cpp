// Weak productivity from a choice among the rules. If some of the rules are strongly productive,
// their fair reductions have limits without any codata function, so no codata redex survives
// there, whatever rule it belongs to. A data rule may be left out only if a kept rule covers its
// left side, so that normal forms stay the same.
#include "checker/steps.hpp"

namespace artesian {

Subproblems check(const Specification& specification, const steps::Choice& step, const Stop& stop) {
  require(specification.property == Productivity::weak, "it needs the weak property");
  const std::vector<Rule>& all = specification.rules.all();
  require_indices(step.kept, all.size(), "rule");
  const RuleSet kept(pick(all, step.kept));
  for (const Rule& rule : pick(all, complement(step.kept, all.size()))) {
    stop.poll();
    require_of(*specification.signature, rule,
               specification.is_codata_rule(rule) || kept.is_redex(rule.lhs),
               "is a data rule that no kept rule covers");
  }
  return {Specification{specification.signature, kept, specification.starts}};
}

}  // namespace artesian
