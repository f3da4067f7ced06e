// Finds conditions that are closed under clauses: the invariants of states, and the summaries of
// functions.
#pragma once

#include "checker/productivity/summaries.hpp"

namespace artesian {

/// Adds to `known` a condition for each function that it lacks and that the clauses mention. A
/// function in `cases` gets one of its own under each of its cases.
void infer_conditions(const std::vector<Clause>& clauses,
                      const std::unordered_map<Symbol, std::vector<Term>>& cases, Summaries& known,
                      const Stop& stop);

/// The comparisons in a condition.
std::vector<Term> comparisons_in(const Term& condition);
/// a - b, as simply as it can be written.
Term difference(const Term& a, const Term& b);
/// Small values for the variables of the condition that make it true, if it finds any.
std::optional<Substitution> small_solution(const Term& condition, const Stop& stop);

}  // namespace artesian
