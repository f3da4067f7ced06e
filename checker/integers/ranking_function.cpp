// Ranking functions (Floyd, 1967). Give each state an integer, which no call raises. A run that
// makes some lowering call again and again takes the rank below zero for good. So from some point
// on a lowering call is made at a negative rank only: it gets that as a further condition, and is
// removed if its guard excludes it. Repeating this gives lexicographic ranks (Alias, Darte,
// Feautrier and Gonnord, 2010), and ranks in several phases.
#include "checker/integers/states.hpp"
#include "checker/require.hpp"
#include "semantics/arithmetic.hpp"

namespace artesian {

Subproblems steps::check(const IntegerProblem& problem, const RankingFunction& step,
                         const Stop& stop) {
  const Signature& signature = *problem.signature;
  const std::vector<Term> ranks = terms_by_function(signature, step.ranks, is_arithmetic);
  Indices lowering = step.removed;
  lowering.insert(lowering.end(), step.sinking.begin(), step.sinking.end());
  require_indices(lowering, problem.calls.size(), "call");
  const Term zero = Term::integer(0);
  std::vector<Rule> left;
  for (std::size_t i = 0; i < problem.calls.size(); ++i) {
    const Rule& call = problem.calls[i];
    const bool lowers = std::ranges::count(lowering, i) > 0;
    const Term change = make(lowers ? Builtin::greater : Builtin::at_least,
                             rank_at(ranks, call.lhs), rank_at(ranks, call.rhs));
    require_of(signature, call, entails(call.guard, change, stop),
               lowers ? "may not lower the rank" : "may raise the rank");
    const Rule late =
        lowers ? restricted_to(call, make(Builtin::less, rank_at(ranks, call.lhs), zero)) : call;
    if (std::ranges::count(step.removed, i) > 0) {
      require_of(signature, call, !may_hold(late.guard, stop), "may be made at a negative rank");
    } else {
      left.push_back(late);
    }
  }
  return runs_of(problem, std::move(left));
}

}  // namespace artesian
