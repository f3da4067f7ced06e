#include "checker/integers/states.hpp"

#include "checker/require.hpp"
#include "core/integers.hpp"

namespace artesian {

Term at_state(const Term& term, const Term& state) {
  return term ? Substitution({state.args().begin(), state.args().end()})(term) : term;
}

std::vector<Term> terms_by_function(const Signature& signature,
                                    const std::vector<steps::StateTerm>& listed,
                                    bool (*is_right)(const Term&)) {
  std::vector<Term> terms(signature.size());
  for (const auto& [f, term] : listed) {
    require(f >= builtin_count && f < signature.size() && !terms[f],
            "a function does not exist, or is listed twice");
    require(is_right(term) && term.variable_bound() <= signature[f].arity(),
            "a term is not of the right kind, or not about the arguments of its function");
    terms[f] = term;
  }
  return terms;
}

Rule restricted_to(Rule call, const Term& condition) {
  call.guard = conjunction(call.guard, condition);
  return call;
}

Subproblems runs_of(const IntegerProblem& problem, std::vector<Rule> calls) {
  if (calls.empty()) return {};
  return {IntegerProblem{problem.signature, std::move(calls)}};
}

}  // namespace artesian
