// Which questions and steps the Certification Problem Format has, as CeTA checks them. The search
// and the writer both go by this. No verdict rests on it.
#pragma once

#include "checker/proof.hpp"

namespace artesian::cpf {

/// The writer does not compile unless it can write each of these.
using Steps =
    std::variant<steps::NoRules, steps::RuleRemoval, steps::DependencyPairs, steps::Uncurrying,
                 steps::AcPairs, steps::Reversal, steps::RootLabelling, steps::Loop,
                 steps::RegularLanguage, steps::DependencyGraph, steps::SubtermCriterion,
                 steps::SizeChange, steps::ReductionPair, steps::PathOrderPair, steps::MonotonePair,
                 steps::InnermostSwitch, steps::UsableRules, steps::PairRefinement,
                 steps::AllStrict, steps::SemanticLabelling>;
template <class Witness>
constexpr bool has_step = std::is_constructible_v<Steps, std::in_place_type_t<Witness>>;

/// Why no proof about the question can be written, if none can.
std::optional<std::string> obstacle_to(const Question& question);
/// Whether the step of that name has a form for such a problem.
bool has_form(std::string_view name, const Question& question);
/// The step, or a weaker one that CeTA can follow; none if there is no such step.
std::optional<Step> in_form(const Question& question, Step step, const Stop& stop);

/// Among those of the first components.
template <class Test>
bool any_monomial(const Interpretation& order, Test&& test) {
  for (const SymbolMeaning& meaning : order.meanings) {
    for (const Polynomial& polynomial : meaning.components[0]) {
      if (std::ranges::any_of(polynomial, test)) return true;
    }
  }
  return false;
}

/// For each symbol fₖ of the uncurried system that can take another argument, fₖ₊₁.
std::unordered_map<Symbol, Symbol> longer_symbols(const System& system, const System& uncurried);

/// Within so many steps from either side, all critical pairs join. None if that takes many.
std::optional<std::size_t> joining_depth(const RuleSet& rules, const Stop& stop);
/// For a linear interpretation: by how much the rule is sure to decrease, when negative constants
/// are bounded as Hirokawa and Middeldorp do. None if it may increase.
std::optional<Rational> linear_decrease(const Interpretation& order, const Rule& rule);

}  // namespace artesian::cpf
