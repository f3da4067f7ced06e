// What the steps on integer problems share.
#pragma once

#include "checker/integers/steps.hpp"
#include "core/graph.hpp"

namespace artesian {

/// The term with the state's arguments for its variables. The null term stays.
Term at_state(const Term& term, const Term& state);
/// A state whose function has no rank has 0.
inline Term rank_at(const std::vector<Term>& ranks, const Term& state) {
  return ranks[state.symbol()] ? at_state(ranks[state.symbol()], state) : Term::integer(0);
}
/// For each symbol its term, or null. Rejects unless `is_right` holds of each.
std::vector<Term> terms_by_function(const Signature& signature,
                                    const std::vector<steps::StateTerm>& listed,
                                    bool (*is_right)(const Term&));
/// The call under a further condition.
Rule restricted_to(Rule call, const Term& condition);
/// Runs of these calls from any state; no subproblem if there are none.
Subproblems runs_of(const IntegerProblem& problem, std::vector<Rule> calls);
/// An edge from each call to those that may follow it.
Graph transition_graph(const IntegerProblem& problem, const Stop& stop);

}  // namespace artesian
