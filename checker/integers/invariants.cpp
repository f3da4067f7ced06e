// Inductive invariants (Floyd, 1967). Give each function with arguments a condition on them. If
// every call leads from a state that meets its condition to one that does, then so do all states
// that are reached. Each call may then assume the condition of the state that it leaves.
#include "checker/integers/states.hpp"
#include "checker/require.hpp"
#include "semantics/arithmetic.hpp"

namespace artesian {

Subproblems steps::check(const IntegerProblem& problem, const Invariants& step, const Stop& stop) {
  const Signature& signature = *problem.signature;
  const std::vector<Term> conditions = terms_by_function(signature, step.conditions, is_condition);
  for (const StateTerm& condition : step.conditions) {
    require(signature[condition.function].arity() > 0,
            "a run may start in any state without arguments");
  }
  const auto assuming = [&](const Rule& call) {
    Rule known = restricted_to(call, conditions[call.lhs.symbol()]);
    require_of(signature, call,
               entails(known.guard, at_state(conditions[call.rhs.symbol()], call.rhs), stop),
               "does not keep the invariant");
    return known;
  };
  for (const Rule& call : problem.approaches.value_or(std::vector<Rule>())) assuming(call);
  std::vector<Rule> calls;
  for (const Rule& call : problem.calls) calls.push_back(assuming(call));
  return runs_of(problem, std::move(calls));
}

}  // namespace artesian
