// Everything that decides what is tried, and when. A cost is roughly the milliseconds that a
// technique takes on a problem of middling size, raised where it seldom succeeds.
#include "prover/strategy.hpp"

#include "checker/productivity/flow.hpp"
#include "checker/termination/strings.hpp"
#include "prover/circuits/loop_groups.hpp"
#include "prover/circuits/restless_wires.hpp"
#include "prover/integers/case_split.hpp"
#include "prover/productivity/counting.hpp"
#include "prover/productivity/specialization.hpp"
#include "prover/productivity/stall.hpp"
#include "prover/termination/loop.hpp"
#include "prover/termination/reduction_pair.hpp"

namespace artesian {

// The searches that only the strategy calls. Each is in the file that has its step's name.
template <class Witness, class Problem, class... Parameters>
using Search = Found<Witness>(const Problem&, Attempt&, Parameters...);

Search<steps::RuleRemoval, System, PolynomialShape> find_rule_removal;
Search<steps::RuleRemoval, System> find_weights;
Search<steps::SemanticLabelling, System, PolynomialShape> find_semantic_labelling;
Search<steps::Loop, System> find_string_loop;
Search<steps::MatchBounds, System> find_match_bounds;
Search<steps::AnyMap, System> find_any_map;
Search<steps::RelativePairs, System> find_relative_pairs;
Search<steps::AcPairs, System> find_ac_pairs;
Search<steps::Unravelling, System> find_unravelling;
Search<steps::ConditionalLoop, System, Extension, std::size_t> find_conditional_loop;
Search<steps::Uncurrying, System> find_uncurrying;
Search<steps::RegularLanguage, System> find_regular_language;
Search<steps::Decoding, System> find_decoding;
Search<steps::Erasure, System> find_erasure;
Search<steps::PatternLoop, PairProblem> find_pattern_loop;
Search<steps::Sizes, PairProblem, bool> find_sizes;
Search<steps::DependencyPairs, System> find_dependency_pairs;
Search<steps::DependencyGraph, PairProblem> find_dependency_graph;
Search<steps::SubtermCriterion, PairProblem> find_subterm_criterion;
Search<steps::UsableRules, PairProblem> find_usable_rules;
Search<steps::TerminatingArguments, PairProblem> find_terminating_arguments, find_activation;
Search<steps::Flattening, PairProblem> find_flattening;
Search<steps::PairRefinement, PairProblem> find_waking_refinement;
Search<steps::PairRefinement, PairProblem, steps::Refinement, std::size_t> find_refinement;
Search<steps::Reachability, Specification> find_reachability;
Search<steps::FlowAnalysis, Specification, Flow::Callers> find_flow_analysis;
Search<steps::ContextSensitive, Specification> find_context_sensitive;
Search<steps::FairRedexes, Specification> find_fair_redexes;
Search<steps::Exhaustion, Specification> find_exhaustion;
Search<steps::FiniteLists, Specification> find_finite_lists;
Search<steps::DryRun, Specification> find_dry_run;
Search<steps::Evaluation, Specification> find_evaluation;
Search<steps::Breakdown, Specification> find_breakdown;
Search<steps::DataAbstraction, Specification> find_data_abstraction;
Search<steps::Choice, Specification> find_choices;
Search<steps::Unfolding, Specification> find_unfolding;
Search<steps::InevitableStall, Specification> find_inevitable_stall;
Search<steps::Invariants, IntegerProblem> find_invariants;
Search<steps::TransitionGraph, IntegerProblem> find_transition_graph;
Search<steps::RankingFunction, IntegerProblem> find_guard_rank;
Search<steps::RankingFunction, IntegerProblem, bool> find_linear_rank;
Search<steps::BoundedChanges, Circuit> find_bounded_changes;
Search<steps::WireRanking, Circuit> find_wire_ranking;
Search<steps::AllStates, Circuit> find_all_states;
Search<steps::Oscillation, Circuit> find_oscillation;
Search<steps::TimedRun, Circuit> find_waveform_among_all_states, find_waveform_by_simulation,
    find_bounded_cycle;

namespace {

using steps::Refinement;

template <class Witness, class Problem, class... Parameters>
Technique use(std::size_t cost, Search<Witness, Problem, Parameters...>* search,
              std::type_identity_t<Parameters>... parameters) {
  return {Witness::theorem.name, cost,
          [=](const Question& question, Attempt& attempt) {
            std::vector<Step> proposed;
            for (Witness& found : search(std::get<Problem>(question), attempt, parameters...)) {
              proposed.emplace_back(std::move(found));
            }
            return proposed;
          },
          &Witness::theorem};
}

/// A step that has no witness to look for.
Technique propose(std::size_t cost, const Step& step) {
  return Technique{name_of(step), cost,
                   [step](const Question&, Attempt&) { return std::vector{step}; },
                   &theorem_of(step)}
      .guess();
}

/// Which data gets evaluated depends on a budget, so the search and the checker may differ.
Technique specialize(std::size_t cost, Naming naming, std::size_t generations) {
  return use(cost, find_specialization, naming, generations).guess().obscure().at_most(1);
}

std::vector<Technique> for_systems() {
  return {
      propose(0, steps::NoRules{}),
      use(5, find_loop, Extension::lazy, 300).for_input().up_to_effort(1),
      use(90, find_regular_language).for_input().up_to_effort(16),
      use(0, find_decoding),
      use(0, find_dependency_pairs).guess().alternative(),
      use(8, find_erasure).obscure().at_most(1),
      use(2, find_uncurrying).guess().obscure().at_most(1),
      use(60, find_rule_removal, {.coefficient_bits = 2, .constant_bits = 3})
          .alternative()
          .up_to_effort(4),
  };
}

std::vector<Technique> for_string_systems() {
  std::vector<Technique> list = for_systems();
  list.insert(list.end(), {
                              use(7, find_weights).as("weights").up_to_effort(16),
                              use(9, find_string_loop).as("closures").for_input().up_to_effort(64),
                              use(6, find_match_bounds).up_to_effort(256),
                              propose(8, steps::Reversal{}).obscure().at_most(1),
                              propose(40, steps::RootLabelling{}).obscure().at_most(1),
                          });
  return list;
}

std::vector<Technique> for_innermost_systems() {
  return {
      propose(0, steps::NoRules{}),
      use(0, find_dependency_pairs).guess().alternative(),
      use(5, find_loop, Extension::forward, 300).for_input().up_to_effort(4),
      propose(1, steps::AnyStrategy{}).obscure(),
  };
}

std::vector<Technique> for_relative_systems() {
  return {
      propose(0, steps::NoRules{}),
      use(0, find_ac_pairs).guess().alternative(),
      use(0, find_relative_pairs).guess().alternative(),
      use(4, find_loop, Extension::backward, 300).for_input(),
      use(8, find_loop, Extension::lazy, 600).for_input(),
      use(16, find_loop, Extension::variables, 1000).for_input(),
      use(7, find_weights).as("weights").up_to_effort(16),
      use(12, find_rule_removal, {.coefficient_bits = 2, .constant_bits = 3}),
      use(30, find_rule_removal,
          {.dimension = 2, .coefficient_bits = 2, .constant_bits = 2, .width = 4})
          .as("monotone-matrices"),
      use(60, find_rule_removal, {.dimension = 3, .constant_bits = 1, .width = 3})
          .as("monotone-matrices"),
      use(70, find_rule_removal,
          {.coefficient_bits = 2, .constant_bits = 2, .width = 6, .products = true})
          .as("monotone-products"),
      use(120, find_rule_removal, {.dimension = 4, .constant_bits = 1, .width = 3})
          .as("monotone-matrices"),
      use(300, find_rule_removal, {.dimension = 5, .constant_bits = 1, .width = 2})
          .as("monotone-matrices"),
      use(28, find_semantic_labelling, {.constant_bits = 2, .width = 4}).as("labelled-weights"),
      use(50, find_semantic_labelling, {.dimension = 2, .constant_bits = 1, .width = 2})
          .as("labelled-matrices"),
      use(150, find_semantic_labelling,
          {.dimension = 2, .coefficient_bits = 2, .constant_bits = 2, .width = 4})
          .as("labelled-matrices"),
      propose(20, steps::AllStrict{}).obscure(),
      use(10, find_any_map).obscure(),
      propose(20, steps::Reversal{}).obscure().at_most(1),
      propose(25, steps::RootLabelling{}).obscure().at_most(1),
  };
}

std::vector<Technique> for_conditional_systems() {
  return {
      use(0, find_unravelling).alternative(),
      use(2, find_conditional_loop, Extension::lazy, 300).for_input(),
      use(10, find_conditional_loop, Extension::forward, 1000).for_input(),
      use(12, find_conditional_loop, Extension::backward, 1000).for_input(),
  };
}

std::vector<Technique> for_outermost_systems() {
  using enum steps::Labels;
  return {
      use(1, find_loop, Extension::lazy, 500).for_input(),
      use(2, find_loop, Extension::forward, 1000).for_input(),
      use(3, find_loop, Extension::backward, 1000).for_input(),
      use(4, find_loop, Extension::variables, 1000).for_input(),
      propose(3, steps::AnyStrategy{}).alternative(),
      propose(4, steps::RedexLabelling{minimal}).inflating(),
      propose(8, steps::RedexLabelling{maximal}).inflating(),
      propose(60, steps::RedexLabelling{dynamic}).inflating(),
  };
}

std::vector<Technique> for_pairs() {
  const PolynomialShape linear{};
  const PolynomialShape doubling{.coefficient_bits = 2, .constant_bits = 2};
  const PolynomialShape negative{.negative_constants = true};
  const PolynomialShape halves{
      .coefficient_bits = 3, .halvings = 1, .constant_bits = 2, .width = 4};
  const PolynomialShape products{
      .coefficient_bits = 2, .constant_bits = 2, .width = 5, .products = true};
  const PolynomialShape matrix2{.dimension = 2, .constant_bits = 1, .width = 3};
  const PolynomialShape wide2{
      .dimension = 2, .coefficient_bits = 2, .constant_bits = 2, .width = 4};
  const PolynomialShape matrix3{.dimension = 3, .constant_bits = 1, .width = 2};
  const PolynomialShape matrix4{.dimension = 4, .constant_bits = 1, .width = 2};
  return {
      use(0, find_dependency_graph),
      use(0, find_subterm_criterion),
      use(0, find_terminating_arguments),
      use(0, find_waking_refinement).as("waking").at_most(12),
      use(0, find_flattening).at_most(2),
      propose(0, steps::SizeChange{}),
      propose(0, steps::InnermostSwitch{}),
      use(0, find_usable_rules),
      use(8, find_loop_among, Extension::lazy, 300).up_to_effort(1),
      use(10, find_polynomial_pair, linear).as("linear-polynomials"),
      use(11, find_activation).as("activation"),
      use(14, find_refinement, Refinement::rewriting, 0).as("rewriting").at_most(20),
      use(15, find_monotone_pair, linear).as("monotone-polynomials"),
      use(13, find_sizes, false).guess().obscure(),
      use(48, find_sizes, true).as("total-sizes").guess().obscure(),
      use(26, find_pattern_loop).up_to_effort(16),
      use(20, find_arctic_pair, {.largest_entry = 3, .largest_value = 7}).as("max-plus"),
      use(22, find_polynomial_pair, negative).as("negative-constants"),
      use(25, find_path_order, Weights::none).as("lexicographic-path-order"),
      use(28, find_polynomial_pair, doubling).as("linear-polynomials"),
      use(30, find_polynomial_pair, matrix2).as("matrices"),
      use(32, find_monotone_pair, doubling).as("monotone-polynomials"),
      use(35, find_loop_among, Extension::lazy, 6000),
      use(38, find_guarded_pair),
      use(45, find_path_order, Weights::max).as("weighted-path-order"),
      use(50, find_polynomial_pair, halves).as("rational-polynomials"),
      use(52, find_refinement, Refinement::instantiation, 0).as("instantiation").at_most(4),
      use(53, find_refinement, Refinement::narrowing, 0).as("narrowing").at_most(8),
      use(54, find_loop_among, Extension::forward, 6000),
      use(55, find_loop_among, Extension::backward, 6000),
      use(60, find_arctic_pair, {.dimension = 2, .largest_entry = 2, .largest_value = 4})
          .as("arctic-matrices"),
      use(65, find_path_order, Weights::sum).as("weighted-path-order"),
      use(70, find_loop_among, Extension::variables, 6000),
      use(80, find_polynomial_pair, matrix3).as("matrices"),
      use(100, find_polynomial_pair, products).as("polynomial-products"),
      use(110, find_path_order, Weights::mixed).as("weighted-path-order"),
      use(120, find_refinement, Refinement::narrowing, 10).as("narrowing").at_most(8).obscure(),
      use(130, find_refinement, Refinement::instantiation, 6)
          .as("instantiation")
          .at_most(4)
          .obscure(),
      use(140, find_refinement, Refinement::forward_instantiation, 6)
          .as("forward-instantiation")
          .at_most(2)
          .obscure(),
      use(150, find_polynomial_pair, wide2).as("matrices"),
      use(160, find_arctic_pair, {.dimension = 3, .largest_entry = 1, .largest_value = 3})
          .as("arctic-matrices"),
      use(300, find_polynomial_pair, matrix4).as("matrices"),
  };
}

std::vector<Technique> for_relative_pairs() {
  std::vector<Technique> list = for_pairs();
  const Features features = Feature::relative_rules | Feature::minimal_chains;
  std::erase_if(list, [&](const Technique& technique) {
    return !covers(*technique.theorem, features) || technique.is_called("waking");
  });
  // Distributivity needs products, and few bits keep them within reach of a large system.
  list.push_back(use(40, find_polynomial_pair,
                     {.constant_bits = 2, .width = 4, .products = true, .widest_product = 4})
                     .as("polynomial-products"));
  return list;
}

constexpr std::size_t any = ~std::size_t{0};

std::vector<Technique> for_specifications() {
  return {
      use(0, find_reachability),
      propose(0, steps::Guardedness{}).alternative(),
      use(0, find_context_sensitive).explained().alternative(),
      use(1, find_counting, DataIs::terminating).alternative(),
      use(3, find_counting, DataIs::counted).alternative(),
      use(5, find_counting, DataIs::measured).as("measures").obscure(),
      use(2, find_fair_redexes).guess().alternative(),
      use(1, find_flow_analysis, Flow::together).alternative().at_most(2),
      use(2, find_stall).for_input(),
      use(6, find_dry_run).for_input().up_to_effort(64),
      use(3, find_exhaustion).guess(),
      use(5, find_finite_lists).guess().obscure().at_most(1),
      specialize(2, Naming::explore, any),
      specialize(4, Naming::unroll, 1),
      specialize(5, Naming::known_arguments, any),
      specialize(6, Naming::unroll, 2),
      use(7, find_data_abstraction).obscure().at_most(1),
      specialize(8, Naming::fuse, 6),
      specialize(4, Naming::fields, 12).as("fields"),
      specialize(9, Naming::tests, 1).as("tests"),
      specialize(7, Naming::branches, 4).as("tests"),
      specialize(20, Naming::tests, 4).as("tests"),
      specialize(25, Naming::pipelines, 8),
      specialize(40, Naming::unroll, 4),
  };
}

std::vector<Technique> for_integer_specifications() {
  return {
      use(0, find_reachability),
      use(2, find_counting, DataIs::measured).as("measures").alternative(),
      propose(1, steps::IntegerAbstraction{}).obscure(),
      use(2, find_stall).for_input(),
      use(3, find_dry_run).for_input().up_to_effort(256),
      use(3, find_flow_analysis, Flow::apart).alternative().at_most(2),
      use(4, find_finite_lists).guess().obscure().at_most(1),
      specialize(4, Naming::fields, 12).as("fields"),
      specialize(4, Naming::fuse, 6),
      specialize(5, Naming::tests, 1).as("tests"),
      specialize(6, Naming::pipelines, 8),
      specialize(7, Naming::unroll, 1),
      specialize(8, Naming::explore, any),
      specialize(9, Naming::known_arguments, 8),
      specialize(5, Naming::branches, 4).as("tests"),
      specialize(12, Naming::tests, 4).as("tests"),
      specialize(30, Naming::unroll, 4),
      use(10, find_evaluation).for_input().up_to_effort(16),
  };
}

// Only `breakdown` refutes a program, since the other witnesses choose anew in each copy.
std::vector<Technique> for_programs() {
  std::vector<Technique> list = for_integer_specifications();
  std::erase_if(list, [](const Technique& technique) { return technique.is_for_input; });
  list.push_back(use(1, find_breakdown).for_input().up_to_effort(64));
  list.push_back(use(1, find_evaluation).for_input().up_to_effort(64));
  return list;
}

std::vector<Technique> for_weak_specifications() {
  return {
      use(1, find_choices).alternative(),
      use(3, find_stall).for_input(),
      use(5, find_inevitable_stall).for_input(),
      use(6, find_unfolding).obscure().at_most(1),
      use(8, find_dry_run).for_input().up_to_effort(64),
  };
}

std::vector<Technique> for_weak_integer_specifications() {
  return {
      use(1, find_choices).alternative(),
      use(3, find_stall).for_input(),
      use(4, find_dry_run).for_input().up_to_effort(256),
  };
}

// These costs are low, since a problem that has come this far is nearly solved.
std::vector<Technique> for_runs_from_start() {
  return {
      use(0, find_transition_graph).alternative(),
      use(2, find_invariants).guess().alternative(),
  };
}

std::vector<Technique> for_runs() {
  return {
      use(0, find_transition_graph),
      use(0, find_guard_rank).as("guard-ranks"),
      use(1, find_linear_rank, true).as("linear-ranks"),
      use(3, find_case_split, SplitBy::signs).as("signs").guess().obscure().at_most(1),
      use(4, find_case_split, SplitBy::residues).as("residues").guess().obscure().at_most(1),
      use(2, find_case_split, SplitBy::values).as("values").guess().obscure().at_most(1),
      use(6, find_linear_rank, false).as("phases").obscure().at_most(3),
  };
}

std::vector<Technique> for_circuits() {
  return {
      use(0, find_false_loops).at_most(1),
      use(0, find_loop_groups).at_most(1),
      use(1, find_oscillation).for_input(),
      use(1, find_monotone_loops).up_to_effort(256),
      use(2, find_waveform_among_all_states).as("all-runs").for_input().up_to_effort(256),
      use(2, find_all_states).explained().up_to_effort(256),
      use(3, find_waveform_by_simulation).as("simulation").for_input().up_to_effort(256),
      use(4, find_wire_ranking).up_to_effort(64),
      use(5, find_bounded_cycle).as("bounded-cycle").for_input().up_to_effort(64),
      use(6, find_bounded_changes).up_to_effort(64),
  };
}

Strategy::List list_for(const System& system) {
  switch (system.strategy) {
    case Rewriting::full:
      if (system.rules.has_conditions()) return Strategy::conditional_systems;
      if (!system.rules.are_all_strict()) return Strategy::relative_systems;
      return !system.rules.empty() && covers(steps::MatchBounds::theorem, features_of(system)) &&
                     are_string_rules(system.rules)
                 ? Strategy::string_systems
                 : Strategy::systems;
    case Rewriting::outermost:
      return Strategy::outermost_systems;
    case Rewriting::innermost:
      return Strategy::innermost_systems;
  }
  ARTESIAN_UNREACHABLE();
}

Strategy::List list_for(const Specification& specification) {
  const bool integers = specification.signature->integers;
  switch (specification.property) {
    case Productivity::strong:
      if (integers && specification.is_program) return Strategy::programs;
      return integers ? Strategy::integer_specifications : Strategy::specifications;
    case Productivity::weak:
      return integers ? Strategy::weak_integer_specifications : Strategy::weak_specifications;
  }
  ARTESIAN_UNREACHABLE();
}

Strategy::List list_for(const PairProblem& problem) {
  const bool is_plain =
      problem.rules.are_all_strict() && std::ranges::all_of(problem.pairs, &Rule::is_strict);
  return is_plain ? Strategy::pairs : Strategy::relative_pairs;
}
Strategy::List list_for(const IntegerProblem& problem) {
  return problem.approaches ? Strategy::runs_from_start : Strategy::runs;
}
Strategy::List list_for(const Circuit& /*circuit*/) { return Strategy::circuits; }

}  // namespace

Strategy default_strategy() {
  Strategy strategy;
  strategy.lists[Strategy::systems] = for_systems();
  strategy.lists[Strategy::outermost_systems] = for_outermost_systems();
  strategy.lists[Strategy::string_systems] = for_string_systems();
  strategy.lists[Strategy::innermost_systems] = for_innermost_systems();
  strategy.lists[Strategy::relative_systems] = for_relative_systems();
  strategy.lists[Strategy::conditional_systems] = for_conditional_systems();
  strategy.lists[Strategy::pairs] = for_pairs();
  strategy.lists[Strategy::relative_pairs] = for_relative_pairs();
  strategy.lists[Strategy::specifications] = for_specifications();
  strategy.lists[Strategy::programs] = for_programs();
  strategy.lists[Strategy::weak_specifications] = for_weak_specifications();
  strategy.lists[Strategy::integer_specifications] = for_integer_specifications();
  strategy.lists[Strategy::weak_integer_specifications] = for_weak_integer_specifications();
  strategy.lists[Strategy::runs_from_start] = for_runs_from_start();
  strategy.lists[Strategy::runs] = for_runs();
  strategy.lists[Strategy::circuits] = for_circuits();
  return strategy;
}

const std::vector<Technique>& Strategy::for_question(const Question& question) const {
  return lists[std::visit([](const auto& problem) { return list_for(problem); }, question)];
}

std::set<std::string_view> Strategy::names() const {
  std::set<std::string_view> result;
  for (const std::vector<Technique>& list : lists) {
    for (const Technique& technique : list) result.insert({technique.name, technique.variant});
  }
  result.erase("");
  return result;
}

void Strategy::remove(std::string_view name) {
  for (std::vector<Technique>& list : lists) {
    std::erase_if(list, [&](const Technique& technique) { return technique.is_called(name); });
  }
}

}  // namespace artesian
