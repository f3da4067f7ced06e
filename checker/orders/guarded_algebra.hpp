// Guarded interpretations over the naturals with a largest element ∞ (docs/proofs.md, "Guarded
// interpretations"). A function is a sum if some of its arguments are ∞ and others are not, and 0
// otherwise. Asking for a finite argument is not monotone, so only a frozen one may be asked.
#pragma once

#include "checker/orders/algebra.hpp"

namespace artesian {

class GuardedAlgebra {
 public:
  /// Like the budgets, it may be raised but never lowered.
  static constexpr Variable most_variables = 10;

  GuardedAlgebra(const Signature& signature, const GuardedInterpretation& order, const Stop& stop);
  /// Tries each set of variables as the infinite ones.
  Comparison compare(const Term& left, const Term& right) const;

 private:
  /// The coefficient of each variable, then the constant. None stands for ∞.
  using Value = std::optional<std::vector<mpz_class>>;
  Value value_of(const Term& term, Variable count, std::size_t infinite) const;

  const Signature& signature_;
  const Stop& stop_;
  std::unordered_map<Symbol, const GuardedMeaning*> meanings_;
};

}  // namespace artesian
