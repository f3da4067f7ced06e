// The order that an interpretation induces on terms, decided in exact arithmetic.
//
// A value is a vector of rationals. s ≥ t holds if it does in every component for all values of
// the variables; s > t if also the first components differ by a positive constant. A proof makes
// finitely many comparisons, so the least such constant δ makes > well-founded: first components
// are never negative. Every function is weakly monotone in every argument, since only constants
// may be negative.
//
// Not arctic: all components are at least 0. Arctic: the others may be anything down to -∞, and
// each polynomial is a constant, or one variable plus a constant.
#pragma once

#include <map>

#include "core/budgets.hpp"
#include "core/limits.hpp"
#include "core/orders.hpp"
#include "core/signature.hpp"

namespace artesian {

enum class Comparison { none, weak, strict };

class Algebra {
 public:
  static constexpr std::size_t highest_dimension = 100;

  /// Rejects an interpretation that breaks the conditions above.
  Algebra(const Signature& signature, const Interpretation& interpretation, const Stop& stop);

  Comparison compare(const Term& left, const Term& right);
  /// Whether the value depends on the argument.
  bool regards(Symbol symbol, std::size_t argument) const;
  /// Rejects unless a decrease by δ in any active argument carries over to the result.
  void require_strictly_monotone() const;

 private:
  /// Maps the sorted variables of each monomial to its coefficient, which is not 0.
  using Sum = std::map<Indices, Rational>;
  using Largest = std::vector<Sum>;
  using Value = std::vector<Largest>;

  void validate(const SymbolMeaning& meaning) const;
  const SymbolMeaning& meaning_of(Symbol symbol) const;
  const Value& value_of(const Term& term);
  Largest evaluate(const Monomial& monomial, const Term& term);
  template <class Operation>
  Largest combine(const Largest& left, const Largest& right, Operation operation);
  void insert(Largest& largest, Sum sum);
  bool dominates(const Sum& left, const Sum& right, bool strictly);

  const Signature& signature_;
  const Interpretation& interpretation_;
  const Stop& stop_;
  std::unordered_map<Symbol, const SymbolMeaning*> meanings_;
  TermMap<Value> values_;
  Fuel fuel_{budgets::interpretation_monomials, "the interpretation is too costly to evaluate"};
};

}  // namespace artesian
