// Arithmetic that stays out of non-linear theories. A number is a row of bits, or a linear real
// term. A product needs bits on one side: with bits on both it is a circuit, and with a real on
// the other it is a sum of if-then-elses. Which of the two a query uses depends only on how its
// constants are made.
#pragma once

#include "encodings/formula.hpp"

namespace artesian {

struct Number {
  /// Least significant first; the value is their sum over 2^halvings. No bits and no real: 0.
  std::vector<Bool> bits{};
  unsigned halvings = 0;
  std::optional<Real> real{};

  bool is_zero() const { return bits.empty() && !real; }
};

class Numbers {
 public:
  /// Rows of bits are required to stay below 2^width.
  Numbers(Formula& formula, unsigned width) : formula_(formula), width_(width) {}
  Formula& formula() const { return formula_; }

  static Number constant(unsigned value);
  Number new_bits(unsigned count, unsigned halvings = 0);
  Number new_real(bool may_be_negative);

  Number add(const Number& a, const Number& b);
  Number multiply(const Number& a, const Number& b);
  Number choose(Bool condition, const Number& then, const Number& otherwise);
  Number max(const Number& a, const Number& b) { return choose(at_least(a, b), a, b); }
  Bool at_least(const Number& a, const Number& b);
  Bool greater(const Number& a, const Number& b) { return !at_least(b, a); }
  Bool is_positive(const Number& a) { return greater(a, {}); }

  /// For a constant, or a number from new_bits or new_real.
  static Rational value(const Number& number, const Model& model);

 private:
  Real as_real(const Number& number);
  Number trimmed(std::vector<Bool> bits, unsigned halvings);

  Formula& formula_;
  unsigned width_;
};

}  // namespace artesian
