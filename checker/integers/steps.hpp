// The steps for runs on integers. Each theorem is stated at the top of the file in this folder that
// has the step's name.
#pragma once

#include "checker/theorem.hpp"

namespace artesian::steps {

inline constexpr Features any_runs = Feature::arbitrary_runs | Feature::integers | Feature::sorts;
inline constexpr Features runs_from_start =
    Feature::reachable_runs | Feature::integers | Feature::sorts;

/// Arithmetic or a condition, in which variable i is argument i of the function.
struct StateTerm {
  Symbol function = 0;
  Term term{};
  ARTESIAN_FIELDS(function, term)
};

struct Invariants {
  static constexpr Theorem theorem{"invariants", {runs_from_start}};
  std::vector<StateTerm> conditions;
  ARTESIAN_FIELDS(conditions)
};
Subproblems check(const IntegerProblem&, const Invariants&, const Stop&);

struct TransitionGraph {
  static constexpr Theorem theorem{"transition-graph", {any_runs, runs_from_start}};
  /// Each cycle of calls lies within one of these.
  std::vector<Indices> components;
  ARTESIAN_FIELDS(components)
};
Subproblems check(const IntegerProblem&, const TransitionGraph&, const Stop&);

struct RankingFunction {
  static constexpr Theorem theorem{"ranking-function", {any_runs}};
  /// A function that is not listed has the rank 0.
  std::vector<StateTerm> ranks;
  /// The calls that lower a rank that is not negative, and those that only lower it.
  Indices removed;
  Indices sinking;
  ARTESIAN_FIELDS(ranks, removed, sinking)
};
Subproblems check(const IntegerProblem&, const RankingFunction&, const Stop&);

struct CaseSplit {
  static constexpr Theorem theorem{"case-split", {any_runs}};
  /// For each call, conditions on its variables; none if it stays whole.
  std::vector<std::vector<Term>> cases;
  ARTESIAN_FIELDS(cases)
};
Subproblems check(const IntegerProblem&, const CaseSplit&, const Stop&);

using ForIntegers = std::variant<Invariants, TransitionGraph, RankingFunction, CaseSplit>;

}  // namespace artesian::steps
