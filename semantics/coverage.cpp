#include "semantics/coverage.hpp"

#include "core/budgets.hpp"
#include "semantics/arithmetic.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Coverage::Coverage(const Specification& specification, Data data, const Stop& stop)
    : signature_(*specification.signature),
      rules_(specification.rules),
      data_(data),
      stop_(stop),
      roots_(signature_.sorts.size()) {
  ARTESIAN_ASSERT(data == values || !signature_.integers);
  std::vector<Symbol> total;
  for (Symbol f = 0; f < signature_.size(); ++f) {
    if (signature_[f].constructor) {
      admit(f);
    } else if (data == normal_forms && !touches_codata(signature_, f)) {
      total.push_back(f);
    }
  }
  // By induction on a normal form, its functions are all found here: the least fixed point.
  for (bool changed = true; changed;) {
    changed = 0 < std::erase_if(total, [&](Symbol f) {
                if (!missing_case(f)) return false;
                admit(f);
                return has_partial_data_ = true;
              });
  }
}

void Coverage::admit(Symbol symbol) { roots_[signature_[symbol].sort].push_back(symbol); }

void Coverage::exclude(Symbol symbol) { std::erase(roots_[signature_[symbol].sort], symbol); }

std::optional<Coverage::Split> Coverage::find_split(const Term& call, const Term& lhs) const {
  for (std::size_t i = 0; i < call.arity(); ++i) {
    if (lhs[i].is_variable()) continue;
    if (call[i].is_variable()) return Split{call[i].var(), signature_[lhs[i].symbol()].sort};
    if (const auto split = find_split(call[i], lhs[i])) return split;
  }
  return std::nullopt;
}

// A stuck data call inside must be a normal form, or the case does not arise. Refining it could
// go on for ever, so that stops at a fixed depth; stopping early only reports more cases.
bool Coverage::holds_redex(const Term& call, std::optional<Split>& split) const {
  bool reducible = false;
  for_each_position(call, [&](const Term& inner, const Position& position) {
    if (position.empty() || !signature_.is_call(inner) || signature_.is_codata(inner.symbol()))
      return;
    for (std::size_t i : rules_.of(inner.symbol())) {
      if (!compatible(inner, rules_[i].lhs)) continue;
      reducible = reducible || is_instance(inner, rules_[i].lhs);
      if (!split && position.size() <= 3) split = find_split(inner, rules_[i].lhs);
    }
  });
  return reducible;
}

bool Coverage::search(const Term& call, const Indices& rules, const Take& take, Fuel& fuel,
                      std::size_t depth) const {
  stop_.poll();
  fuel.burn(rules.size() + call.size());
  if (depth > limits::term_depth) throw LimitExceeded("a left side has too many cases");
  Indices possible;
  std::optional<Split> split;
  Term no_guard_holds;
  for (std::size_t i : rules) {
    const Rule& rule = rules_[i];
    if (!compatible(call, rule.lhs)) continue;
    if (const auto matcher = match(rule.lhs, call)) {
      if (!rule.guard) return false;
      no_guard_holds = conjunction(no_guard_holds, negated((*matcher)(when_true(rule.guard))));
    }
    possible.push_back(i);
    if (!split) split = find_split(call, rule.lhs);
  }
  if (holds_redex(call, split) || !may_hold(no_guard_holds, stop_)) return false;
  if (!split) return take(Rule().derive(call, call, no_guard_holds));
  return std::ranges::any_of(roots_[split->sort], [&](Symbol root) {
    Substitution instance;
    instance.bind(split->variable,
                  Term::generic(root, signature_[root].arity(), call.variable_bound()));
    return search(instance(call), possible, take, fuel, depth + 1);
  });
}

void Coverage::search(Symbol function, std::span<const std::size_t> rules, const Take& take) const {
  Indices useful(rules.begin(), rules.end());
  std::erase_if(useful, [&](std::size_t i) {
    return data_ == values && has_function_in_pattern(signature_, rules_[i].lhs);
  });
  Fuel fuel(budgets::coverage_cases, "the left sides have too many cases");
  search(Term::generic(function, signature_[function].arity()), useful, take, fuel, 0);
}

std::optional<Rule> Coverage::first_gap(Symbol function, std::span<const std::size_t> rules) const {
  std::optional<Rule> first;
  search(function, rules, [&](Rule gap) { return first = std::move(gap), true; });
  return first;
}

Term Coverage::missing_case(Symbol function, std::span<const std::size_t> rules) const {
  return first_gap(function, rules).value_or(Rule()).lhs;
}

std::vector<Rule> Coverage::gaps(Symbol function, std::span<const std::size_t> rules) const {
  std::vector<Rule> all;
  Fuel fuel(budgets::listed_gaps, "a function lacks too many cases");
  search(function, rules, [&](Rule gap) {
    fuel.burn();
    if (!rules.empty()) gap.span = rules_[rules[0]].span;
    all.push_back(std::move(gap));
    return false;
  });
  return all;
}

}  // namespace artesian
