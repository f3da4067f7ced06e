// The steps for specifications. Each theorem is stated at the top of the file in this folder that
// has the step's name.
#pragma once

#include "checker/integers/steps.hpp"
#include "checker/productivity/periodic.hpp"
#include "checker/theorem.hpp"

namespace artesian::steps {

inline constexpr Features any_strong_specification = Feature::strong_productivity | Feature::sorts |
                                                     Feature::start_terms |
                                                     Feature::all_ground_terms;
inline constexpr Features any_weak_specification =
    Feature::weak_productivity | Feature::sorts | Feature::start_terms | Feature::all_ground_terms;
inline constexpr Features strong_from_start_terms =
    Feature::strong_productivity | Feature::sorts | Feature::start_terms;
inline constexpr Features weak_from_start_terms =
    Feature::weak_productivity | Feature::sorts | Feature::start_terms;

inline constexpr Features strong_with_integers = any_strong_specification | Feature::integers;
inline constexpr Features weak_with_integers = any_weak_specification | Feature::integers;
/// And any specification that could be one.
inline constexpr Features any_program =
    strong_from_start_terms | Feature::integers | Feature::programs;

struct Guardedness {
  static constexpr Theorem theorem{"guardedness", {any_strong_specification | Feature::programs}};
};
Subproblems check(const Specification&, const Guardedness&, const Stop&);

struct ContextSensitive {
  static constexpr Theorem theorem{"context-sensitive",
                                   {any_strong_specification | Feature::programs}};
  /// The active arguments of each symbol of the unfolded system.
  std::vector<Indices> replacement_map;
  ARTESIAN_FIELDS(replacement_map)
};
Subproblems check(const Specification&, const ContextSensitive&, const Stop&);

struct Reachability {
  static constexpr Theorem theorem{"reachability",
                                   {strong_with_integers | Feature::programs, weak_with_integers},
                                   Theorem::keeps_refutations};
  /// The start terms of each subproblem.
  std::vector<Indices> parts;
  ARTESIAN_FIELDS(parts)
};
Subproblems check(const Specification&, const Reachability&, const Stop&);

struct FlowAnalysis {
  static constexpr Theorem theorem{"flow-analysis",
                                   {any_program, weak_from_start_terms | Feature::integers},
                                   Theorem::keeps_refutations};
  Indices dropped;
  /// The sorts that get a new constant, which the added rules may define and use.
  Indices constants;
  std::vector<Rule> added;
  ARTESIAN_FIELDS(dropped, constants, added)
};
Subproblems check(const Specification&, const FlowAnalysis&, const Stop&);

struct FairRedexes {
  static constexpr Theorem theorem{"fair-redexes", {any_strong_specification | Feature::programs}};
  std::vector<Symbol> order;
  ARTESIAN_FIELDS(order)
};
Subproblems check(const Specification&, const FairRedexes&, const Stop&);

struct Exhaustion {
  static constexpr Theorem theorem{"exhaustion", {strong_from_start_terms | Feature::programs}};
};
Subproblems check(const Specification&, const Exhaustion&, const Stop&);

struct Demand {
  Symbol function = 0;
  /// How much of each argument is enough for k units of the result.
  std::vector<Periodic> arguments{};
  std::size_t stratum = 0;
  Periodic rank{};
  ARTESIAN_FIELDS(function, arguments, stratum, rank)
};
struct Summary {
  Symbol function = 0;
  /// The argument that it recurses on, if it does.
  std::size_t argument = 0;
  /// On the measures of its arguments, and then of its value.
  std::optional<Term> condition{};
  ARTESIAN_FIELDS(function, argument, condition)
};
struct Measuring {
  /// The integers are known to lie in the ranges of the flow analysis.
  bool uses_flow = false;
  std::vector<Summary> summaries{};
  ARTESIAN_FIELDS(uses_flow, summaries)
};
struct Counting {
  static constexpr Theorem theorem{"counting", {strong_with_integers | Feature::programs}};
  /// The constructor patterns that do not count as a unit.
  std::vector<Term> light;
  std::vector<Demand> demands;
  /// Projections under which the calls that keep their rank descend, one after the other.
  std::vector<std::vector<Argument>> descents;
  /// Data functions have demands too, in place of a proof that all data rules terminate.
  bool counts_data = false;
  /// What counted data leaves open becomes a problem on integers.
  std::optional<Measuring> measuring{};
  ARTESIAN_FIELDS(light, demands, descents, counts_data, measuring)
};
Subproblems check(const Specification&, const Counting&, const Stop&);

/// Forced steps on a term, and the result in terms of the new functions.
struct Residual {
  std::vector<Position> forced{};
  Term folded{};
  ARTESIAN_FIELDS(forced, folded)
};
struct Definition {
  Term term;
  std::vector<Position> forced{};
  Position focus{};
  /// One for each rule that may fire at the focus.
  std::vector<Residual> branches{};
  ARTESIAN_FIELDS(term, forced, focus, branches)
};
struct Specialization {
  static constexpr Theorem theorem{"specialization", {strong_with_integers | Feature::programs}};
  std::vector<Definition> definitions;
  std::vector<Residual> right_sides;
  std::vector<Residual> starts;
  ARTESIAN_FIELDS(definitions, right_sides, starts)
};
Subproblems check(const Specification&, const Specialization&, const Stop&);

struct Transition {
  Symbol constructor = 0;
  Indices arguments{};
  std::size_t result = 0;
  ARTESIAN_FIELDS(constructor, arguments, result)
};
struct DataAbstraction {
  static constexpr Theorem theorem{"data-abstraction",
                                   {any_strong_specification | Feature::programs}};
  std::vector<Transition> transitions;
  ARTESIAN_FIELDS(transitions)
};
Subproblems check(const Specification&, const DataAbstraction&, const Stop&);

struct IntegerAbstraction {
  static constexpr Theorem theorem{"integer-abstraction",
                                   {strong_with_integers | Feature::programs}};
};
Subproblems check(const Specification&, const IntegerAbstraction&, const Stop&);

struct SortCopy {
  Sort original = 0;
  bool finite = false;
  /// The copies that its fields have in place of the old sorts.
  Indices parts{};
  ARTESIAN_FIELDS(original, finite, parts)
};
struct Coercion {
  Sort from = 0;
  Sort to = 0;
  ARTESIAN_FIELDS(from, to)
};
struct FunctionCopy {
  Symbol original = 0;
  Indices argument_sorts{};
  Sort sort = 0;
  std::vector<Term> right_sides{};
  ARTESIAN_FIELDS(original, argument_sorts, sort, right_sides)
};
struct FiniteLists {
  static constexpr Theorem theorem{"finite-lists", {any_program}};
  std::vector<SortCopy> sorts;
  std::vector<Coercion> coercions;
  std::vector<FunctionCopy> functions;
  std::vector<Term> starts;
  ARTESIAN_FIELDS(sorts, coercions, functions, starts)
};
Subproblems check(const Specification&, const FiniteLists&, const Stop&);

/// Steps that give a term a constructor, and the argument to go on with.
struct Leg {
  std::vector<RewriteStep> steps{};
  std::size_t argument = 0;
  ARTESIAN_FIELDS(steps, argument)
};
struct DryRun {
  static constexpr Theorem theorem{"dry-run", {strong_with_integers, weak_with_integers}};
  Term start;
  std::vector<Leg> approach{};
  std::vector<RewriteStep> last_steps{};
  /// From then on these rules are never chosen, and `any` is always this literal.
  Indices avoided{};
  std::optional<Term> any{};
  /// Conditions that a call on integers never gets out of.
  std::optional<std::vector<StateTerm>> traps{};
  ARTESIAN_FIELDS(start, approach, last_steps, avoided, any, traps)
};
Refutation check(const Specification&, const DryRun&, const Stop&);

struct Evaluation {
  static constexpr Theorem theorem{"evaluation", {any_program}};
};
Subproblems check(const Specification&, const Evaluation&, const Stop&);

/// One node of an input: the rule that its generator takes, the value of `any` in that rule, and
/// the node for each constant in it.
struct InputNode {
  std::size_t rule = 0;
  std::optional<Term> any{};
  Indices parts{};
  ARTESIAN_FIELDS(rule, any, parts)
};
/// A call that the evaluation waits for, and that never gives a constructor.
struct DryCall {
  /// The steps that are made at the place, and then the number of the call among those waiting.
  std::size_t steps = 0;
  std::size_t waiting = 0;
  std::optional<std::vector<StateTerm>> traps{};
  ARTESIAN_FIELDS(steps, waiting, traps)
};
struct Breakdown {
  static constexpr Theorem theorem{"breakdown", {any_program}};
  std::size_t start = 0;
  /// The first ones are those for the arguments.
  std::vector<InputNode> inputs{};
  Position place{};
  /// Without one, the place needs its own value.
  std::optional<DryCall> dry{};
  ARTESIAN_FIELDS(start, inputs, place, dry)
};
Refutation check(const Specification&, const Breakdown&, const Stop&);

struct Stall {
  static constexpr Theorem theorem{"stall", {strong_with_integers, weak_with_integers}};
  Reduction approach;
  Position place;
  std::optional<Reduction> cycle;
  /// Rewrite rules on the cycle's variables that hold whenever the cycle starts.
  std::vector<Rule> invariants{};
  ARTESIAN_FIELDS(approach, place, cycle, invariants)
};
Refutation check(const Specification&, const Stall&, const Stop&);

struct Choice {
  static constexpr Theorem theorem{"choice", {weak_with_integers}};
  Indices kept;
  ARTESIAN_FIELDS(kept)
};
Subproblems check(const Specification&, const Choice&, const Stop&);

struct Unfolding {
  static constexpr Theorem theorem{"unfolding", {any_weak_specification}};
  /// For each rule, the steps that are made on its right side.
  std::vector<std::vector<RewriteStep>> steps;
  ARTESIAN_FIELDS(steps)
};
Subproblems check(const Specification&, const Unfolding&, const Stop&);

struct InevitableStall {
  static constexpr Theorem theorem{"inevitable-stall",
                                   {any_strong_specification, any_weak_specification}};
  Term start;
  std::vector<Term> barren;
  ARTESIAN_FIELDS(start, barren)
};
Refutation check(const Specification&, const InevitableStall&, const Stop&);

using ForProductivity =
    std::variant<Guardedness, ContextSensitive, Reachability, FlowAnalysis, FairRedexes, Exhaustion,
                 Counting, Specialization, DataAbstraction, IntegerAbstraction, FiniteLists, DryRun,
                 Stall, Choice, Unfolding, InevitableStall, Evaluation, Breakdown>;

}  // namespace artesian::steps
