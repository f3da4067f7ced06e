// Random problems, their variants, and the way back to a small one.
#pragma once

#include "tests/random/naive.hpp"

namespace naive {

Problem random_system(Random& random);
Problem random_specification(Random& random, bool with_integers);

/// The same problem with other names and its rules in another order.
Problem disguised(const Problem& problem, Random& random);
/// The problem with one small change to a right side, a guard or to the replacement map.
Problem mutated(Problem problem, Random& random);
/// A problem that still fails, from which no rule, start term, subterm or part of a guard can be
/// taken.
Problem shrunk(Problem problem, const std::function<bool(const Problem&)>& fails);

}  // namespace naive
