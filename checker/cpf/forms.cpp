#include "checker/cpf/forms.hpp"

#include <fmt/core.h>

#include "checker/checker.hpp"
#include "checker/termination/critical_pairs.hpp"
#include "core/laws.hpp"

namespace artesian::cpf {
namespace {

using enum Feature;

constexpr Features relative_system = full_rewriting | irregular_rules | relative_rules;
constexpr Features ac_system = full_rewriting | equations;
constexpr Features looping_under_map = full_rewriting | frozen_arguments | irregular_rules;
constexpr Features looping_outermost = outermost_rewriting | irregular_rules;
constexpr Features full_chains = full_rewriting | minimal_chains;
constexpr Features innermost = innermost_chains | minimal_chains;
constexpr Features ac_chains = full_chains | equations | relative_rules;

struct Form {
  std::string_view name;
  std::vector<Features> cases;
};

template <class Witness>
Form form(std::vector<Features> cases) {
  static_assert(has_step<Witness>);
  return {Witness::theorem.name, std::move(cases)};
}

const std::vector<Form>& forms() {
  static const std::vector<Form> table{
      form<steps::NoRules>({relative_system, ac_system, innermost_rewriting}),
      form<steps::RuleRemoval>({relative_system, ac_system}),
      form<steps::DependencyPairs>({full_rewriting, innermost_rewriting}),
      form<steps::Uncurrying>({full_rewriting}),
      form<steps::AcPairs>({ac_system}),
      form<steps::AllStrict>({full_rewriting | relative_rules}),
      form<steps::SemanticLabelling>({full_rewriting | relative_rules}),
      form<steps::Reversal>({relative_system}),
      form<steps::RootLabelling>({full_rewriting | relative_rules}),
      form<steps::Loop>(
          {relative_system, innermost_rewriting, looping_under_map, looping_outermost}),
      form<steps::RegularLanguage>({full_rewriting}),
      form<steps::DependencyGraph>({ac_chains, innermost}),
      form<steps::SubtermCriterion>({ac_chains, innermost}),
      form<steps::ReductionPair>({ac_chains, innermost}),
      form<steps::PathOrderPair>({ac_chains, innermost}),
      form<steps::SizeChange>({full_chains, innermost}),
      form<steps::MonotonePair>({full_chains, innermost}),
      form<steps::PairRefinement>({full_chains, innermost}),
      form<steps::InnermostSwitch>({full_chains}),
      form<steps::UsableRules>({innermost}),
  };
  return table;
}

bool has_variable_left_side(const RuleSet& rules) {
  return std::ranges::any_of(rules, [](const Rule& rule) { return rule.lhs.is_variable(); });
}

/// A validator of XML need not take more than 18 digits, and a model over the reals may have more.
bool has_long_number(const Step& step) {
  const auto is_long = [](const Monomial& m) {
    return m.coefficient.get_num().get_str().size() > 18;
  };
  return std::visit(
      [&](const auto& witness) {
        if constexpr (requires { witness.order.dimension; }) {
          return any_monomial(witness.order, is_long);
        } else {
          return false;
        }
      },
      step);
}

/// CeTA 2.42 takes the η-expansion of an η-expansion for a weak rule, and then misses it.
bool expands_twice(const System& system, const steps::Uncurrying& step, const Stop& stop) {
  const auto uncurried =
      std::get<System>(std::get<Subproblems>(check_step(system, step, stop)).at(0));
  const auto with_one_more = longer_symbols(system, uncurried);
  return std::ranges::any_of(uncurried.rules, [&](const Rule& rule) {
    const auto next = with_one_more.find(rule.lhs.symbol());
    return next != with_one_more.end() && with_one_more.contains(next->second);
  });
}

/// Only a linear interpretation has negative constants, and the checker is exact about them.
bool keep_what_bounds_show(const PairProblem& problem, steps::ReductionPair& step) {
  if (!any_monomial(step.order, [](const Monomial& m) { return m.coefficient < 0; })) return true;
  const auto decrease = [&](const Rule& rule) { return linear_decrease(step.order, rule); };
  const auto is_oriented = [&](const Rule& rule) { return decrease(rule).has_value(); };
  std::erase_if(step.removed,
                [&](std::size_t i) { return decrease(problem.pairs[i]).value_or(0) == 0; });
  return !step.removed.empty() && std::ranges::all_of(problem.pairs, is_oriented) &&
         std::ranges::all_of(pick(problem.rules.all(), step.usable), is_oriented);
}

/// The coefficient of each variable, and last the constant.
std::vector<Rational> linear_bound(const Interpretation& order, const Term& term, Variable count,
                                   bool is_upper) {
  std::vector<Rational> sum(count + 1);
  if (term.is_variable()) return sum[term.var()] = 1, sum;
  const auto meaning = std::ranges::find(order.meanings, term.symbol(), &SymbolMeaning::symbol);
  for (const auto& [coefficient, factors] : meaning->components[0].at(0)) {
    if (factors.empty()) {
      sum.back() += coefficient;
      continue;
    }
    const std::vector<Rational> inner = linear_bound(order, term[factors[0]], count, is_upper);
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += coefficient * inner[i];
  }
  const bool is_constant = std::count(sum.begin(), sum.end() - 1, 0) == count;
  if (sum.back() < 0 && (is_upper || is_constant)) sum.back() = 0;
  return sum;
}

TermSet with_reducts(const RuleSet& rules, const TermSet& terms, Fuel& fuel) {
  TermSet more = terms;
  for (const Term& term : terms) {
    for_each_position(term, [&](const Term& t, const Position& position) {
      fuel.burn();
      for (std::size_t i : rules.defines(t) ? rules.candidates(t) : Indices()) {
        if (Term reduct = rewrite(rules, term, {position, i})) more.insert(std::move(reduct));
      }
    });
  }
  return more;
}

}  // namespace

std::optional<std::string> obstacle_to(const Question& question) {
  const auto* system = std::get_if<System>(&question);
  if (system == nullptr) return "CPF is about rewrite systems only";
  const Features features = features_of(question);
  if (system->rules.has_conditions()) return "no proof about conditions is written in CPF";
  if (features.include(sorts)) return "CPF cannot state termination with sorts";
  if (!laws_in(system->rules)) return "CPF cannot state equations other than A, C and AC";
  for (const auto& [one, other] : {std::pair{equations, frozen_arguments},
                                   {equations, relative_rules},
                                   {relative_rules, frozen_arguments}}) {
    if (features.include(one | other))
      return fmt::format("CPF cannot state {} together with {}", word_for(one), word_for(other));
  }
  return std::nullopt;
}

bool has_form(std::string_view name, const Question& question) {
  const auto known = std::ranges::find(forms(), name, &Form::name);
  const Features features = features_of(question);
  return known != forms().end() && std::ranges::any_of(known->cases, [&](Features covered) {
           return covered.include(features);
         });
}

std::optional<Step> in_form(const Question& question, Step step, const Stop& stop) {
  bool fits = has_form(name_of(step), question) && !has_long_number(step);
  if (const auto* system = std::get_if<System>(&question)) {
    // CeTA takes these as forbidden patterns, which it does not combine with such a rule.
    const bool has_patterns =
        system->strategy == Rewriting::outermost || system->signature->has_frozen_argument();
    fits = fits && !(has_patterns && has_variable_left_side(system->rules));
    if (const auto* uncurrying = std::get_if<steps::Uncurrying>(&step))
      fits = fits && !expands_twice(*system, *uncurrying, stop);
  } else if (const auto* problem = std::get_if<PairProblem>(&question); fits) {
    if (auto* pair = std::get_if<steps::ReductionPair>(&step))
      fits = keep_what_bounds_show(*problem, *pair);
    if (std::holds_alternative<steps::InnermostSwitch>(step))
      fits = joining_depth(problem->rules, stop).has_value();
  }
  return fits ? std::optional(std::move(step)) : std::nullopt;
}

// The uncurried system begins with a rule @(fₖ(xs), y) → fₖ₊₁(xs, y) for each new symbol.
std::unordered_map<Symbol, Symbol> longer_symbols(const System& system, const System& uncurried) {
  std::unordered_map<Symbol, Symbol> longer;
  for (std::size_t i = 0; i < uncurried.signature->size() - system.signature->size(); ++i)
    longer[uncurried.rules[i].lhs[0].symbol()] = uncurried.rules[i].rhs.symbol();
  return longer;
}

// CeTA can also normalise both sides, but that need not end.
std::optional<std::size_t> joining_depth(const RuleSet& rules, const Stop& stop) try {
  constexpr std::size_t deepest = 5;
  std::size_t most = 1;
  const bool all_join = all_critical_pairs(rules, stop, [&](const CriticalPair& overlap) {
    Fuel fuel(5'000, "a critical pair has too many reducts");
    TermSet outer{overlap.outer};
    TermSet inner{overlap.inner};
    for (std::size_t depth = 0; depth <= deepest; ++depth) {
      most = std::max(most, depth);
      if (std::ranges::any_of(outer, [&](const Term& t) { return inner.contains(t); })) return true;
      outer = with_reducts(rules, outer, fuel);
      inner = with_reducts(rules, inner, fuel);
    }
    return false;
  });
  return all_join ? std::optional(most) : std::nullopt;
} catch (const LimitExceeded&) {
  return std::nullopt;
}

std::optional<Rational> linear_decrease(const Interpretation& order, const Rule& rule) {
  const std::vector<Rational> above = linear_bound(order, rule.lhs, rule.variable_bound(), false);
  const std::vector<Rational> below = linear_bound(order, rule.rhs, rule.variable_bound(), true);
  if (!std::ranges::equal(above, below, std::greater_equal())) return std::nullopt;
  return above.back() - below.back();
}

}  // namespace artesian::cpf
