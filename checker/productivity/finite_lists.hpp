#pragma once

#include <map>

#include "checker/productivity/steps.hpp"

namespace artesian {

/// A signature with copies of sorts. The constructors of the copies come after the old symbols, and
/// then the coercions.
class SortCopies {
 public:
  SortCopies(const Signature& old, const std::vector<steps::SortCopy>& sorts,
             const std::vector<steps::Coercion>& coercions);

  Sort original(Sort sort) const { return originals_[sort]; }
  /// The sort's own version of an old constructor.
  Symbol constructor(Symbol old, Sort sort) const {
    return sort == signature[old].sort ? old : constructors_.at({old, sort});
  }
  /// The term as one of the other sort. Rejects if there is no such coercion.
  Term coerced(const Term& term, Sort from, Sort to) const;
  /// The old pattern as one of the sort.
  Term pattern(const Term& old, Sort sort) const;

  Signature signature;
  /// Of the coercions.
  std::vector<Rule> rules;
  /// The old symbol of each symbol; none for a coercion.
  std::vector<std::optional<Symbol>> erasure;
  NameSupply names;

 private:
  void add_constructors(const Signature& old, const steps::SortCopy& copy, Sort sort);

  Indices originals_;
  std::map<std::pair<Symbol, Sort>, Symbol> constructors_;
  std::map<std::pair<Sort, Sort>, Symbol> coercions_;
};

}  // namespace artesian
