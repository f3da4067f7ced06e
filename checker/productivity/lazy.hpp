// Lazy evaluation by plain rules: what a call waits for, and which steps are forced.
// docs/proofs.md, "Lazy evaluation", relates these to outermost-fair reductions.
#pragma once

#include "core/budgets.hpp"
#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

/// How a rule stands to a call.
struct Candidate {
  std::size_t rule;
  /// Where the rule wants a constructor or a literal, and the call has none yet. Empty if the rule
  /// may fire.
  std::vector<Position> waits;
};

/// Whether the arguments of the two have different constructors at some position.
bool clashes(const Signature& signature, const Term& pattern, const Term& term);
/// The guarded variables that the call has come to, with their positions.
std::vector<std::pair<Variable, Position>> guarded_operands(const Signature& signature,
                                                            const Rule& rule, const Term& call);
/// The call has literals, or arithmetic on them, for all that a part of the guard asks; and they
/// fail it.
bool has_false_guard(const Signature& signature, const Rule& rule, const Term& call);
/// The rules of the call's function that do not clash with it, and whose guard is not false.
std::vector<Candidate> candidates_for(const Specification& specification, const Term& call);
/// A rule that may fire on the call, if no other can ever give anything else.
std::optional<std::size_t> forced_rule(const Specification& specification, const Term& call);
/// The positions of calls that every candidate waits for.
std::vector<Position> needed_calls(const Term& call, const std::vector<Candidate>& candidates);

/// The symbols whose calls a rule that is not plain may see or make. Such a rule can tell a term
/// from its reducts, so nothing is forced there. The sorts of what it sees are `sorts`.
struct Watched {
  std::vector<bool> sorts;
  std::vector<bool> symbols;
};
Watched watched_in(const Specification& specification);

/// Makes forced steps. These change neither what a term may produce nor whether it may stall.
class Forcer {
 public:
  Forcer(const Specification& specification, const Stop& stop);

  /// One forced step at the position; on ground pure data, all the steps to its value. The null
  /// term if there is no such step.
  Term force(const Term& term, const Position& position);
  const Watched& watched() const { return watched_; }

 private:
  /// With its arithmetic carried out, unless some of that is watched.
  Term calculated(const Term& term) const;
  Term value_of(const Term& term, std::size_t depth);

  const Specification& specification_;
  const Stop& stop_;
  bool pure_;
  Watched watched_;
  TermMap<Term> values_;
  Fuel fuel_{budgets::forced_data_steps, "data takes too long to evaluate"};
};

}  // namespace artesian
