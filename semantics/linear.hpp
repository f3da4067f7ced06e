// Systems of linear equations and inequalities over the integers.
#pragma once

#include <map>

#include "core/limits.hpp"
#include "semantics/range.hpp"

namespace artesian {

struct Linear {
  /// None is zero.
  std::map<Variable, Integer> coefficients{};
  Integer constant = 0;

  static Linear variable(Variable x) { return {{{x, 1}}}; }
  static Linear number(const Integer& value) { return {{}, value}; }
  /// This, plus `factor` times the other.
  Linear plus(const Integer& factor, const Linear& other) const;
  Linear times(const Integer& factor) const { return Linear().plus(factor, *this); }
};

struct Polyhedron {
  std::vector<Linear> zero{};
  std::vector<Linear> nonnegative{};
};

/// Holds every value that the objective takes on an integer point, and perhaps more.
IntegerSet range_in(Polyhedron polyhedron, Linear objective, Fuel& fuel);

}  // namespace artesian
