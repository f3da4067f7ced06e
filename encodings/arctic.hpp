// Arctic interpretations with unknown entries (Koprowski and Waldmann): matrices over max and plus,
// with -∞. In dimension 1 these are max-plus interpretations. Numbers are in unary, where a maximum
// is a row of ors and a comparison a row of implications.
#pragma once

#include <map>
#include <set>

#include "encodings/ordering.hpp"

namespace artesian {

struct ArcticShape {
  std::size_t dimension = 1;
  /// Bounds on the entries of a function, and on those of any term.
  std::size_t largest_entry = 1;
  std::size_t largest_value = 3;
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
  /// Bit k says that the entry is at least k, so none is set for -∞.
  using Entry = std::vector<Bool>;
  /// Maps a factor or a variable, plus one, to its offset; 0 is the constant.
  using Row = std::map<std::size_t, Entry>;
  using Vector = std::vector<Row>;

  const Vector& meaning_of(Symbol symbol);
  const Vector& value_of(const Term& term);
  void raise(Entry& entry, const Entry& offset, const Entry& operand);

  Formula& formula_;
  const Signature& signature_;
  ArcticShape shape_;
  std::map<Symbol, Vector> meanings_;
  TermMap<Vector> values_;
};

}  // namespace artesian
