#include "encodings/arctic.hpp"

namespace artesian {

UnknownArctic::UnknownArctic(Formula& formula, const Signature& signature, ArcticShape shape)
    : formula_(formula),
      numbers_(formula, shape.width),
      signature_(signature),
      shape_(std::move(shape)) {}

const UnknownArctic::Vector& UnknownArctic::meaning_of(Symbol symbol) {
  const auto [entry, added] = meanings_.try_emplace(symbol, shape_.dimension);
  Vector& rows = entry->second;
  if (!added) return rows;
  std::vector<Bool> bounds;
  for (std::size_t component = 0; component < (shape_.roots.contains(symbol) ? 1 : rows.size());
       ++component) {
    for (std::size_t key = 0; key <= signature_[symbol].arity() * shape_.dimension; ++key) {
      const Entry& made = rows[component][key] = {
          formula_.new_boolean(),
          shape_.bits == 0 ? numbers_.new_real(shape_.below_zero) : numbers_.new_bits(shape_.bits)};
      if (component == 0 && (key == 0 || (key - 1) % shape_.dimension == 0)) {
        bounds.push_back(formula_.both(made.finite, numbers_.at_least(made.value, {})));
      }
    }
  }
  formula_.require(formula_.any(bounds));
  return rows;
}

void UnknownArctic::raise(Entry& entry, const Entry& other) {
  const Bool stays = formula_.both(
      entry.finite, formula_.implies(other.finite, numbers_.at_least(entry.value, other.value)));
  entry = {formula_.either(entry.finite, other.finite),
           numbers_.choose(stays, entry.value, other.value)};
}

const UnknownArctic::Vector& UnknownArctic::value_of(const Term& term) {
  if (const auto found = values_.find(term); found != values_.end()) return found->second;
  const std::size_t dimension = shape_.dimension;
  Vector value(dimension);
  for (std::size_t component = 0; component < dimension; ++component) {
    Row& row = value[component];
    if (term.is_variable()) {
      row[1 + term.var() * dimension + component].finite = always;
      continue;
    }
    for (const auto& [key, offset] : meaning_of(term.symbol())[component]) {
      if (key == 0) {
        raise(row[0], offset);
        continue;
      }
      for (const auto& [variable, inner] :
           value_of(term[(key - 1) / dimension])[(key - 1) % dimension]) {
        const Bool finite = formula_.both(offset.finite, inner.finite);
        // A sum of bits that is not used must not overflow either.
        const Number operand =
            shape_.bits == 0 ? inner.value : numbers_.choose(finite, inner.value, {});
        raise(row[variable], {finite, numbers_.add(offset.value, operand)});
      }
    }
  }
  return values_.emplace(term, std::move(value)).first->second;
}

Relation UnknownArctic::compare(const Term& left, const Term& right) {
  const Vector& above = value_of(left);
  const Vector& below = value_of(right);
  std::vector<Bool> weak;
  std::vector<Bool> strict;
  for (std::size_t component = 0; component < above.size(); ++component) {
    for (const auto& [key, b] : below[component]) {
      std::vector<Bool> some_weak{!b.finite};
      std::vector<Bool> some_strict{!b.finite};
      for (const auto& [other, a] : above[component]) {
        // A first component is at least 0, so it covers a constant too.
        if (other != key && (key != 0 || (other - 1) % shape_.dimension != 0)) continue;
        some_weak.push_back(formula_.both(a.finite, numbers_.at_least(a.value, b.value)));
        some_strict.push_back(formula_.both(a.finite, numbers_.greater(a.value, b.value)));
      }
      weak.push_back(formula_.any(some_weak));
      if (component == 0) strict.push_back(formula_.any(some_strict));
    }
  }
  strict.push_back(formula_.all(weak));
  return {strict.back(), formula_.all(strict)};
}

Bool UnknownArctic::regards(Symbol symbol, std::size_t argument) {
  std::vector<Bool> uses;
  for (const Row& row : meaning_of(symbol)) {
    for (const auto& [key, entry] : row) {
      if (key > 0 && (key - 1) / shape_.dimension == argument) uses.push_back(entry.finite);
    }
  }
  return formula_.any(uses);
}

Interpretation UnknownArctic::decode(const Model& model) const {
  const mpz_class scale = model.common_denominator();
  Interpretation result{shape_.dimension, true};
  for (const auto& [symbol, rows] : meanings_) {
    SymbolMeaning& meaning = result.meanings.emplace_back(SymbolMeaning{symbol});
    for (const Row& row : rows) {
      Maximum& maximum = meaning.components.emplace_back();
      for (const auto& [key, entry] : row) {
        if (!model[entry.finite]) continue;
        Polynomial& polynomial = maximum.emplace_back();
        const Rational offset = Numbers::value(entry.value, model) * scale;
        if (offset != 0) polynomial.push_back({offset});
        if (key > 0) polynomial.push_back({1, {key - 1}});
      }
    }
  }
  return result;
}

}  // namespace artesian
