#pragma once

#include <set>

#include "checker/termination/steps.hpp"
#include "core/problem.hpp"

namespace artesian {

/// Whether a term on the right side of the pair terminates in a minimal chain, given that the
/// active arguments of the left side do, and the `known` frozen ones.
bool inherits_termination(const PairProblem& problem, const Rule& pair, const Term& term,
                          const std::set<Argument>& known);

}  // namespace artesian
