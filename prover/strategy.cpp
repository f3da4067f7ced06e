// Everything that decides what is tried, and when. A cost is roughly the milliseconds that a
// technique takes on a problem of middling size, raised where it seldom succeeds.
#include "prover/strategy.hpp"

#include "prover/circuits/techniques.hpp"
#include "prover/productivity/techniques.hpp"
#include "prover/termination/techniques.hpp"

namespace artesian {
namespace {

using steps::Refinement;

template <class Problem, class... Parameters>
Technique use(std::string_view name, std::size_t cost,
              Found (*search)(const Problem&, Attempt&, Parameters...),
              std::type_identity_t<Parameters>... parameters) {
  return {name, cost, [=](const Question& question, Attempt& attempt) {
            return search(std::get<Problem>(question), attempt, parameters...);
          }};
}

/// A step that has no witness to look for.
Technique propose(std::string_view name, std::size_t cost, const Step& step) {
  return Technique{name, cost, [step](const Question&, Attempt&) { return Found{step}; }}.guess();
}

std::vector<Technique> for_systems() {
  return {
      use("no-rules", 0, find_no_rules),
      use("loop", 5, find_loop, Unfolding::lazy, 300).refutation().up_to_effort(1),
      use("dependency-pairs", 0, find_dependency_pairs).guess().alternative(),
      use("uncurrying", 2, find_uncurrying).guess().alternative().at_most(1),
      use("rule-removal", 60, find_rule_removal, {.coefficient_bits = 2, .constant_bits = 3})
          .alternative()
          .up_to_effort(4),
  };
}

std::vector<Technique> for_outermost_systems() {
  using enum steps::Labels;
  return {
      use("loop", 2, find_loop, Unfolding::lazy, 500).refutation(),
      use("loop", 10, find_loop, Unfolding::forward, 1000).refutation(),
      use("loop", 20, find_loop, Unfolding::backward, 1000).refutation(),
      use("loop", 30, find_loop, Unfolding::variables, 1000).refutation(),
      propose("any-strategy", 3, steps::AnyStrategy{}).alternative(),
      propose("redex-labelling", 4, steps::RedexLabelling{minimal}).alternative(),
      propose("redex-labelling", 8, steps::RedexLabelling{maximal}).alternative(),
      propose("redex-labelling", 60, steps::RedexLabelling{dynamic}).alternative(),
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
      use("dependency-graph", 0, find_dependency_graph),
      use("subterm-criterion", 0, find_subterm_criterion),
      use("terminating-arguments", 0, find_terminating_arguments),
      use("waking", 0, find_waking_refinement).at_most(12),
      use("flattening", 0, find_flattening).at_most(2),
      propose("size-change", 0, steps::SizeChange{}),
      propose("innermost-switch", 0, steps::InnermostSwitch{}),
      use("usable-rules", 0, find_usable_rules),
      use("loop", 8, find_loop_among, Unfolding::lazy, 300).up_to_effort(1),
      use("linear-polynomials", 10, find_polynomial_pair, linear),
      use("activation", 11, find_activation),
      use("rewriting", 14, find_refinement, Refinement::rewriting, 0).at_most(20),
      use("monotone-polynomials", 15, find_monotone_pair, linear),
      use("max-plus", 20, find_arctic_pair, {.largest_entry = 3, .largest_value = 7}),
      use("negative-constants", 22, find_polynomial_pair, negative),
      use("lexicographic-path-order", 25, find_path_order, Weights::none),
      use("linear-polynomials", 28, find_polynomial_pair, doubling),
      use("matrices", 30, find_polynomial_pair, matrix2),
      use("monotone-polynomials", 32, find_monotone_pair, doubling),
      use("loop", 35, find_loop_among, Unfolding::lazy, 6000),
      use("guarded-interpretation", 38, find_guarded_pair),
      use("weighted-path-order", 45, find_path_order, Weights::max),
      use("rational-polynomials", 50, find_polynomial_pair, halves),
      use("instantiation", 52, find_refinement, Refinement::instantiation, 0).at_most(4),
      use("narrowing", 53, find_refinement, Refinement::narrowing, 0).at_most(8),
      use("loop", 54, find_loop_among, Unfolding::forward, 6000),
      use("loop", 55, find_loop_among, Unfolding::backward, 6000),
      use("arctic-matrices", 60, find_arctic_pair,
          {.dimension = 2, .largest_entry = 2, .largest_value = 4}),
      use("weighted-path-order", 65, find_path_order, Weights::sum),
      use("loop", 70, find_loop_among, Unfolding::variables, 6000),
      use("matrices", 80, find_polynomial_pair, matrix3),
      use("polynomial-products", 100, find_polynomial_pair, products),
      use("weighted-path-order", 110, find_path_order, Weights::mixed),
      use("narrowing", 120, find_refinement, Refinement::narrowing, 10).at_most(8).alternative(),
      use("instantiation", 130, find_refinement, Refinement::instantiation, 6)
          .at_most(4)
          .alternative(),
      use("forward-instantiation", 140, find_refinement, Refinement::forward_instantiation, 6)
          .at_most(2)
          .alternative(),
      use("matrices", 150, find_polynomial_pair, wide2),
      use("arctic-matrices", 160, find_arctic_pair,
          {.dimension = 3, .largest_entry = 1, .largest_value = 3}),
      use("matrices", 300, find_polynomial_pair, matrix4),
  };
}

std::vector<Technique> for_specifications() {
  constexpr std::size_t any = ~std::size_t{0};
  return {
      use("reachability", 0, find_reachability),
      propose("guardedness", 0, steps::Guardedness{}).alternative(),
      use("context-sensitive", 0, find_context_sensitive).explained().alternative(),
      use("counting", 1, find_counting, false).alternative(),
      use("counting", 3, find_counting, true).alternative(),
      use("fair-redexes", 2, find_fair_redexes).guess().alternative(),
      use("flow-analysis", 1, find_flow_analysis).alternative().at_most(2),
      use("stall", 2, find_stall).refutation(),
      use("specialization", 2, find_specialization, Naming::explore, any).alternative().at_most(1),
      use("specialization", 4, find_specialization, Naming::unroll, 1).alternative().at_most(1),
      use("specialization", 5, find_specialization, Naming::known_arguments, any)
          .alternative()
          .at_most(1),
      use("specialization", 6, find_specialization, Naming::unroll, 2).alternative().at_most(1),
      use("data-abstraction", 7, find_data_abstraction).alternative().at_most(1),
      use("specialization", 8, find_specialization, Naming::fuse, 6).alternative().at_most(1),
      use("specialization", 40, find_specialization, Naming::unroll, 4).alternative().at_most(1),
  };
}

std::vector<Technique> for_weak_specifications() {
  return {
      use("choice", 1, find_choices).alternative(),
      use("stall", 3, find_stall).refutation(),
      use("inevitable-stall", 5, find_inevitable_stall).refutation(),
  };
}

}  // namespace

Strategy default_strategy() {
  return {for_systems(),
          for_outermost_systems(),
          for_pairs(),
          for_specifications(),
          for_weak_specifications(),
          {use("loop-groups", 1, find_loop_groups_or_oscillation).explained()}};
}

const std::vector<Technique>& Strategy::for_question(const Question& question) const {
  if (const auto* system = std::get_if<System>(&question)) {
    return system->strategy == Rewriting::full ? systems : outermost_systems;
  }
  if (const auto* specification = std::get_if<Specification>(&question)) {
    return specification->property == Productivity::strong ? specifications : weak_specifications;
  }
  return std::holds_alternative<Circuit>(question) ? circuits : pairs;
}

std::vector<std::string_view> Strategy::names() const {
  std::vector<std::string_view> result;
  for (const auto* list :
       {&systems, &outermost_systems, &pairs, &specifications, &weak_specifications, &circuits}) {
    for (const Technique& technique : *list) result.push_back(technique.name);
  }
  return result;
}

bool Strategy::remove(std::string_view name) {
  std::size_t removed = 0;
  for (auto* list :
       {&systems, &outermost_systems, &pairs, &specifications, &weak_specifications, &circuits}) {
    removed +=
        std::erase_if(*list, [&](const Technique& technique) { return technique.name == name; });
  }
  return removed > 0;
}

}  // namespace artesian
