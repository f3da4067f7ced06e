// What the check of counting and its search both count with.
#pragma once

#include "checker/productivity/steps.hpp"
#include "core/problem.hpp"

namespace artesian {

/// How constructors count. A codata constructor is one unit unless it matches a light pattern;
/// a data constructor is none.
class Units {
 public:
  Units(const Specification& specification, const steps::Counting& step);

  /// Whether demands on terms of this sort are tracked. Data that is not counted terminates by
  /// itself.
  bool tracks(Sort sort) const { return !pure_ || signature_.sorts[sort].codata; }
  bool tracks_argument(Symbol symbol, std::size_t i) const {
    return tracks(signature_[symbol].argument_sorts[i]);
  }
  bool is_pure() const { return pure_; }
  /// The fewest and the most units that lie between a constructor term and its argument.
  std::size_t least_above(const Term& term, std::size_t argument) const;
  std::size_t most_above(const Term& term, std::size_t argument) const;

  /// It repeats no tracked variable, and a tracked function in its patterns is a whole argument.
  bool is_countable(const Rule& rule) const;
  /// How many units of an argument must be known to tell whether the rule's pattern for it matches.
  std::size_t lookahead(const Rule& rule, const Term& pattern) const;
  /// For each variable of a left side: its argument, and the most units above it there.
  struct Origin {
    std::size_t argument;
    std::size_t depth;
    /// If the argument's pattern is a call: the depth counts from this argument of it.
    std::optional<Argument> through{};
  };
  std::vector<Origin> origins(const Term& lhs) const;
  /// Whether `inner` is `outer` or lies below constructors that are no unit.
  bool descends(const Term& outer, const Term& inner) const;

 private:
  const Signature& signature_;
  const std::vector<Term>& light_;
  bool pure_;
};

/// The groups of calls that lie on a common cycle. A call is a left side and a call on its right.
std::vector<std::vector<Rule>> recursive_groups(const std::vector<Rule>& calls);

}  // namespace artesian
