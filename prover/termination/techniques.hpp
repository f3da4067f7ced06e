// The searches for termination and its failure. Each proposes a step for the file of the same
// name in checker/termination, which states its theorem.
#pragma once

#include "encodings/arctic.hpp"
#include "encodings/polynomials.hpp"
#include "prover/attempt.hpp"

namespace artesian {

Found find_no_rules(const System& system, Attempt& attempt);
Found find_dependency_pairs(const System& system, Attempt& attempt);
Found find_rule_removal(const System& system, Attempt& attempt, PolynomialShape shape);
Found find_uncurrying(const System& system, Attempt& attempt);

Found find_dependency_graph(const PairProblem& problem, Attempt& attempt);
Found find_subterm_criterion(const PairProblem& problem, Attempt& attempt);
Found find_usable_rules(const PairProblem& problem, Attempt& attempt);
Found find_terminating_arguments(const PairProblem& problem, Attempt& attempt);
Found find_activation(const PairProblem& problem, Attempt& attempt);
Found find_flattening(const PairProblem& problem, Attempt& attempt);

/// Instantiates and composes the pairs that lead to U, so that each wakes only what it can hold.
Found find_waking_refinement(const PairProblem& problem, Attempt& attempt);
/// Refines the pairs for which that adds at most `growth` pairs.
Found find_refinement(const PairProblem& problem, Attempt& attempt, steps::Refinement kind,
                      std::size_t growth);

Found find_polynomial_pair(const PairProblem& problem, Attempt& attempt, PolynomialShape shape);
Found find_monotone_pair(const PairProblem& problem, Attempt& attempt, PolynomialShape shape);
Found find_arctic_pair(const PairProblem& problem, Attempt& attempt, ArcticShape shape);
enum class Weights { none, sum, max, mixed };
Found find_path_order(const PairProblem& problem, Attempt& attempt, Weights weights);
Found find_guarded_pair(const PairProblem& problem, Attempt& attempt);

/// How a sequence of steps is extended in the search for a loop.
enum class Unfolding { lazy, forward, variables, backward };
Found find_loop(const System& system, Attempt& attempt, Unfolding unfolding, std::size_t budget);
/// A loop of the attempt's origin that uses only what is left in the problem.
Found find_loop_among(const PairProblem& problem, Attempt& attempt, Unfolding unfolding,
                      std::size_t budget);

}  // namespace artesian
