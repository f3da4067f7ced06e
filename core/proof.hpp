// Proofs as plain data. A step holds a witness and nothing else: the checker derives its
// subproblems. The theorem behind each step opens the file in checker/ that is named after it.
#pragma once

#include <string_view>
#include <variant>

#include "core/orders.hpp"
#include "core/rule.hpp"

namespace artesian {

struct Argument {
  Symbol symbol = 0;
  std::size_t index = 0;
  friend auto operator<=>(const Argument&, const Argument&) = default;
};

/// A function from 1, 2, ... to the naturals. After `values` it goes on as
/// f(k) = f(k - period) + increment. Without values it is ∞.
struct Periodic {
  Indices values{};
  std::size_t period = 1;
  std::size_t increment = 0;
};

namespace steps {

// Termination of a system.

struct NoRules {
  static constexpr std::string_view name = "no-rules";
};
struct RuleRemoval {
  static constexpr std::string_view name = "rule-removal";
  Interpretation order;
  Indices removed;
};
struct DependencyPairs {
  static constexpr std::string_view name = "dependency-pairs";
  std::vector<Rule> pairs;
};
struct Uncurrying {
  static constexpr std::string_view name = "uncurrying";
  Symbol application = 0;
};
struct Loop {
  static constexpr std::string_view name = "loop";
  Reduction reduction;
  Position hole;
};
struct AnyStrategy {
  static constexpr std::string_view name = "any-strategy";
};
enum class Labels { minimal, maximal, dynamic };
struct RedexLabelling {
  static constexpr std::string_view name = "redex-labelling";
  Labels labels = Labels::minimal;
};

// Finiteness of chains.

struct DependencyGraph {
  static constexpr std::string_view name = "dependency-graph";
  std::vector<Indices> components;
};
struct SubtermCriterion {
  static constexpr std::string_view name = "subterm-criterion";
  std::vector<Argument> projection;
  Indices removed;
};
struct SizeChange {
  static constexpr std::string_view name = "size-change";
};
template <class Order>
struct OrderedPairs {
  Order order;
  Indices usable;
  Indices removed;
};
struct ReductionPair : OrderedPairs<Interpretation> {
  static constexpr std::string_view name = "reduction-pair";
};
struct PathOrderPair : OrderedPairs<PathOrder> {
  static constexpr std::string_view name = "path-order";
};
struct GuardedPair {
  static constexpr std::string_view name = "guarded-interpretation";
  GuardedInterpretation order;
  Indices removed;
};
struct MonotonePair : OrderedPairs<Interpretation> {
  static constexpr std::string_view name = "monotone-reduction-pair";
  Indices removed_rules;
};
struct InnermostSwitch {
  static constexpr std::string_view name = "innermost-switch";
};
struct UsableRules {
  static constexpr std::string_view name = "usable-rules";
  Indices usable;
};
enum class Refinement { instantiation, forward_instantiation, narrowing, rewriting, composition };
struct PairPosition {
  std::size_t pair = 0;
  Position position{};
};
struct PairRefinement {
  static constexpr std::string_view name = "pair-refinement";
  Refinement kind = Refinement::instantiation;
  std::vector<PairPosition> targets;
  /// The pairs that take the targets' place.
  std::vector<Rule> replacements;
};
struct TerminatingArguments {
  static constexpr std::string_view name = "terminating-arguments";
  std::vector<Argument> arguments;
  bool activate = false;
};
struct Flattening {
  static constexpr std::string_view name = "flattening";
  std::vector<Term> patterns;
};

// Productivity of a specification.

struct Guardedness {
  static constexpr std::string_view name = "guardedness";
};
struct ContextSensitive {
  static constexpr std::string_view name = "context-sensitive";
  /// The active arguments of each symbol of the unfolded system.
  std::vector<Indices> replacement_map;
};
struct Reachability {
  static constexpr std::string_view name = "reachability";
  /// The start terms of each subproblem.
  std::vector<Indices> parts;
};
struct FlowAnalysis {
  static constexpr std::string_view name = "flow-analysis";
  Indices dropped;
  /// The sorts that get a new constant, which the added rules may define and use.
  Indices constants;
  std::vector<Rule> added;
};
struct FairRedexes {
  static constexpr std::string_view name = "fair-redexes";
  std::vector<Symbol> order;
};
struct Demand {
  Symbol function = 0;
  /// How much of each argument is enough for k units of the result.
  std::vector<Periodic> arguments{};
  std::size_t stratum = 0;
  Periodic rank{};
};
struct Counting {
  static constexpr std::string_view name = "counting";
  /// The constructor patterns that do not count as a unit.
  std::vector<Term> light;
  std::vector<Demand> demands;
  /// Projections under which the calls that keep their rank descend, one after the other.
  std::vector<std::vector<Argument>> descents;
  /// Data functions have demands too, in place of a proof that all data rules terminate.
  bool counts_data = false;
};
/// Forced steps on a term, and the result in terms of the new functions.
struct Residual {
  std::vector<Position> forced{};
  Term folded{};
};
struct Definition {
  Term term;
  std::vector<Position> forced{};
  Position focus{};
  /// One for each rule that may fire at the focus.
  std::vector<Residual> branches{};
};
struct Specialization {
  static constexpr std::string_view name = "specialization";
  std::vector<Definition> definitions;
  std::vector<Residual> right_sides;
  std::vector<Residual> starts;
};
struct Transition {
  Symbol constructor = 0;
  Indices arguments{};
  std::size_t result = 0;
};
struct DataAbstraction {
  static constexpr std::string_view name = "data-abstraction";
  std::vector<Transition> transitions;
};
struct Stall {
  static constexpr std::string_view name = "stall";
  Reduction approach;
  Position place;
  std::optional<Reduction> cycle;
  /// Rewrite rules on the cycle's variables that hold whenever the cycle starts.
  std::vector<Rule> invariants{};
};
struct Choice {
  static constexpr std::string_view name = "choice";
  Indices kept;
};
struct InevitableStall {
  static constexpr std::string_view name = "inevitable-stall";
  Term start;
  std::vector<Term> barren;
};

// Stabilization of a circuit.

struct LoopGroups {
  static constexpr std::string_view name = "loop-groups";
  /// For each group of loops, the wires before it that are taken to be arbitrary.
  std::vector<Indices> cuts;
};
struct Oscillation {
  static constexpr std::string_view name = "oscillation";
  /// The inputs and feedback wires that start at 1.
  Indices high;
  Indices changes;
};

}  // namespace steps

using Step = std::variant<
    steps::NoRules, steps::RuleRemoval, steps::DependencyPairs, steps::Uncurrying, steps::Loop,
    steps::AnyStrategy, steps::RedexLabelling, steps::DependencyGraph, steps::SubtermCriterion,
    steps::SizeChange, steps::ReductionPair, steps::PathOrderPair, steps::GuardedPair,
    steps::MonotonePair, steps::InnermostSwitch, steps::UsableRules, steps::PairRefinement,
    steps::TerminatingArguments, steps::Flattening, steps::Guardedness, steps::ContextSensitive,
    steps::Reachability, steps::FlowAnalysis, steps::FairRedexes, steps::Counting,
    steps::Specialization, steps::DataAbstraction, steps::Stall, steps::Choice,
    steps::InevitableStall, steps::LoopGroups, steps::Oscillation>;
using StepPointer = std::shared_ptr<const Step>;

inline std::string_view name_of(const Step& step) {
  return std::visit([](const auto& s) { return s.name; }, step);
}

/// A step with a proof for each subproblem. Where the step is null the problem is left open.
struct Proof {
  StepPointer step{};
  std::vector<Proof> subproofs{};
};

}  // namespace artesian
