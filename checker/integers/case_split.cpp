// A call may be replaced by one for each of some conditions, if its guard implies one of them. The
// runs stay the same, but the transition graph can tell the cases apart.
#include "checker/integers/states.hpp"
#include "checker/require.hpp"
#include "semantics/arithmetic.hpp"

namespace artesian {

Subproblems steps::check(const IntegerProblem& problem, const CaseSplit& step, const Stop& stop) {
  require(step.cases.size() == problem.calls.size(), "a call is missing");
  std::vector<Rule> calls;
  for (std::size_t i = 0; i < problem.calls.size(); ++i) {
    const Rule& call = problem.calls[i];
    Term in_no_case = call.guard;
    for (const Term& condition : step.cases[i]) {
      require(is_condition(condition) && condition.variable_bound() <= call.variable_bound(),
              "a case is no condition on the variables of its call");
      in_no_case = conjunction(in_no_case, negated(condition));
      calls.push_back(restricted_to(call, condition));
    }
    if (step.cases[i].empty()) {
      calls.push_back(call);
    } else {
      require_of(*problem.signature, call, !may_hold(in_no_case, stop),
                 "has a case that is not listed");
    }
  }
  return runs_of(problem, std::move(calls));
}

}  // namespace artesian
