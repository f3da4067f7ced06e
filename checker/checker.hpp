// The checker: the only code that turns a witness into a verdict.
#pragma once

#include "core/limits.hpp"
#include "core/problem.hpp"
#include "core/proof.hpp"

namespace artesian {

/// A step whose witness or side condition is wrong.
struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

enum class Answer { yes, no, maybe };

/// Either the answer is NO, or it is YES provided that it is YES for all subproblems.
struct Consequence {
  bool refutes = false;
  std::vector<Question> subproblems{};
};

/// Checks one step. Throws Rejection, LimitExceeded or Stopped.
Consequence check_step(const Question& question, const Step& step, const Stop& stop);

struct CheckedProof {
  Question question;
  StepPointer step{};
  std::vector<CheckedProof> subproofs{};
  /// MAYBE if a subproblem is left open.
  Answer answer = Answer::maybe;
};

/// Checks a whole proof. A Rejection names the step by its number in preorder, from 1.
CheckedProof replay(const Question& question, const Proof& proof, const Stop& stop);

}  // namespace artesian
