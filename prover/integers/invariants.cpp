// A loop may end only from the states that it is really entered with. Each call is a clause: if its
// first state is reached, so is its second.
#include "prover/attempt.hpp"
#include "prover/integers/conditions.hpp"

namespace artesian {

Found<steps::Invariants> find_invariants(const IntegerProblem& problem, Attempt& attempt) {
  const auto applied = [](const Term& state) {
    return Application{state.symbol(), {state.args().begin(), state.args().end()}};
  };
  std::vector<Clause> clauses;
  Summaries conditions;
  for (const std::vector<Rule>& calls :
       {problem.approaches.value_or(std::vector<Rule>()), problem.calls}) {
    for (const Rule& call : calls)
      clauses.push_back({{applied(call.lhs)}, call.guard, applied(call.rhs)});
  }
  for (Symbol f = 0; f < problem.signature->size(); ++f) {
    if ((*problem.signature)[f].arity() == 0) conditions[f] = Term();
  }
  infer_conditions(clauses, {}, conditions, attempt.stop);
  steps::Invariants step;
  for (Symbol f = 0; f < problem.signature->size(); ++f) {
    if (conditions[f]) step.conditions.push_back({f, conditions[f]});
  }
  if (step.conditions.empty()) return {};
  return {step};
}

}  // namespace artesian
