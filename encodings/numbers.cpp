#include "encodings/numbers.hpp"

namespace artesian {
namespace {

constexpr unsigned most_halvings = 16;

/// Two rows of bits, read at the finer of their two scales.
struct Aligned {
  Aligned(const Number& first, const Number& second)
      : halvings(std::max(first.halvings, second.halvings)), a(first.bits), b(second.bits) {
    a.insert(a.begin(), halvings - first.halvings, never);
    b.insert(b.begin(), halvings - second.halvings, never);
    a.resize(std::max(a.size(), b.size()), never);
    b.resize(a.size(), never);
  }
  unsigned halvings;
  std::vector<Bool> a;
  std::vector<Bool> b;
};

}  // namespace

Number Numbers::constant(unsigned value) {
  Number result;
  for (; value > 0; value /= 2) result.bits.push_back(Bool::of(value % 2 != 0));
  return result;
}

Number Numbers::new_bits(unsigned count, unsigned halvings) {
  Number result{{}, halvings};
  while (result.bits.size() < count) result.bits.push_back(formula_.new_boolean());
  return result;
}

Number Numbers::new_real(bool may_be_negative) {
  const Real real = formula_.new_real();
  if (!may_be_negative) formula_.require(formula_.at_least(real, formula_.numeral(0)));
  return {{}, 0, real};
}

Real Numbers::as_real(const Number& number) {
  if (number.real) return *number.real;
  const Real zero = formula_.numeral(0);
  Real sum = zero;
  for (std::size_t i = 0; i < number.bits.size(); ++i) {
    const Real weight = formula_.numeral(std::int64_t{1} << i, number.halvings);
    sum = formula_.add(sum, formula_.choose(number.bits[i], weight, zero));
  }
  return sum;
}

Number Numbers::trimmed(std::vector<Bool> bits, unsigned halvings) {
  for (; halvings > most_halvings && !bits.empty(); --halvings) {
    formula_.require(!bits.front());
    bits.erase(bits.begin());
  }
  while (!bits.empty() && (bits.back() == never || bits.size() > width_ + halvings)) {
    formula_.require(!bits.back());
    bits.pop_back();
  }
  return bits.empty() ? Number() : Number{std::move(bits), halvings};
}

Number Numbers::add(const Number& a, const Number& b) {
  if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
  if (a.real || b.real) return {{}, 0, formula_.add(as_real(a), as_real(b))};
  const Aligned row(a, b);
  std::vector<Bool> sum;
  Bool carry = never;
  for (std::size_t i = 0; i < row.a.size(); ++i) {
    const Bool differ = formula_.differ(row.a[i], row.b[i]);
    sum.push_back(formula_.differ(differ, carry));
    carry = carry == never ? formula_.both(row.a[i], row.b[i])
                           : formula_.choose(differ, carry, row.a[i]);
  }
  sum.push_back(carry);
  return trimmed(std::move(sum), row.halvings);
}

Number Numbers::multiply(const Number& a, const Number& b) {
  if (a.is_zero() || b.is_zero()) return {};
  if (a.real && b.real) throw std::logic_error("a product of two reals is not linear");
  if (a.real || (!b.real && b.bits.size() < a.bits.size())) return multiply(b, a);
  Number product;
  for (std::size_t i = 0; i < a.bits.size(); ++i) {
    if (b.real) {
      const Number shifted{{}, 0, formula_.scale(*b.real, std::int64_t{1} << i, a.halvings)};
      product = add(product, choose(a.bits[i], shifted, {}));
      continue;
    }
    std::vector<Bool> row(i, never);
    for (Bool bit : b.bits) row.push_back(formula_.both(a.bits[i], bit));
    product = add(product, trimmed(std::move(row), a.halvings + b.halvings));
  }
  return product;
}

Number Numbers::choose(Bool condition, const Number& then, const Number& otherwise) {
  if (condition == always || condition == never) return condition == always ? then : otherwise;
  if (then.real || otherwise.real) {
    return {{}, 0, formula_.choose(condition, as_real(then), as_real(otherwise))};
  }
  Aligned row(then, otherwise);
  for (std::size_t i = 0; i < row.a.size(); ++i)
    row.a[i] = formula_.choose(condition, row.a[i], row.b[i]);
  return trimmed(std::move(row.a), row.halvings);
}

Bool Numbers::at_least(const Number& a, const Number& b) {
  if (a.real || b.real) return formula_.at_least(as_real(a), as_real(b));
  const Aligned row(a, b);
  Bool result = always;
  for (std::size_t i = 0; i < row.a.size(); ++i) {
    result = formula_.either(formula_.both(row.a[i], !row.b[i]),
                             formula_.both(formula_.either(row.a[i], !row.b[i]), result));
  }
  return result;
}

Rational Numbers::value(const Number& number, const Model& model) {
  if (number.real) return model.reals.at(number.real->node);
  unsigned long sum = 0;
  for (std::size_t i = 0; i < number.bits.size(); ++i) sum += model[number.bits[i]] ? 1UL << i : 0;
  return Rational(sum) / (1UL << number.halvings);
}

}  // namespace artesian
