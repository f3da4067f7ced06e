#include "checker/orders/guarded_algebra.hpp"

#include "checker/require.hpp"

namespace artesian {

GuardedAlgebra::GuardedAlgebra(const Signature& signature, const GuardedInterpretation& order,
                               const Stop& stop)
    : signature_(signature), stop_(stop) {
  for (const GuardedMeaning& meaning : order.meanings) {
    require(meaning.symbol < signature.size() && meanings_.emplace(meaning.symbol, &meaning).second,
            "an interpreted symbol does not exist or is listed twice");
    for (const Indices* list : {&meaning.if_infinite, &meaning.if_finite, &meaning.summands}) {
      require_indices(*list, signature[meaning.symbol].arity(), "argument");
    }
    for (std::size_t i : meaning.if_finite) {
      require(!signature.is_active(meaning.symbol, i),
              "a guard asks an active argument to be finite");
    }
  }
}

GuardedAlgebra::Value GuardedAlgebra::value_of(const Term& term, Variable count,
                                               std::size_t infinite) const {
  std::vector<mpz_class> sum(count + 1);
  if (term.is_variable()) {
    sum[term.var()] = 1;
    return (infinite >> term.var() & 1) != 0 ? Value() : Value(sum);
  }
  const auto found = meanings_.find(term.symbol());
  if (found == meanings_.end())
    throw Rejection(signature_[term.symbol()].name + " is not interpreted");
  const GuardedMeaning& meaning = *found->second;
  std::vector<Value> arguments;
  for (const Term& argument : term.args()) arguments.push_back(value_of(argument, count, infinite));
  const auto is_finite = [&](std::size_t i) { return arguments[i].has_value(); };
  if (std::ranges::any_of(meaning.if_infinite, is_finite) ||
      !std::ranges::all_of(meaning.if_finite, is_finite)) {
    return sum;
  }
  if (!meaning.constant || !std::ranges::all_of(meaning.summands, is_finite)) return std::nullopt;
  sum[count] = *meaning.constant;
  for (std::size_t i : meaning.summands) {
    for (std::size_t k = 0; k <= count; ++k) sum[k] += (*arguments[i])[k];
  }
  return sum;
}

Comparison GuardedAlgebra::compare(const Term& left, const Term& right) const {
  const Variable count = std::max(left.variable_bound(), right.variable_bound());
  if (count > most_variables) throw LimitExceeded("a rule has too many variables to split on");
  bool strict = true;
  for (std::size_t infinite = 0; infinite < std::size_t{1} << count; ++infinite) {
    stop_.poll();
    const Value above = value_of(left, count, infinite);
    const Value below = value_of(right, count, infinite);
    if (above && (!below || !std::ranges::equal(*above, *below, std::greater_equal()))) {
      return Comparison::none;
    }
    strict = strict && below && (!above || above->back() > below->back());
  }
  return strict ? Comparison::strict : Comparison::weak;
}

}  // namespace artesian
