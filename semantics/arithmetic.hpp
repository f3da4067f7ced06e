// What follows from a condition on integers, in exact arithmetic. Variables range over all
// integers, and a quotient or a remainder by zero is 0. Every answer errs towards "it may be so".
#pragma once

#include "core/integers.hpp"
#include "semantics/linear.hpp"

namespace artesian {

/// False only if no integers satisfy the condition.
bool may_hold(const Term& condition, const Stop& stop);
inline bool entails(const Term& facts, const Term& claim, const Stop& stop) {
  return !claim || !may_hold(conjunction(facts, negated(claim)), stop);
}
/// Holds every value that the term takes under the condition.
IntegerSet range_of(const Term& term, const Term& condition, const Stop& stop);

/// Polyhedra that cover a condition, over its variables and new ones for what is not linear.
struct LinearCases {
  std::vector<Polyhedron> cases;
  /// The given terms over the same variables.
  std::vector<Linear> values;
};
LinearCases linear_cases(const Term& condition, std::span<const Term> terms, const Stop& stop);

}  // namespace artesian
