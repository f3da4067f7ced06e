// Arctic interpretations with unknown entries (Koprowski and Waldmann): matrices over max and plus,
// with -∞. In dimension 1 these are max-plus interpretations.
#pragma once

#include <map>
#include <set>

#include "encodings/ordering.hpp"

namespace artesian {

struct ArcticShape {
  std::size_t dimension = 1;
  /// 0 makes the entries reals, which may then be below zero.
  unsigned bits = 0;
  unsigned width = 4;
  bool below_zero = false;
  /// The symbols that need only their first component: the roots of pairs.
  std::set<Symbol> roots{};
};

class UnknownArctic final : public UnknownInterpretation {
 public:
  UnknownArctic(Formula& formula, const Signature& signature, ArcticShape shape);

  Relation compare(const Term& left, const Term& right) override;
  Bool regards(Symbol symbol, std::size_t argument) override;
  Interpretation decode(const Model& model) const override;

 private:
  struct Entry {
    Bool finite = never;
    Number value{};
  };
  /// Maps a factor or a variable, plus one, to its offset; 0 is the constant.
  using Row = std::map<std::size_t, Entry>;
  using Vector = std::vector<Row>;

  const Vector& meaning_of(Symbol symbol);
  const Vector& value_of(const Term& term);
  void raise(Entry& entry, const Entry& other);

  Formula& formula_;
  Numbers numbers_;
  const Signature& signature_;
  ArcticShape shape_;
  std::map<Symbol, Vector> meanings_;
  TermMap<Vector> values_;
};

}  // namespace artesian
