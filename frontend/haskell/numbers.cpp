#include "frontend/haskell/numbers.hpp"

#include "semantics/arithmetic.hpp"
#include "semantics/range.hpp"

namespace artesian::haskell {
namespace {

/// Larger numbers are left to the evaluation, which may never need them.
constexpr std::size_t most_digits = 1'000;

Integer half_of_range() { return Integer(1) << 63; }
Integer value_of(const Expression& number) { return Integer(number->text); }
bool is_number(const Expression& expression, int value) {
  return expression.is(Form::number) && value_of(expression) == value;
}

/// Gives each part that is no arithmetic a variable, with the bounds of its type.
class Abstraction {
 public:
  Term operator()(const Expression& expression) {
    if (expression.is(Form::number)) return Term::integer(value_of(expression));
    if (expression.is(Form::operation)) {
      const Term left = (*this)(expression[0]);
      return make(static_cast<Builtin>(expression->id), left, (*this)(expression[1]));
    }
    const std::size_t index =
        static_cast<std::size_t>(std::ranges::find(atoms_, expression) - atoms_.begin());
    Term variable = Term::variable(static_cast<Variable>(index));
    if (index < atoms_.size()) return variable;
    atoms_.push_back(expression);
    if (const auto range = bounds_of(expression->type))
      bounds = conjunction(bounds, within(variable, {range->first, range->second}));
    return variable;
  }

  Term bounds;

 private:
  Expressions atoms_;
};

/// Below a wrap, sums and products need none of their own.
Expression without_inner_wraps(const Expression& expression) {
  if (expression.is(Form::wrap)) return expression[0];
  const auto builtin = static_cast<Builtin>(expression->id);
  if (!expression.is(Form::operation) || builtin == Builtin::divide || builtin == Builtin::modulo)
    return expression;
  return map_parts(expression, without_inner_wraps);
}

}  // namespace

std::optional<std::pair<Integer, Integer>> bounds_of(Type type) {
  if (type == Program::machine_integer)
    return std::pair<Integer, Integer>(-half_of_range(), half_of_range() - 1);
  if (type == Program::character) return std::pair<Integer, Integer>(0, 0x10FFFF);
  return std::nullopt;
}

Expression spelt_out(const Expression& wrap) {
  const Expression half = number(half_of_range());
  const Expression shifted = operation(Builtin::add, wrap[0], half);
  return operation(Builtin::subtract,
                   operation(Builtin::modulo, shifted, number(2 * half_of_range())), half);
}

NumberFacts NumberFacts::assuming(Builtin relation, const Expression& left, const Expression& right,
                                  bool holds) const {
  NumberFacts more = *this;
  more.known_.push_back({relation, left, right, holds});
  return more;
}

bool NumberFacts::excludes(const Comparison& comparison) const {
  Abstraction abstraction;
  const auto condition = [&](const Comparison& given) {
    const Term left = abstraction(given.left);
    const Term term = make(given.relation, left, abstraction(given.right));
    return given.holds ? term : negated(term);
  };
  Term all = condition(comparison);
  if (all.is_ground()) return !is_true(all);
  for (const Comparison& fact : known_) all = conjunction(all, condition(fact));
  return !may_hold(conjunction(all, abstraction.bounds), Stop());
}

std::optional<bool> NumberFacts::decide(Builtin relation, const Expression& left,
                                        const Expression& right) const {
  for (const bool holds : {true, false}) {
    if (excludes({relation, left, right, !holds})) return holds;
  }
  return std::nullopt;
}

Expression NumberFacts::simplified(const Expression& arithmetic) const {
  if (arithmetic.is(Form::wrap)) {
    const Integer half = half_of_range();
    if (arithmetic[0].is(Form::number))
      return number(*calculate(Builtin::modulo, value_of(arithmetic[0]) + half, 2 * half) - half,
                    arithmetic->type);
    const bool fits = excludes({Builtin::less, arithmetic[0], number(-half), true}) &&
                      excludes({Builtin::less, arithmetic[0], number(half), false});
    return fits ? arithmetic[0] : arithmetic.with({without_inner_wraps(arithmetic[0])});
  }
  const auto builtin = static_cast<Builtin>(arithmetic->id);
  const Expression& left = arithmetic[0];
  const Expression& right = arithmetic[1];
  if (left.is(Form::number) && right.is(Form::number) &&
      left->text.size() + right->text.size() < most_digits) {
    if (const auto value = calculate(builtin, value_of(left), value_of(right)))
      return number(*value);
  }
  const bool is_sum = builtin == Builtin::add || builtin == Builtin::subtract;
  if (builtin != Builtin::modulo && is_number(right, is_sum ? 0 : 1)) return left;
  if ((builtin == Builtin::add || builtin == Builtin::multiply) && is_number(left, is_sum ? 0 : 1))
    return right;
  return arithmetic;
}

}  // namespace artesian::haskell
