#pragma once

#include <map>

#include "checker/termination/steps.hpp"

namespace artesian {

/// A symbol for each entry of each table, in their order.
struct LabelledSymbols {
  LabelledSymbols(const Signature& plain, std::size_t size,
                  const std::vector<steps::SemanticLabelling::Table>& tables);

  /// The symbol with that label, which has a value for each argument.
  Symbol of(Symbol symbol, const Indices& label) const;

  struct Entry {
    Symbol symbol;
    Indices label;
    std::size_t value;
  };
  std::vector<Entry> entries;
  Signature signature;
  /// Each lowers one place of a label by 1: f₁₀(x, y) → f₀₀(x, y).
  std::vector<Rule> decreasing_rules;

 private:
  std::map<std::pair<Symbol, Indices>, Symbol> numbers_;
};

struct LabelledSystem {
  /// The decreasing rules, and each rule under each assignment. Those are strict that come from a
  /// rule which the step removes.
  System system;
  /// Of all its strict rules.
  steps::RuleRemoval removal;
  /// For each of its symbols.
  std::vector<LabelledSymbols::Entry> entries;
};
LabelledSystem label_semantically(const System& system, const steps::SemanticLabelling& step,
                                  const Stop& stop);

}  // namespace artesian
