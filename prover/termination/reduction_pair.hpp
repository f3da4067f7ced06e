#pragma once

#include "encodings/arctic.hpp"
#include "encodings/polynomials.hpp"
#include "prover/attempt.hpp"

namespace artesian {

Found<steps::ReductionPair> find_polynomial_pair(const PairProblem& problem, Attempt& attempt,
                                                 PolynomialShape shape);
Found<steps::ReductionPair> find_arctic_pair(const PairProblem& problem, Attempt& attempt,
                                             ArcticShape shape);
Found<steps::MonotonePair> find_monotone_pair(const PairProblem& problem, Attempt& attempt,
                                              PolynomialShape shape);
/// How a symbol's weight comes from those of its arguments; `mixed` takes the maximum only where a
/// sum would count a variable twice.
enum class Weights { none, sum, max, mixed };
Found<steps::PathOrderPair> find_path_order(const PairProblem& problem, Attempt& attempt,
                                            Weights weights);
Found<steps::GuardedPair> find_guarded_pair(const PairProblem& problem, Attempt& attempt);

}  // namespace artesian
