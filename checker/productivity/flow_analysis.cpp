// Flow analysis (after Jones and Andersen; docs/proofs.md, "Flow analysis").
//
// Find for each call, and each variable of a rule, the constructors and integers that it may come
// to, from the start terms. A rule that fires on none of the calls so described fires in no
// reduct. Such rules may be dropped or added at will: the start terms keep exactly their
// reductions, and so also their stalls. A case that is missing, but never arises, can thus be given
// a harmless rule.
#include "checker/productivity/flow.hpp"
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"

namespace artesian {

namespace {

/// Following callers apart is sharper, but takes longer.
const Rule* find_arising(const Specification& specification, const std::vector<Rule>& rules,
                         Flow::Callers callers, const Stop& stop) {
  Flow flow(specification, callers, stop);
  const auto found =
      std::ranges::find_if(rules, [&](const Rule& rule) { return flow.may_arise(rule); });
  if (found == rules.end()) return nullptr;
  return callers == Flow::apart ? &*found : find_arising(specification, rules, Flow::apart, stop);
}

}  // namespace

Subproblems steps::check(const Specification& specification, const FlowAnalysis& step,
                         const Stop& stop) {
  require_indices(step.dropped, specification.rules.size(), "rule");
  Signature signature = *specification.signature;
  require_indices(step.constants, signature.sorts.size(), "sort");
  NameSupply supply(signature);
  for (Sort sort : step.constants) signature.add({supply.fresh("unreached"), {}, {}, sort});

  std::vector<Rule> rules =
      pick(specification.rules.all(), complement(step.dropped, specification.rules.size()));
  for (const Rule& given : step.added) {
    stop.poll();
    require(signature.declares(given.lhs) && signature.declares(given.rhs) &&
                (!given.guard || (signature.integers && is_condition(given.guard))),
            "a new rule is malformed");
    const Rule& rule = rules.emplace_back(Rule().derive(given.lhs, given.rhs, given.guard));
    VariableSorts sorts;
    require(signature.is_call(rule.lhs) && rule.rhs.is_ground() &&
                has_sort(signature, rule.lhs, signature[rule.lhs.symbol()].sort, sorts) &&
                has_sort(signature, rule.rhs, signature[rule.lhs.symbol()].sort, sorts),
            "a new rule does not take a well-sorted call to a ground term of its sort");
    require(is_plain(signature, rule) &&
                !any_subterm(rule.lhs, [&](const Term& t) { return is_builtin(signature, t); }),
            "a new rule does not have linear patterns of constructors");
    require(!rule.guard || (rule.guard.variable_bound() <= rule.lhs.variable_bound() &&
                            has_sort(signature, rule.guard, condition_sort, sorts)),
            "a new guard is not about the integers of its left side");
  }
  Specification result = specification.with(share(std::move(signature)), RuleSet(std::move(rules)),
                                            specification.starts);

  std::vector<Rule> changed = pick(specification.rules.all(), step.dropped);
  changed.insert(changed.end(), step.added.begin(), step.added.end());
  if (const Rule* rule = find_arising(specification, changed, Flow::together, stop)) {
    require_of(*result.signature, *rule, false, "may fire");
  }
  return {std::move(result)};
}

}  // namespace artesian
