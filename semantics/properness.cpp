#include "semantics/properness.hpp"

#include <fmt/core.h>

#include "core/notation.hpp"
#include "semantics/arithmetic.hpp"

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

bool has_function_in_pattern(const Signature& signature, const Term& lhs) {
  return std::ranges::any_of(lhs.args(), [&](const Term& pattern) {
    return any_subterm(pattern, [&](const Term& t) { return signature.is_call(t); });
  });
}

std::string describe_odd_rule(const Signature& signature, const Rule& rule) {
  return describe_rule(signature, rule) +
         (is_linear(rule.lhs) ? " has a function in a pattern" : " is not left-linear");
}

Flaw find_non_constructor_rule(const Specification& specification) {
  const Signature& signature = *specification.signature;
  for (const Rule& rule : specification.rules) {
    if (!is_plain(signature, rule)) return describe_odd_rule(signature, rule);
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

std::string describe_missing_case(const Specification& specification, const Term& call) {
  const auto rules = specification.rules.of(call.symbol());
  const Span span = rules.empty() ? Span() : specification.rules[rules[0]].span;
  return fmt::format("no rule matches {}{}", Notation(*specification.signature)(call),
                     span.line > 0 ? fmt::format(" (see {})", describe_span(span)) : "");
}

Flaw find_missing_case(const Specification& specification, const Stop& stop) {
  const Signature& signature = *specification.signature;
  const Coverage coverage(specification, widest_data(specification), stop);
  for (Symbol f = 0; f < signature.size(); ++f) {
    if (signature[f].constructor || !touches_codata(signature, f)) continue;
    if (const Term call = coverage.missing_case(f))
      return describe_missing_case(specification, call);
  }
  return std::nullopt;
}

bool is_covered(const Signature& signature, const Rule& rule, const std::vector<Rule>& others,
                const Stop& stop) {
  Term none_fires = when_true(rule.guard);
  for (const Rule& other : others) {
    const auto matcher = match(other.lhs, rule.lhs);
    if (!matcher) continue;
    if (!other.guard) return true;
    const Term guard = (*matcher)(other.guard);
    const auto is_open = [&](const Term& t) {
      return t.is_variable() ? !rule.is_guarded(t.var()) : !is_builtin(signature, t);
    };
    if (!any_subterm(guard, is_open))
      none_fires = conjunction(none_fires, negated(when_true(guard)));
  }
  return !may_hold(none_fires, stop);
}

bool may_divide_by_zero(const Rule& rule, const Term& term, const Stop& stop) {
  if (!is_division(term)) return false;
  // Only a guarded variable is sure to have one value in all its copies.
  Variable next = rule.variable_bound();
  const auto opened = [&](const auto& self, const Term& t) -> Term {
    if (t.is_variable() ? rule.is_guarded(t.var()) : t.is_integer()) return t;
    if (!is_operation(t)) return Term::variable(next++);
    return map_arguments(t, [&](std::size_t, const Term& inner) { return self(self, inner); });
  };
  return may_hold(conjunction(when_true(rule.guard),
                              make(Builtin::equal, opened(opened, term[1]), Term::integer(0))),
                  stop);
}

Flaw find_stuck_data(const Specification& specification, const Stop& stop) {
  const Signature& signature = *specification.signature;
  const Coverage coverage(specification, Coverage::values, stop);
  for (Symbol f = 0; f < signature.size(); ++f) {
    if (!is_defined(signature, f) || signature.is_codata(f)) continue;
    if (const Term call = coverage.missing_case(f))
      return describe_missing_case(specification, call);
  }
  if (!signature.integers) return std::nullopt;
  std::vector<Rule> rules = specification.rules.all();
  for (const Term& start : specification.starts) rules.push_back({start, start});
  for (const Rule& rule : rules) {
    if (any_subterm(rule.rhs, [&](const Term& t) { return may_divide_by_zero(rule, t, stop); })) {
      return describe_rule(signature, rule) + " may divide by zero";
    }
  }
  return std::nullopt;
}

}  // namespace artesian
