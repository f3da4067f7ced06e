// Lazy evaluation in a left-linear constructor system: what a call waits for, and which steps are
// forced. docs/proofs.md, "Lazy evaluation", relates these to outermost-fair reductions.
#pragma once

#include "core/budgets.hpp"
#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

/// How a rule stands to a call.
struct Candidate {
  std::size_t rule;
  /// Where the rule wants a constructor and the call has none yet. Empty if the rule matches.
  std::vector<Position> waits;
};

/// Whether the arguments of the two have different constructors at some position.
bool clashes(const Signature& signature, const Term& pattern, const Term& term);
/// The rules of the call's function that do not clash with it.
std::vector<Candidate> candidates_for(const Specification& specification, const Term& call);
/// The only rule that can ever fire at the root of the call, if there is one and it matches.
std::optional<std::size_t> forced_rule(const Specification& specification, const Term& call);
/// The positions of calls that every candidate waits for.
std::vector<Position> needed_calls(const Term& call, const std::vector<Candidate>& candidates);

/// Makes forced steps. These change neither what a term may produce nor whether it may stall.
class Forcer {
 public:
  Forcer(const Specification& specification, const Stop& stop);

  /// One forced step at the position; on ground pure data, all the steps to its value. The null
  /// term if there is no such step.
  Term force(const Term& term, const Position& position);

 private:
  Term value_of(const Term& term, std::size_t depth);

  const Specification& specification_;
  const Stop& stop_;
  bool pure_;
  TermMap<Term> values_;
  Fuel fuel_{budgets::forced_data_steps, "data takes too long to evaluate"};
};

}  // namespace artesian
