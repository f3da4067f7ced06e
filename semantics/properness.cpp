#include "semantics/properness.hpp"

#include <fmt/core.h>

#include "core/budgets.hpp"
#include "core/notation.hpp"

namespace artesian {

bool touches_codata(const Signature& signature, Symbol function) {
  return signature.is_codata(function) ||
         std::ranges::any_of(signature[function].argument_sorts,
                             [&](Sort sort) { return signature.sorts[sort].codata; });
}

bool has_pure_data(const Specification& specification) {
  // Codata can stand below a data symbol only as the argument of a data function.
  const Signature& signature = *specification.signature;
  for (Symbol f = 0; f < signature.size(); ++f) {
    if (!signature.is_codata(f) && touches_codata(signature, f)) return false;
  }
  return true;
}

System data_system(const Specification& specification) {
  std::vector<Rule> rules = specification.rules.all();
  std::erase_if(rules, [&](const Rule& rule) { return specification.is_codata_rule(rule); });
  return {specification.signature, RuleSet(std::move(rules))};
}

Flaw find_nonlinear_rule(const Specification& specification) {
  const bool pure = has_pure_data(specification);
  for (const Rule& rule : specification.rules) {
    if (is_linear(rule.lhs) || (pure && !specification.is_codata_rule(rule))) continue;
    return describe_rule(*specification.signature, rule) + " is not left-linear";
  }
  return std::nullopt;
}

Flaw find_non_constructor_rule(const Specification& specification) {
  const Signature& signature = *specification.signature;
  const auto is_call = [&](const Term& t) { return signature.is_call(t); };
  for (const Rule& rule : specification.rules) {
    if (!is_linear(rule.lhs)) return describe_rule(signature, rule) + " is not left-linear";
    for (const Term& pattern : rule.lhs.args()) {
      if (any_subterm(pattern, is_call)) {
        return describe_rule(signature, rule) + " has a function in a pattern";
      }
    }
  }
  return std::nullopt;
}

bool has_nested_pattern(const Signature& signature, const Term& lhs) {
  return any_subterm(lhs, [&](const Term& t) {
    return signature.is_constructed(t) && std::ranges::any_of(t.args(), [&](const Term& argument) {
             return !argument.is_variable() && signature.is_codata(argument.symbol());
           });
  });
}

Coverage::Coverage(const Specification& specification, const Stop& stop)
    : signature_(*specification.signature),
      rules_(specification.rules),
      stop_(stop),
      roots_(signature_.sorts.size()) {
  std::vector<Symbol> total;
  for (Symbol f = 0; f < signature_.size(); ++f) {
    if (signature_[f].constructor) {
      admit(f);
    } else if (!touches_codata(signature_, f)) {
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

Term Coverage::search(const Term& call, const Indices& rules, Fuel& fuel, std::size_t depth) const {
  stop_.poll();
  fuel.burn(rules.size() + call.size());
  if (depth > limits::term_depth) throw LimitExceeded("a left side has too many cases");
  Indices possible;
  std::optional<Split> split;
  for (std::size_t i : rules) {
    if (!compatible(call, rules_[i].lhs)) continue;
    if (is_instance(call, rules_[i].lhs)) return {};
    possible.push_back(i);
    if (!split) split = find_split(call, rules_[i].lhs);
  }
  // A stuck data call inside must be a normal form, or the case does not arise. Refining it could
  // go on for ever, so that stops at a fixed depth; stopping early only reports more cases.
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
  if (reducible) return {};
  if (!split) return Renumbering()(call);
  for (Symbol root : roots_[split->sort]) {
    Substitution instance;
    instance.bind(split->variable,
                  Term::generic(root, signature_[root].arity(), call.variable_bound()));
    if (Term missing = search(instance(call), possible, fuel, depth + 1)) return missing;
  }
  return {};
}

Term Coverage::missing_case(Symbol function, std::span<const std::size_t> rules) const {
  Fuel fuel(budgets::coverage_cases, "the left sides have too many cases");
  return search(Term::generic(function, signature_[function].arity()), {rules.begin(), rules.end()},
                fuel, 0);
}

std::string describe_missing_case(const Specification& specification, const Term& call) {
  const auto rules = specification.rules.of(call.symbol());
  const Span span = rules.empty() ? Span() : specification.rules[rules[0]].span;
  return fmt::format("no rule matches {}{}", Notation(*specification.signature)(call),
                     span.line > 0 ? fmt::format(" (see {})", describe_span(span)) : "");
}

Flaw find_missing_case(const Specification& specification, const Stop& stop) {
  const Signature& signature = *specification.signature;
  const Coverage coverage(specification, stop);
  for (Symbol f = 0; f < signature.size(); ++f) {
    if (signature[f].constructor || !touches_codata(signature, f)) continue;
    if (const Term call = coverage.missing_case(f))
      return describe_missing_case(specification, call);
  }
  return std::nullopt;
}

}  // namespace artesian
