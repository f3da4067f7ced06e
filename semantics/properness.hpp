// The conditions on a specification that the productivity theorems assume. Each function that
// looks for a flaw describes the first that it finds, in the user's names and lines.
#pragma once

#include "core/integers.hpp"
#include "core/limits.hpp"
#include "core/problem.hpp"
#include "semantics/coverage.hpp"

namespace artesian {

using Flaw = std::optional<std::string>;

/// Neither a constructor nor built in.
inline bool is_defined(const Signature& signature, Symbol symbol) {
  return !signature[symbol].constructor && !is_builtin(signature, symbol);
}
/// No data function takes codata, so that data terms hold data only.
bool has_pure_data(const Specification& specification);
/// A function that yields codata or looks into it. These must have a rule for every case.
bool touches_codata(const Signature& signature, Symbol function);
/// The data rules, with every argument active.
System data_system(const Specification& specification);

/// Pure data rules may repeat a variable; no other rule may.
Flaw find_nonlinear_rule(const Specification& specification);
bool has_function_in_pattern(const Signature& signature, const Term& lhs);
/// Its arguments are linear patterns of constructors.
inline bool is_plain(const Signature& signature, const Rule& rule) {
  return is_linear(rule.lhs) && !has_function_in_pattern(signature, rule.lhs);
}
/// Why the rule is not plain.
std::string describe_odd_rule(const Signature& signature, const Rule& rule);
/// A rule that is not plain.
Flaw find_non_constructor_rule(const Specification& specification);
/// A codata argument of a constructor that a left side looks into.
bool has_nested_pattern(const Signature& signature, const Term& lhs);

/// Looks at every function that touches codata.
Flaw find_missing_case(const Specification& specification, const Stop& stop);
std::string describe_missing_case(const Specification& specification, const Term& call);
/// Wherever the rule may fire, so may one of the others.
bool is_covered(const Signature& signature, const Rule& rule, const std::vector<Rule>& others,
                const Stop& stop);
/// For a subterm of the right side: it is a division, and the guard allows its divisor to be zero.
bool may_divide_by_zero(const Rule& rule, const Term& term, const Stop& stop);
/// A data function that lacks a case, or a division that may be by zero. Without one, a normal form
/// holds constructors only, or else a call of a codata function.
Flaw find_stuck_data(const Specification& specification, const Stop& stop);

}  // namespace artesian
