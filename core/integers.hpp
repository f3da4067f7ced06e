// The built-in integers. A signature that has them starts with the same two sorts and the same
// symbols, so arithmetic and conditions are plain terms. The functions here that take no signature
// are for such terms only.
#pragma once

#include "core/signature.hpp"

namespace artesian {

/// The values are the numbers of the symbols. `any` stands for every integer.
enum class Builtin : Symbol {
  literal,
  any,
  add,
  subtract,
  multiply,
  divide,
  modulo,
  equal,
  unequal,
  less,
  at_most,
  greater,
  at_least,
  both,
  either,
  negation
};
inline constexpr Symbol builtin_count = static_cast<Symbol>(Builtin::negation) + 1;
inline constexpr Sort integer_sort = 0;
/// Only guards have it.
inline constexpr Sort condition_sort = 1;

struct BuiltinInfo {
  const char* name;
  std::size_t arity;
  /// Of an operator; the higher binds tighter. 0 for what is written as a name.
  int precedence;
  Sort argument_sort;
  Sort sort;
};
BuiltinInfo info_of(Builtin builtin);
/// Between those of the comparisons and of the sums.
inline constexpr int cons_precedence = 5;

/// A signature of just the built-in sorts and symbols.
Signature integer_signature();
inline bool is_builtin(const Signature& signature, Symbol symbol) {
  return signature.integers && symbol < builtin_count;
}
inline bool is_builtin(const Signature& signature, const Term& term) {
  return !term.is_variable() && is_builtin(signature, term.symbol());
}
inline bool is_integer_sort(const Signature& signature, Sort sort) {
  return signature.integers && sort == integer_sort;
}

inline bool is_a(Builtin builtin, const Term& term) {
  return term.has_root(static_cast<Symbol>(builtin));
}
inline bool is_division(const Term& term) {
  return is_a(Builtin::divide, term) || is_a(Builtin::modulo, term);
}
inline bool holds_any(const Term& term) {
  return any_subterm(term, [](const Term& t) { return is_a(Builtin::any, t); });
}
/// A sum, a difference, a product, a quotient or a remainder.
bool is_operation(const Term& term);
/// It is made of operations, literals and variables.
bool is_arithmetic(const Term& term);
/// It compares arithmetic, or joins such conditions.
bool is_condition(const Term& term);

Term make(Builtin builtin, const Term& left, const Term& right);
/// The null term is the condition that always holds.
Term conjunction(const Term& left, const Term& right);
Term disjunction(const Term& left, const Term& right);
Term negated(const Term& condition);

/// Quotients are rounded down. None for a division by zero.
std::optional<Integer> calculate(Builtin operation, const Integer& left, const Integer& right);
/// Carries out every operation on literals, except a division by zero.
Term fold_arithmetic(const Term& term);

/// Whether a condition on literals is true. A comparison that divides by zero is neither true nor
/// false, and the other side of an && or || may decide without it.
bool is_true(const Term& condition);
/// The condition, or one that it joins by &&, is on literals and is not true.
bool is_never_true(const Term& condition);
/// The condition that no divisor in the term is zero.
Term divisors_nonzero(const Term& term);
/// A condition that is true where this one is, and false everywhere else.
Term when_true(const Term& condition);

}  // namespace artesian
