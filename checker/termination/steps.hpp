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
inline constexpr Features any_innermost_system =
    Feature::innermost_rewriting | Feature::sorts | Feature::irregular_rules;
inline constexpr Features weak_rules = Feature::relative_rules | Feature::equations;
inline constexpr Features any_relative_system = any_mu_system | weak_rules;
inline constexpr Features any_conditional_system =
    Feature::full_rewriting | Feature::frozen_arguments | Feature::irregular_rules |
    Feature::equations | Feature::operational_conditions | Feature::plain_conditions;

struct NoRules {
  static constexpr Theorem theorem{
      "no-rules", {any_relative_system, any_outermost_system, any_innermost_system}};
};
Subproblems check(const System&, const NoRules&, const Stop&);

struct RuleRemoval {
  static constexpr Theorem theorem{
      "rule-removal", {any_relative_system}, Theorem::keeps_refutations};
  Interpretation order;
  Indices removed;
  ARTESIAN_FIELDS(order, removed)
};
Subproblems check(const System&, const RuleRemoval&, const Stop&);

struct DependencyPairs {
  static constexpr Theorem theorem{"dependency-pairs",
                                   {any_mu_system, Feature::innermost_rewriting | Feature::sorts}};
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
  static constexpr Theorem theorem{
      "loop",
      {any_relative_system, any_outermost_system, Feature::innermost_rewriting | Feature::sorts}};
  Reduction reduction;
  Position hole;
  ARTESIAN_FIELDS(reduction, hole)
};
Refutation check(const System&, const Loop&, const Stop&);

/// A sum of counters: a constant, and then the factor of each counter.
using Exponent = Indices;
struct PatternStep {
  Position position;
  /// With `counters`, the number of a lemma.
  std::size_t rule = 0;
  /// What the lemma's counters stand for.
  std::optional<std::vector<Exponent>> counters{};
  ARTESIAN_FIELDS(position, rule, counters)
};
/// The left side rewrites to the right side, by induction on one counter.
struct PatternLemma {
  Term lhs;
  Term rhs;
  std::size_t counter = 0;
  std::vector<PatternStep> base{};
  std::vector<PatternStep> step{};
  ARTESIAN_FIELDS(lhs, rhs, counter, base, step)
};
/// Its terms may hold towers (towers.hpp).
struct PatternLoop {
  static constexpr Theorem theorem{"pattern-loop",
                                   {Feature::full_rewriting | Feature::frozen_arguments}};
  std::vector<Term> contexts;
  std::size_t counters = 0;
  std::vector<PatternLemma> lemmas{};
  Term start{};
  std::vector<PatternStep> steps{};
  Position hole{};
  /// The counters with which the start comes back.
  std::vector<Exponent> next{};
  ARTESIAN_FIELDS(contexts, counters, lemmas, start, steps, hole, next)
};
Refutation check(const System&, const PatternLoop&, const Stop&);

/// A tree automaton, of whose states the first accepts.
struct RegularLanguage {
  static constexpr Theorem theorem{"regular-language",
                                   {Feature::full_rewriting | Feature::frozen_arguments}};
  struct Transition {
    Symbol symbol = 0;
    Indices arguments{};
    std::size_t state = 0;
    ARTESIAN_FIELDS(symbol, arguments, state)
  };
  std::size_t states = 0;
  std::vector<Transition> transitions{};
  /// The rules that the endless reduction keeps to.
  Indices rules{};
  /// A term that is accepted.
  Term start{};
  ARTESIAN_FIELDS(states, transitions, rules, start)
};
Refutation check(const System&, const RegularLanguage&, const Stop&);

struct Decoding {
  static constexpr Theorem theorem{
      "decoding", {Feature::full_rewriting}, Theorem::keeps_refutations};
  Symbol active = 0;
  Symbol mark = 0;
  Symbol proper = 0;
  Symbol ok = 0;
  Symbol top = 0;
  ARTESIAN_FIELDS(active, mark, proper, ok, top)
};
Subproblems check(const System&, const Decoding&, const Stop&);

struct Erasure {
  static constexpr Theorem theorem{"erasure", {Feature::full_rewriting}};
  struct Merger {
    Symbol symbol = 0;
    Symbol into = 0;
    ARTESIAN_FIELDS(symbol, into)
  };
  /// Unary symbols that give way to their argument.
  Indices erased;
  std::vector<Merger> merged{};
  ARTESIAN_FIELDS(erased, merged)
};
Subproblems check(const System&, const Erasure&, const Stop&);

struct AnyStrategy {
  static constexpr Theorem theorem{"any-strategy",
                                   {any_mu_system, any_outermost_system, any_innermost_system}};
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

struct AnyMap {
  static constexpr Theorem theorem{"any-map", {any_relative_system}};
};
Subproblems check(const System&, const AnyMap&, const Stop&);

// Relative rules, equations and conditions.

struct AllStrict {
  static constexpr Theorem theorem{"all-strict", {any_mu_system | Feature::relative_rules}};
};
Subproblems check(const System&, const AllStrict&, const Stop&);

struct SemanticLabelling {
  static constexpr Theorem theorem{"semantic-labelling",
                                   {Feature::full_rewriting | Feature::relative_rules},
                                   Theorem::keeps_refutations};
  struct Table {
    Symbol symbol = 0;
    /// For each tuple of arguments, of which the first changes fastest.
    Indices values{};
    ARTESIAN_FIELDS(symbol, values)
  };
  /// The values of the model are those below it.
  std::size_t size = 0;
  std::vector<Table> tables{};
  /// Its symbols are the entries of the tables, numbered in their order.
  Interpretation order{};
  Indices removed{};
  ARTESIAN_FIELDS(size, tables, order, removed)
};
Subproblems check(const System&, const SemanticLabelling&, const Stop&);

struct RelativePairs {
  static constexpr Theorem theorem{"relative-pairs",
                                   {Feature::full_rewriting | Feature::sorts | weak_rules}};
  /// As for DependencyPairs.
  std::vector<Rule> pairs;
  ARTESIAN_FIELDS(pairs)
};
Subproblems check(const System&, const RelativePairs&, const Stop&);

struct AcPairs {
  static constexpr Theorem theorem{"ac-pairs", {any_mu_system | Feature::equations}};
  /// As for DependencyPairs.
  std::vector<Rule> pairs;
  ARTESIAN_FIELDS(pairs)
};
Subproblems check(const System&, const AcPairs&, const Stop&);

struct Unravelling {
  static constexpr Theorem theorem{"unravelling", {any_conditional_system}};
  /// The rules that just lose their conditions.
  Indices dropped;
  ARTESIAN_FIELDS(dropped)
};
Subproblems check(const System&, const Unravelling&, const Stop&);

struct ConditionalLoop {
  static constexpr Theorem theorem{"conditional-loop", {any_conditional_system}};
  /// Of the unravelled system.
  Loop loop;
  ARTESIAN_FIELDS(loop)
};
Refutation check(const System&, const ConditionalLoop&, const Stop&);

// Strings: systems whose symbols are all unary.

inline constexpr Features any_string_system =
    Feature::full_rewriting | Feature::irregular_rules | Feature::relative_rules;

struct Reversal {
  static constexpr Theorem theorem{"reversal", {any_string_system}};
};
Subproblems check(const System&, const Reversal&, const Stop&);

struct RootLabelling {
  static constexpr Theorem theorem{"root-labelling", {any_string_system}};
};
Subproblems check(const System&, const RootLabelling&, const Stop&);

/// An automaton, as match_automaton.hpp builds it.
struct MatchBounds {
  static constexpr Theorem theorem{"match-bounds", {Feature::full_rewriting}};
  struct Copy {
    std::size_t rule = 0;
    std::size_t height = 0;
    ARTESIAN_FIELDS(rule, height)
  };
  std::vector<Copy> copies;
  /// The ε-transitions: two states for each.
  Indices links{};
  ARTESIAN_FIELDS(copies, links)
};
Subproblems check(const System&, const MatchBounds&, const Stop&);

// Finiteness of chains.

inline constexpr Features plain_minimal_chains =
    Feature::full_rewriting | Feature::minimal_chains | Feature::waking_chains;
inline constexpr Features any_minimal_chains = plain_minimal_chains | Feature::frozen_arguments |
                                               Feature::irregular_rules | Feature::irregular_pairs;
inline constexpr Features any_chains = any_minimal_chains | Feature::arbitrary_chains;
inline constexpr Features relative_minimal_chains = any_minimal_chains | weak_rules;
inline constexpr Features relative_chains = any_chains | weak_rules;
inline constexpr Features minimal_innermost_chains =
    Feature::innermost_chains | Feature::minimal_chains | Feature::waking_chains;

struct DependencyGraph {
  static constexpr Theorem theorem{"dependency-graph", {relative_chains, minimal_innermost_chains}};
  std::vector<Indices> components;
  ARTESIAN_FIELDS(components)
};
Subproblems check(const PairProblem&, const DependencyGraph&, const Stop&);

struct SubtermCriterion {
  static constexpr Theorem theorem{"subterm-criterion",
                                   {relative_minimal_chains, minimal_innermost_chains}};
  std::vector<Argument> projection;
  Indices removed;
  ARTESIAN_FIELDS(projection, removed)
};
Subproblems check(const PairProblem&, const SubtermCriterion&, const Stop&);

struct SizeChange {
  static constexpr Theorem theorem{"size-change",
                                   {relative_minimal_chains, minimal_innermost_chains}};
};
Subproblems check(const PairProblem&, const SizeChange&, const Stop&);

struct ReductionPair {
  static constexpr Theorem theorem{"reduction-pair", {relative_chains, minimal_innermost_chains}};
  Interpretation order;
  Indices usable;
  Indices removed;
  ARTESIAN_FIELDS(order, usable, removed)
};
Subproblems check(const PairProblem&, const ReductionPair&, const Stop&);

struct PathOrderPair {
  static constexpr Theorem theorem{"path-order", {relative_chains, minimal_innermost_chains}};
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
                                   {relative_chains, minimal_innermost_chains}};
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
  static constexpr Theorem theorem{"pair-refinement",
                                   {any_chains, minimal_innermost_chains,
                                    plain_minimal_chains | Feature::arbitrary_chains | weak_rules}};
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

struct Sizes {
  static constexpr Theorem theorem{"sizes", {minimal_innermost_chains}};
  /// Of a normal form with this root: the constant, and so many times the size of each argument.
  /// That of any other is 0.
  struct Size {
    Symbol symbol = 0;
    std::size_t constant = 0;
    Indices factors{};
    ARTESIAN_FIELDS(symbol, constant, factors)
  };
  /// Variables 2i and 2i + 1 are the size and the answer of argument i; the value comes last.
  struct Summary {
    Symbol function = 0;
    Term condition{};
    ARTESIAN_FIELDS(function, condition)
  };
  std::vector<Size> sizes;
  /// The *answer* of a normal form is the place of its root here, from 1, or else 0.
  Indices answers{};
  std::vector<Summary> summaries{};
  /// Each cycle of the graph passes one of these pairs.
  Indices entries{};
  /// Arguments of pairs that are not measured.
  std::vector<Argument> ignored{};
  ARTESIAN_FIELDS(sizes, answers, summaries, entries, ignored)
};
Subproblems check(const PairProblem&, const Sizes&, const Stop&);

using ForTermination =
    std::variant<NoRules, RuleRemoval, DependencyPairs, Uncurrying, Loop, AnyStrategy,
                 RedexLabelling, DependencyGraph, SubtermCriterion, SizeChange, ReductionPair,
                 PathOrderPair, GuardedPair, MonotonePair, InnermostSwitch, UsableRules,
                 PairRefinement, TerminatingArguments, Flattening, PatternLoop, RegularLanguage,
                 Decoding, Erasure, Sizes, AnyMap, AllStrict, RelativePairs, AcPairs, Unravelling,
                 ConditionalLoop, Reversal, RootLabelling, MatchBounds, SemanticLabelling>;

}  // namespace artesian::steps
