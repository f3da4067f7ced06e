// Polynomial, matrix and max-polynomial interpretations with unknown coefficients. Polynomials are
// compared coefficient by coefficient. With negative constants, the two sides are bounded from
// below and from above as Hirokawa and Middeldorp do.
#pragma once

#include <map>
#include <set>

#include "encodings/ordering.hpp"

namespace artesian {

struct PolynomialShape {
  std::size_t dimension = 1;
  unsigned coefficient_bits = 1;
  /// How many of those bits come after the binary point.
  unsigned halvings = 0;
  /// 0 makes constants reals, and the query linear arithmetic; otherwise it is propositional.
  unsigned constant_bits = 0;
  /// The bits that any intermediate value may take.
  unsigned width = 5;
  bool negative_constants = false;
  /// Products of two arguments, and the square of an only one.
  bool products = false;
  /// The most arguments that a symbol with products has.
  std::size_t widest_product = 3;
  /// Strictly monotone in the active arguments.
  bool monotone = false;
  /// The symbols that take a maximum over their arguments in place of a sum.
  std::set<Symbol> maxima{};
  /// The symbols that need only their first component: the roots of pairs.
  std::set<Symbol> roots{};
};

class UnknownPolynomials final : public UnknownInterpretation {
 public:
  UnknownPolynomials(Formula& formula, const Signature& signature, PolynomialShape shape);

  Relation compare(const Term& left, const Term& right) override;
  Bool regards(Symbol symbol, std::size_t argument) override;
  Interpretation decode(const Model& model) const override;
  /// Makes a symbol beyond the signature mean what `then` does if the condition holds, and else
  /// what `otherwise` does. Both have the same form.
  void define_choice(Symbol symbol, Bool condition, Symbol then, Symbol otherwise);

 private:
  /// Maps factors, as in a Monomial, or variables to their coefficient.
  using Sum = std::map<Indices, Number>;
  using Largest = std::vector<Sum>;
  using Vector = std::vector<Largest>;

  const Vector& meaning_of(Symbol symbol);
  Largest new_component(Symbol symbol, bool first);
  Number new_constant(bool may_be_negative);
  const Vector& value_of(const Term& term, bool upper);
  Largest evaluate(const Sum& function, const Term& term, bool upper);
  void clamp(Sum& sum, bool upper);
  Relation compare_sums(const Sum& left, const Sum& right);

  Formula& formula_;
  Numbers numbers_;
  const Signature& signature_;
  PolynomialShape shape_;
  std::map<Symbol, Vector> meanings_;
  TermMap<Vector> lower_;
  TermMap<Vector> upper_;
};

}  // namespace artesian
