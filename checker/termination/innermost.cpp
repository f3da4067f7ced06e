// The switch to innermost chains (Giesl, Thiemann and Schneider-Kamp, LPAR 2004). Let no argument
// be frozen, the rules be locally confluent, and no rule overlap the left side of a pair. In a
// minimal chain each right side then has one normal form, and putting normal forms for all
// variables gives an innermost chain.
//
// In an innermost chain variables hold normal forms, so only the usable rules can fire at all.
#include "checker/steps.hpp"
#include "checker/termination/critical_pairs.hpp"
#include "checker/termination/estimate.hpp"

namespace artesian {

Subproblems check(const PairProblem& problem, const steps::InnermostSwitch& /*step*/,
                  const Stop& stop) {
  const RuleSet& rules = problem.rules;
  require(problem.minimal && !problem.innermost, "it needs minimal chains that are not innermost");
  require(!problem.signature->has_frozen_argument(), "an argument is frozen");
  require(rules.is_regular(), "a rule has an extra variable");
  for (const Rule& pair : problem.pairs) {
    require_of(*problem.signature, pair, pair.extra_variables().empty(), "has an extra variable");
    const bool overlapped = any_subterm(pair.lhs, [&](const Term& t) {
      stop.poll();
      return rules.defines(t) && std::ranges::any_of(rules.candidates(t), [&](std::size_t i) {
               return unifiable_apart(t, rules[i].lhs);
             });
    });
    require_of(*problem.signature, pair, !overlapped, "is overlapped by a rule");
  }
  Fuel fuel(20'000, "the critical pairs take too long to join");
  require(all_critical_pairs(rules, stop,
                             [&](const CriticalPair& overlap) {
                               return overlap.outer == overlap.inner ||
                                      normalise(rules, overlap.outer, fuel) ==
                                          normalise(rules, overlap.inner, fuel);
                             }),
          "a critical pair does not join");
  PairProblem innermost = problem;
  innermost.innermost = rules;
  return {innermost};
}

Subproblems check(const PairProblem& problem, const steps::UsableRules& step, const Stop& stop) {
  require(problem.innermost.has_value(), "it needs innermost chains");
  require_indices(step.usable, problem.rules.size(), "rule");
  const std::unordered_set<std::size_t> listed(step.usable.begin(), step.usable.end());
  for (std::size_t i : Estimate(problem, stop).usable_rules(regard_all)) {
    require_of(*problem.signature, problem.rules[i], listed.contains(i),
               "is usable but not listed");
  }
  PairProblem smaller = problem;
  smaller.rules = RuleSet(pick(problem.rules.all(), step.usable));
  smaller.unhide.reset();
  return {smaller};
}

}  // namespace artesian
