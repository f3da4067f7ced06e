// Arithmetic on the terms of a program, under the tests that have led to them.
#pragma once

#include "frontend/haskell/program.hpp"

namespace artesian::haskell {

/// The least and the greatest value of Int or Char; none for Integer.
std::optional<std::pair<Integer, Integer>> bounds_of(Type type);
/// The part of a wrap in the arithmetic of specifications.
Expression spelt_out(const Expression& wrap);

class NumberFacts {
 public:
  /// With the comparison of two terms, or with its negation.
  NumberFacts assuming(Builtin relation, const Expression& left, const Expression& right,
                       bool holds) const;
  /// Whether the comparison holds; none if that is not known.
  std::optional<bool> decide(Builtin relation, const Expression& left,
                             const Expression& right) const;
  /// For an operation or a wrap whose parts are simplified. It needs the same parts evaluated.
  Expression simplified(const Expression& arithmetic) const;

 private:
  struct Comparison {
    Builtin relation;
    Expression left;
    Expression right;
    bool holds;
  };
  bool excludes(const Comparison& comparison) const;

  std::vector<Comparison> known_;
};

}  // namespace artesian::haskell
