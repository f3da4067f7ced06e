// The checker: the only code that turns a witness into a verdict.
#pragma once

#include "checker/proof.hpp"

namespace artesian {

enum class Answer { yes, no, maybe };

using Consequence = std::variant<Subproblems, Refutation>;

/// Checks one step. Throws Rejection, LimitExceeded or Stopped.
Consequence check_step(const Question& question, const Step& step, const Stop& stop);

struct CheckedProof {
  Question question;
  StepPointer step{};
  std::vector<CheckedProof> subproofs{};
  /// NO if a subproblem is refuted; otherwise MAYBE if one is left open.
  Answer answer = Answer::maybe;
};

/// Checks a whole proof. A Rejection names the step by its number in preorder, from 1.
CheckedProof replay(const Question& question, const Proof& proof, const Stop& stop);

/// In a proof of NO, the step that refutes, with its problem.
const CheckedProof& refuted_part(const CheckedProof& proof);

}  // namespace artesian
