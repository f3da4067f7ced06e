#include "encodings/arctic.hpp"

namespace artesian {

UnknownArctic::UnknownArctic(Formula& formula, const Signature& signature, ArcticShape shape)
    : formula_(formula), signature_(signature), shape_(std::move(shape)) {}

const UnknownArctic::Vector& UnknownArctic::meaning_of(Symbol symbol) {
  const auto [known, added] = meanings_.try_emplace(symbol, shape_.dimension);
  Vector& rows = known->second;
  if (!added) return rows;
  std::vector<Bool> bounds;
  for (std::size_t component = 0; component < (shape_.roots.contains(symbol) ? 1 : rows.size());
       ++component) {
    for (std::size_t key = 0; key <= signature_[symbol].arity() * shape_.dimension; ++key) {
      Entry& entry = rows[component][key];
      for (Bool lower = always; entry.size() <= shape_.largest_entry; lower = entry.back()) {
        formula_.require(formula_.implies(entry.emplace_back(formula_.new_boolean()), lower));
      }
      if (component == 0 && (key == 0 || (key - 1) % shape_.dimension == 0))
        bounds.push_back(entry[0]);
    }
  }
  formula_.require(formula_.any(bounds));
  return rows;
}

// entry = max(entry, offset + operand). A value that is past the bound is only known to be so.
void UnknownArctic::raise(Entry& entry, const Entry& offset, const Entry& operand) {
  const std::size_t length = std::min(offset.size() + operand.size() - 1, shape_.largest_value + 2);
  entry.resize(std::max(entry.size(), length), never);
  for (std::size_t k = 0; k < length; ++k) {
    std::vector<Bool> ways{entry[k]};
    for (std::size_t i = 0; i < offset.size() && i <= k; ++i) {
      if (k - i < operand.size()) ways.push_back(formula_.both(offset[i], operand[k - i]));
    }
    entry[k] = formula_.any(std::move(ways));
  }
}

const UnknownArctic::Vector& UnknownArctic::value_of(const Term& term) {
  if (const auto found = values_.find(term); found != values_.end()) return found->second;
  const std::size_t dimension = shape_.dimension;
  Vector value(dimension);
  for (std::size_t component = 0; component < dimension; ++component) {
    Row& row = value[component];
    if (term.is_variable()) {
      row[1 + term.var() * dimension + component] = {always};
      continue;
    }
    for (const auto& [key, offset] : meaning_of(term.symbol())[component]) {
      if (key == 0) {
        raise(row[0], offset, {always});
        continue;
      }
      for (const auto& [variable, inner] :
           value_of(term[(key - 1) / dimension])[(key - 1) % dimension]) {
        raise(row[variable], offset, inner);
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
      Entry a;
      for (const auto& [other, entry] : above[component]) {
        // A first component is at least 0, so it covers a constant too.
        if (other == key || (key == 0 && (other - 1) % shape_.dimension == 0))
          raise(a, entry, {always});
      }
      a.resize(b.size() + 1, never);
      for (std::size_t k = 0; k < b.size(); ++k) {
        weak.push_back(formula_.implies(b[k], k > shape_.largest_value ? never : a[k]));
        if (component == 0) strict.push_back(formula_.implies(b[k], a[k + 1]));
      }
    }
  }
  strict.push_back(formula_.all(weak));
  return {strict.back(), formula_.all(strict)};
}

Bool UnknownArctic::regards(Symbol symbol, std::size_t argument) {
  std::vector<Bool> uses;
  for (const Row& row : meaning_of(symbol)) {
    for (const auto& [key, entry] : row) {
      if (key > 0 && (key - 1) / shape_.dimension == argument) uses.push_back(entry[0]);
    }
  }
  return formula_.any(uses);
}

Interpretation UnknownArctic::decode(const Model& model) const {
  Interpretation result{shape_.dimension, true};
  for (const auto& [symbol, rows] : meanings_) {
    SymbolMeaning& meaning = result.meanings.emplace_back(SymbolMeaning{symbol});
    for (const Row& row : rows) {
      Maximum& maximum = meaning.components.emplace_back();
      for (const auto& [key, entry] : row) {
        const auto set =
            std::count_if(entry.begin(), entry.end(), [&](Bool bit) { return model[bit]; });
        if (set == 0) continue;
        Polynomial& polynomial = maximum.emplace_back();
        if (set > 1) polynomial.push_back({set - 1});
        if (key > 0) polynomial.push_back({1, {key - 1}});
      }
    }
  }
  return result;
}

}  // namespace artesian
