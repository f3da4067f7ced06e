#include "core/integers.hpp"

#include <algorithm>

namespace artesian {
namespace {

Builtin builtin_at(const Term& term) {
  ARTESIAN_ASSERT(term.symbol() < builtin_count);
  return static_cast<Builtin>(term.symbol());
}

bool is_connective(const Term& term) {
  return is_a(Builtin::both, term) || is_a(Builtin::either, term) || is_a(Builtin::negation, term);
}

std::optional<bool> truth_of(const Term& condition) {
  if (is_a(Builtin::negation, condition)) {
    const std::optional<bool> inner = truth_of(condition[0]);
    return inner ? std::optional(!*inner) : std::nullopt;
  }
  if (is_connective(condition)) {
    const bool decisive = is_a(Builtin::either, condition);
    const std::optional<bool> left = truth_of(condition[0]);
    if (left == decisive) return decisive;
    const std::optional<bool> right = truth_of(condition[1]);
    return left || right == decisive ? right : std::nullopt;
  }
  const Term left = fold_arithmetic(condition[0]);
  const Term right = fold_arithmetic(condition[1]);
  if (!left.is_integer() || !right.is_integer()) return std::nullopt;
  const int order = cmp(left.integer(), right.integer());
  if (order == 0) {
    return is_a(Builtin::equal, condition) || is_a(Builtin::at_most, condition) ||
           is_a(Builtin::at_least, condition);
  }
  return is_a(Builtin::unequal, condition) ||
         is_a(order < 0 ? Builtin::less : Builtin::greater, condition) ||
         is_a(order < 0 ? Builtin::at_most : Builtin::at_least, condition);
}

Term when_is(bool truth, const Term& condition) {
  if (is_a(Builtin::negation, condition)) return when_is(!truth, condition[0]);
  if (!is_connective(condition)) {
    return conjunction(divisors_nonzero(condition), truth ? condition : negated(condition));
  }
  return make(is_a(Builtin::both, condition) == truth ? Builtin::both : Builtin::either,
              when_is(truth, condition[0]), when_is(truth, condition[1]));
}

}  // namespace

BuiltinInfo info_of(Builtin builtin) {
  const auto operation = [](const char* name, int precedence) {
    return BuiltinInfo{name, 2, precedence, integer_sort, integer_sort};
  };
  const auto comparison = [](const char* name) {
    return BuiltinInfo{name, 2, 4, integer_sort, condition_sort};
  };
  switch (builtin) {
    case Builtin::literal:
      return {"<literal>", 0, 0, integer_sort, integer_sort};
    case Builtin::any:
      return {"any", 0, 0, integer_sort, integer_sort};
    case Builtin::add:
      return operation("+", 6);
    case Builtin::subtract:
      return operation("-", 6);
    case Builtin::multiply:
      return operation("*", 7);
    case Builtin::divide:
      return operation("div", 0);
    case Builtin::modulo:
      return operation("mod", 0);
    case Builtin::equal:
      return comparison("==");
    case Builtin::unequal:
      return comparison("!=");
    case Builtin::less:
      return comparison("<");
    case Builtin::at_most:
      return comparison("<=");
    case Builtin::greater:
      return comparison(">");
    case Builtin::at_least:
      return comparison(">=");
    case Builtin::both:
      return {"&&", 2, 2, condition_sort, condition_sort};
    case Builtin::either:
      return {"||", 2, 1, condition_sort, condition_sort};
    case Builtin::negation:
      return {"!", 1, 3, condition_sort, condition_sort};
  }
  ARTESIAN_UNREACHABLE();
}

Signature integer_signature() {
  Signature signature{{{"Int"}, {"a condition"}}, {}, true};
  for (Symbol f = 0; f < builtin_count; ++f) {
    const BuiltinInfo info = info_of(static_cast<Builtin>(f));
    signature.add({info.name, std::vector(info.arity, true),
                   std::vector(info.arity, info.argument_sort), info.sort,
                   static_cast<Builtin>(f) == Builtin::literal});
  }
  return signature;
}

bool is_operation(const Term& term) {
  return is_a(Builtin::add, term) || is_a(Builtin::subtract, term) ||
         is_a(Builtin::multiply, term) || is_division(term);
}

bool is_arithmetic(const Term& term) {
  return !any_subterm(term, [](const Term& t) {
    return !t.is_variable() && !t.is_integer() && !(is_operation(t) && t.arity() == 2);
  });
}

bool is_condition(const Term& term) {
  if (!term || term.is_variable() || term.symbol() >= builtin_count) return false;
  const BuiltinInfo info = info_of(builtin_at(term));
  return info.sort == condition_sort && info.arity == term.arity() &&
         std::ranges::all_of(term.args(), is_connective(term) ? is_condition : is_arithmetic);
}

Term make(Builtin builtin, const Term& left, const Term& right) {
  return Term::apply(static_cast<Symbol>(builtin), {left, right});
}

Term conjunction(const Term& left, const Term& right) {
  return left && right ? make(Builtin::both, left, right) : (left ? left : right);
}

Term disjunction(const Term& left, const Term& right) {
  return left && right ? make(Builtin::either, left, right) : Term();
}

Term negated(const Term& condition) {
  using enum Builtin;
  if (!condition) return make(unequal, Term::integer(0), Term::integer(0));
  if (is_a(Builtin::negation, condition)) return condition[0];
  for (const auto& [one, other] :
       {std::pair(equal, unequal), {less, at_least}, {greater, at_most}}) {
    if (is_a(one, condition)) return make(other, condition[0], condition[1]);
    if (is_a(other, condition)) return make(one, condition[0], condition[1]);
  }
  return Term::apply(static_cast<Symbol>(Builtin::negation), {condition});
}

std::optional<Integer> calculate(Builtin operation, const Integer& left, const Integer& right) {
  if (operation == Builtin::add) return left + right;
  if (operation == Builtin::subtract) return left - right;
  if (operation == Builtin::multiply) return left * right;
  ARTESIAN_ASSERT(operation == Builtin::divide || operation == Builtin::modulo);
  if (right == 0) return std::nullopt;
  Integer result;
  (operation == Builtin::divide ? mpz_fdiv_q : mpz_fdiv_r)(result.get_mpz_t(), left.get_mpz_t(),
                                                           right.get_mpz_t());
  return result;
}

Term fold_arithmetic(const Term& term) {
  if (!term.has_arithmetic()) return term;
  Term folded = map_arguments(term, [](std::size_t, const Term& t) { return fold_arithmetic(t); });
  if (!is_operation(folded) || !folded[0].is_integer() || !folded[1].is_integer()) return folded;
  const std::optional<Integer> value =
      calculate(builtin_at(folded), folded[0].integer(), folded[1].integer());
  return value ? Term::integer(*value) : folded;
}

bool is_true(const Term& condition) { return !condition || truth_of(condition) == true; }

bool is_never_true(const Term& condition) {
  if (condition.is_ground()) return !is_true(condition);
  return is_a(Builtin::both, condition) &&
         (is_never_true(condition[0]) || is_never_true(condition[1]));
}

Term divisors_nonzero(const Term& term) {
  Term condition;
  for_each_subterm(term, [&](const Term& t) {
    if (!is_division(t) || (t[1].is_integer() && t[1].integer() != 0)) return;
    condition = conjunction(make(Builtin::unequal, t[1], Term::integer(0)), condition);
  });
  return condition;
}

Term when_true(const Term& condition) {
  return condition && divisors_nonzero(condition) ? when_is(true, condition) : condition;
}

}  // namespace artesian
