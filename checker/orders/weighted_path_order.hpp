// The weighted path order with a partial status and collapsing argument filters (Yamada, Kusakari
// and Sakabe). If each symbol weighs the maximum of its arguments and 0, it is the lexicographic
// path order; with sums, the Knuth-Bendix order.
//
// s > t if the weight decreases strictly. If it decreases weakly, then s > t if an argument in the
// status of s is ≥ t; or if s > each argument in the status of t, and the precedence, or else the
// status arguments in lexicographic order, decrease. A variable is ≥ itself, and ≥ a term whose
// root has precedence 0 and an empty status.
//
// This is a reduction pair provided that f(..., xᵢ, ...) weighs at least xᵢ for each i in the
// status of f, and exactly xᵢ if f collapses to i.
#pragma once

#include "checker/orders/algebra.hpp"
#include "core/rule.hpp"

namespace artesian {

class WeightedPathOrder {
 public:
  WeightedPathOrder(const Signature& signature, const PathOrder& order, const Stop& stop);

  Comparison compare(const Term& left, const Term& right);
  bool regards(Symbol symbol, std::size_t argument) const;

 private:
  const PathSymbol& entry_of(Symbol symbol) const;
  const Term& collapsed(const Term& term) const;
  Comparison compare_paths(const Term& s, const Term& t);

  const Signature& signature_;
  const Stop& stop_;
  Algebra weights_;
  std::unordered_map<Symbol, const PathSymbol*> entries_;
  std::unordered_map<Rule, Comparison, RuleHash> known_;
};

}  // namespace artesian
