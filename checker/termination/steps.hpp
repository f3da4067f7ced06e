// The steps for rewrite systems and their dependency pairs. Each theorem is stated at the top of
// the file in this folder that has the step's name.
#pragma once

#include "checker/theorem.hpp"
#include "core/orders.hpp"

namespace artesian::steps {

// Termination of a system.

inline constexpr Features any_mu_system =
    Feature::full_rewriting | Feature::frozen_arguments | Feature::sorts | Feature::irregular_rules;
inline constexpr Features any_outermost_system =
    Feature::outermost_rewriting | Feature::sorts | Feature::irregular_rules;

struct NoRules {
  static constexpr Theorem theorem{"no-rules", {any_mu_system, any_outermost_system}};
};
Subproblems check(const System&, const NoRules&, const Stop&);

struct RuleRemoval {
  static constexpr Theorem theorem{"rule-removal", {any_mu_system}, Theorem::keeps_refutations};
  Interpretation order;
  Indices removed;
  ARTESIAN_FIELDS(order, removed)
};
Subproblems check(const System&, const RuleRemoval&, const Stop&);

struct DependencyPairs {
  static constexpr Theorem theorem{"dependency-pairs", {any_mu_system}};
  /// The subproblem has these, in this order. They must cover the derived ones.
  std::vector<Rule> pairs;
  ARTESIAN_FIELDS(pairs)
};
Subproblems check(const System&, const DependencyPairs&, const Stop&);

struct Uncurrying {
  static constexpr Theorem theorem{"uncurrying", {Feature::full_rewriting | Feature::sorts}};
  Symbol application = 0;
  ARTESIAN_FIELDS(application)
};
Subproblems check(const System&, const Uncurrying&, const Stop&);

struct Loop {
  static constexpr Theorem theorem{"loop", {any_mu_system, any_outermost_system}};
  Reduction reduction;
  Position hole;
  ARTESIAN_FIELDS(reduction, hole)
};
Refutation check(const System&, const Loop&, const Stop&);

struct AnyStrategy {
  static constexpr Theorem theorem{"any-strategy", {any_mu_system, any_outermost_system}};
};
Subproblems check(const System&, const AnyStrategy&, const Stop&);

enum class Labels { minimal, maximal, dynamic };
std::string_view word_for(Labels labels);
struct RedexLabelling {
  static constexpr Theorem theorem{"redex-labelling",
                                   {Feature::outermost_rewriting | Feature::sorts}};
  Labels labels = Labels::minimal;
  ARTESIAN_FIELDS(labels)
};
Subproblems check(const System&, const RedexLabelling&, const Stop&);

// Finiteness of chains.

inline constexpr Features plain_minimal_chains =
    Feature::full_rewriting | Feature::minimal_chains | Feature::waking_chains;
inline constexpr Features any_minimal_chains = plain_minimal_chains | Feature::frozen_arguments |
                                               Feature::irregular_rules | Feature::irregular_pairs;
inline constexpr Features any_chains = any_minimal_chains | Feature::arbitrary_chains;
inline constexpr Features minimal_innermost_chains =
    Feature::innermost_chains | Feature::minimal_chains | Feature::waking_chains;

struct DependencyGraph {
  static constexpr Theorem theorem{"dependency-graph", {any_chains, minimal_innermost_chains}};
  std::vector<Indices> components;
  ARTESIAN_FIELDS(components)
};
Subproblems check(const PairProblem&, const DependencyGraph&, const Stop&);

struct SubtermCriterion {
  static constexpr Theorem theorem{"subterm-criterion",
                                   {any_minimal_chains, minimal_innermost_chains}};
  std::vector<Argument> projection;
  Indices removed;
  ARTESIAN_FIELDS(projection, removed)
};
Subproblems check(const PairProblem&, const SubtermCriterion&, const Stop&);

struct SizeChange {
  static constexpr Theorem theorem{"size-change", {any_minimal_chains, minimal_innermost_chains}};
};
Subproblems check(const PairProblem&, const SizeChange&, const Stop&);

struct ReductionPair {
  static constexpr Theorem theorem{"reduction-pair", {any_chains, minimal_innermost_chains}};
  Interpretation order;
  Indices usable;
  Indices removed;
  ARTESIAN_FIELDS(order, usable, removed)
};
Subproblems check(const PairProblem&, const ReductionPair&, const Stop&);

struct PathOrderPair {
  static constexpr Theorem theorem{"path-order", {any_chains, minimal_innermost_chains}};
  PathOrder order;
  Indices usable;
  Indices removed;
  ARTESIAN_FIELDS(order, usable, removed)
};
Subproblems check(const PairProblem&, const PathOrderPair&, const Stop&);

struct GuardedPair {
  static constexpr Theorem theorem{"guarded-interpretation",
                                   {any_chains, minimal_innermost_chains}};
  GuardedInterpretation order;
  Indices removed;
  ARTESIAN_FIELDS(order, removed)
};
Subproblems check(const PairProblem&, const GuardedPair&, const Stop&);

struct MonotonePair {
  static constexpr Theorem theorem{"monotone-reduction-pair",
                                   {any_chains, minimal_innermost_chains}};
  Interpretation order;
  Indices usable;
  Indices removed;
  Indices removed_rules;
  ARTESIAN_FIELDS(order, usable, removed, removed_rules)
};
Subproblems check(const PairProblem&, const MonotonePair&, const Stop&);

struct InnermostSwitch {
  static constexpr Theorem theorem{"innermost-switch", {plain_minimal_chains}};
};
Subproblems check(const PairProblem&, const InnermostSwitch&, const Stop&);

struct UsableRules {
  static constexpr Theorem theorem{"usable-rules", {minimal_innermost_chains}};
  Indices usable;
  ARTESIAN_FIELDS(usable)
};
Subproblems check(const PairProblem&, const UsableRules&, const Stop&);

enum class Refinement { instantiation, forward_instantiation, narrowing, rewriting, composition };
std::string_view word_for(Refinement kind);
struct PairPosition {
  std::size_t pair = 0;
  Position position{};
  ARTESIAN_FIELDS(pair, position)
};
struct PairRefinement {
  static constexpr Theorem theorem{"pair-refinement", {any_chains, minimal_innermost_chains}};
  Refinement kind = Refinement::instantiation;
  std::vector<PairPosition> targets;
  /// They follow the other pairs in the subproblem, in this order, and must cover the derived ones.
  std::vector<Rule> replacements;
  ARTESIAN_FIELDS(kind, targets, replacements)
};
Subproblems check(const PairProblem&, const PairRefinement&, const Stop&);

struct TerminatingArguments {
  static constexpr Theorem theorem{"terminating-arguments",
                                   {any_minimal_chains, minimal_innermost_chains}};
  std::vector<Argument> arguments;
  bool activate = false;
  ARTESIAN_FIELDS(arguments, activate)
};
Subproblems check(const PairProblem&, const TerminatingArguments&, const Stop&);

struct Flattening {
  static constexpr Theorem theorem{"flattening", {any_chains, minimal_innermost_chains}};
  std::vector<Term> patterns;
  ARTESIAN_FIELDS(patterns)
};
Subproblems check(const PairProblem&, const Flattening&, const Stop&);

using ForTermination =
    std::variant<NoRules, RuleRemoval, DependencyPairs, Uncurrying, Loop, AnyStrategy,
                 RedexLabelling, DependencyGraph, SubtermCriterion, SizeChange, ReductionPair,
                 PathOrderPair, GuardedPair, MonotonePair, InnermostSwitch, UsableRules,
                 PairRefinement, TerminatingArguments, Flattening>;

}  // namespace artesian::steps
