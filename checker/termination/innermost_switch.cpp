// The switch to innermost chains (Giesl, Thiemann and Schneider-Kamp, LPAR 2004). Let no argument
// be frozen, the rules be locally confluent, and no rule overlap the left side of a pair. In a
// minimal chain each right side then has one normal form, and putting normal forms for all
// variables gives an innermost chain.
#include "checker/require.hpp"
#include "checker/termination/critical_pairs.hpp"
#include "checker/termination/steps.hpp"
#include "core/budgets.hpp"

namespace artesian {

Subproblems steps::check(const PairProblem& problem, const InnermostSwitch& /*step*/,
                         const Stop& stop) {
  const RuleSet& rules = problem.rules;
  for (const Rule& pair : problem.pairs) {
    const bool overlapped = any_subterm(pair.lhs, [&](const Term& t) {
      stop.poll();
      return rules.defines(t) && std::ranges::any_of(rules.candidates(t), [&](std::size_t i) {
               return unifiable_apart(t, rules[i].lhs);
             });
    });
    require_of(*problem.signature, pair, !overlapped, "is overlapped by a rule");
  }
  Fuel fuel(budgets::joining_steps, "the critical pairs take too long to join");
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

}  // namespace artesian
