// Guarded interpretations over the naturals with ∞, with unknown guards, summands and constants.
// A rule is compared once for each set of its variables that may be infinite.
#pragma once

#include <map>

#include "encodings/ordering.hpp"

namespace artesian {

class UnknownGuards {
 public:
  UnknownGuards(Formula& formula, const Signature& signature)
      : formula_(formula), numbers_(formula, 2), signature_(signature) {}

  Relation compare(const Term& left, const Term& right);
  GuardedInterpretation decode(const Model& model) const;

 private:
  struct Meaning {
    std::vector<Bool> if_infinite;
    std::vector<Bool> if_finite;
    std::vector<Bool> summands;
    Bool infinite;
    Number constant;
  };
  struct Value {
    Bool infinite = never;
    /// The coefficient of each variable, then the constant; all 0 if the value is infinite.
    std::vector<Number> sum;
  };

  const Meaning& meaning_of(Symbol symbol);
  Value value_of(const Term& term, Variable count, std::size_t infinite);

  Formula& formula_;
  Numbers numbers_;
  const Signature& signature_;
  std::map<Symbol, Meaning> meanings_;
};

}  // namespace artesian
