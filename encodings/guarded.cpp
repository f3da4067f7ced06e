#include "encodings/guarded.hpp"

namespace artesian {

const UnknownGuards::Meaning& UnknownGuards::meaning_of(Symbol symbol) {
  const auto [entry, added] = meanings_.try_emplace(symbol);
  Meaning& meaning = entry->second;
  if (!added) return meaning;
  for (const bool active : signature_[symbol].active) {
    meaning.if_infinite.push_back(formula_.new_boolean());
    meaning.if_finite.push_back(active ? never : formula_.new_boolean());
    meaning.summands.push_back(formula_.new_boolean());
  }
  meaning.infinite = formula_.new_boolean();
  meaning.constant = numbers_.new_bits(1);
  return meaning;
}

UnknownGuards::Value UnknownGuards::value_of(const Term& term, Variable count,
                                             std::size_t infinite) {
  Value value{never, std::vector<Number>(count + 1)};
  if (term.is_variable()) {
    value.infinite = Bool::of((infinite >> term.var() & 1) != 0);
    if (value.infinite == never) value.sum[term.var()] = Numbers::constant(1);
    return value;
  }
  const Meaning& meaning = meaning_of(term.symbol());
  std::vector<Value> arguments;
  std::vector<Bool> guards;
  std::vector<Bool> unbounded{meaning.infinite};
  for (std::size_t i = 0; i < term.arity(); ++i) {
    const Bool is_infinite = arguments.emplace_back(value_of(term[i], count, infinite)).infinite;
    guards.push_back(formula_.choose(is_infinite, !meaning.if_finite[i], !meaning.if_infinite[i]));
    unbounded.push_back(formula_.both(meaning.summands[i], is_infinite));
  }
  const Bool open = formula_.all(guards);
  value.infinite = formula_.both(open, formula_.any(unbounded));
  const Bool counts = formula_.both(open, !value.infinite);
  value.sum[count] = numbers_.choose(counts, meaning.constant, {});
  for (std::size_t i = 0; i < term.arity(); ++i) {
    const Bool added = formula_.both(counts, meaning.summands[i]);
    for (std::size_t k = 0; k <= count; ++k) {
      value.sum[k] = numbers_.add(value.sum[k], numbers_.choose(added, arguments[i].sum[k], {}));
    }
  }
  return value;
}

Relation UnknownGuards::compare(const Term& left, const Term& right) {
  const Variable count = std::max(left.variable_bound(), right.variable_bound());
  if (count > 6) throw LimitExceeded("a rule has too many variables to split on");
  std::vector<Bool> weak;
  std::vector<Bool> strict;
  for (std::size_t infinite = 0; infinite < std::size_t{1} << count; ++infinite) {
    const Value above = value_of(left, count, infinite);
    const Value below = value_of(right, count, infinite);
    std::vector<Bool> finite{!below.infinite};
    for (std::size_t k = 0; k <= count; ++k)
      finite.push_back(numbers_.at_least(above.sum[k], below.sum[k]));
    weak.push_back(formula_.either(above.infinite, formula_.all(finite)));
    strict.push_back(!below.infinite);
    strict.push_back(
        formula_.either(above.infinite, numbers_.greater(above.sum[count], below.sum[count])));
  }
  strict.push_back(formula_.all(weak));
  return {strict.back(), formula_.all(strict)};
}

GuardedInterpretation UnknownGuards::decode(const Model& model) const {
  const auto chosen = [&](const std::vector<Bool>& flags) {
    Indices indices = all_indices(flags.size());
    std::erase_if(indices, [&](std::size_t i) { return !model[flags[i]]; });
    return indices;
  };
  GuardedInterpretation result;
  for (const auto& [symbol, meaning] : meanings_) {
    GuardedMeaning decoded{symbol, chosen(meaning.if_infinite), chosen(meaning.if_finite)};
    if (!model[meaning.infinite]) {
      decoded.summands = chosen(meaning.summands);
      decoded.constant = Numbers::value(meaning.constant, model).get_num().get_ui();
    }
    result.meanings.push_back(std::move(decoded));
  }
  return result;
}

}  // namespace artesian
