#pragma once

#include "prover/attempt.hpp"

namespace artesian {

/// How a sequence of steps grows: at its end, by narrowing where a rule looks (lazy), at any call
/// (forward) or also into variables; or at its start.
enum class Extension { lazy, forward, variables, backward };

Found<steps::Loop> find_loop(const System& system, Attempt& attempt, Extension extension,
                             std::size_t budget);
/// A loop of the attempt's origin that uses only what is left in the problem.
Found<steps::Loop> find_loop_among(const PairProblem& problem, Attempt& attempt,
                                   Extension extension, std::size_t budget);

}  // namespace artesian
