#include "checker/productivity/periodic.hpp"

#include <algorithm>
#include <numeric>

#include "core/limits.hpp"

namespace artesian::periodic {
namespace {

// Like the budgets, these may be raised but never lowered.
constexpr std::size_t longest = 1 << 12;
constexpr std::size_t largest = 1 << 28;

}  // namespace

bool is_well_formed(const Periodic& f) {
  const std::size_t length = f.values.size();
  return is_infinite(f) ||
         (f.period >= 1 && f.period <= length && length <= longest && f.increment <= largest &&
          std::ranges::is_sorted(f.values) && f.values.back() <= largest &&
          f.values.back() <= f.values[length - f.period] + f.increment);
}

std::size_t value(const Periodic& f, std::size_t k) {
  ARTESIAN_ASSERT(!is_infinite(f));
  if (k == 0) return 0;
  if (k <= f.values.size()) return f.values[k - 1];
  const std::size_t rounds = (k - f.values.size() + f.period - 1) / f.period;
  return f.values[k - rounds * f.period - 1] + rounds * f.increment;
}

Periodic compose(const Periodic& outer, const Periodic& inner) {
  if (is_zero(inner) || is_zero(outer)) return constant(0);
  if (is_infinite(outer)) return infinite();
  if (is_infinite(inner)) return outer.increment > 0 ? infinite() : constant(outer.values.back());
  // Once the inner values are in the periodic part of the outer function, and have grown by a
  // multiple of its period, the composition repeats.
  const std::size_t rounds = outer.period / std::gcd(outer.period, inner.increment);
  Periodic result{
      {}, rounds * inner.period, rounds * inner.increment / outer.period * outer.increment};
  std::size_t first = inner.values.size() - inner.period + 1;
  while (inner.increment > 0 && first <= longest &&
         value(inner, first) + outer.period <= outer.values.size()) {
    ++first;
  }
  if (first + result.period > longest || value(inner, first + result.period) > largest) {
    throw LimitExceeded("a demand grows too fast");
  }
  for (std::size_t k = 1; k < first + result.period; ++k) {
    result.values.push_back(value(outer, value(inner, k)));
  }
  if (!is_well_formed(result)) throw LimitExceeded("a demand grows too fast");
  return result;
}

bool at_most(const Periodic& f, const Periodic& g, std::size_t margin) {
  if (is_infinite(f) || is_infinite(g)) return is_infinite(g);
  const std::size_t last =
      std::max(f.values.size(), g.values.size()) + std::lcm(f.period, g.period);
  for (std::size_t k = 1; k <= last; ++k) {
    if (value(f, k) + margin > value(g, k)) return false;
  }
  return f.increment * g.period <= g.increment * f.period;
}

}  // namespace artesian::periodic
