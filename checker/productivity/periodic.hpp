// Arithmetic on eventually periodic functions that never decrease, with f(0) = 0. They are closed
// under composition, and comparing two takes finitely many values.
#pragma once

#include "core/fields.hpp"
#include "core/term.hpp"

namespace artesian {

/// A function from 1, 2, ... to the naturals. After `values` it goes on as
/// f(k) = f(k - period) + increment. Without values it is ∞.
struct Periodic {
  Indices values{};
  std::size_t period = 1;
  std::size_t increment = 0;
  ARTESIAN_FIELDS(values, period, increment)
};

}  // namespace artesian

namespace artesian::periodic {

inline Periodic infinite() { return {}; }
inline Periodic constant(std::size_t value) { return {{value}, 1, 0}; }
/// k + offset
inline Periodic plus(std::size_t offset) { return {{offset + 1}, 1, 1}; }
/// k - 1
inline Periodic minus_one() { return {{0}, 1, 1}; }

inline bool is_infinite(const Periodic& f) { return f.values.empty(); }
inline bool is_zero(const Periodic& f) {
  return !is_infinite(f) && f.values.back() == 0 && f.increment == 0;
}
/// It never decreases, and is small enough that no value overflows.
bool is_well_formed(const Periodic& f);
/// The function must be finite.
std::size_t value(const Periodic& f, std::size_t k);
/// k ↦ outer(inner(k)), or an upper bound where that is infinite for some k.
Periodic compose(const Periodic& outer, const Periodic& inner);
/// Whether f(k) + margin ≤ g(k) for all k ≥ 1.
bool at_most(const Periodic& f, const Periodic& g, std::size_t margin = 0);

}  // namespace artesian::periodic
