#pragma once

#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

/// The signature without its sorts, and with f# for each symbol f that has rules.
struct MarkedSignature {
  MarkedSignature(const Signature& original, const RuleSet& rules);
  Term mark(const Term& term) const { return Term::apply(marks.at(term.symbol()), term.args()); }

  Signature signature;
  std::unordered_map<Symbol, Symbol> marks;
};

/// No left side may be a variable.
PairProblem dependency_pairs(const System& system, const Stop& stop);

}  // namespace artesian
