// The witnesses of well-founded orders on terms. checker/orders/ gives them their meaning.
#pragma once

#include <gmpxx.h>

#include <optional>

#include "core/fields.hpp"
#include "core/term.hpp"

namespace artesian {

using Rational = mpq_class;

struct Monomial {
  Rational coefficient;
  /// Component c of argument i is the factor i * dimension + c. No factor: a constant.
  Indices factors{};
  ARTESIAN_FIELDS(coefficient, factors)
};
using Polynomial = std::vector<Monomial>;
/// The largest of these polynomials.
using Maximum = std::vector<Polynomial>;

struct SymbolMeaning {
  Symbol symbol = 0;
  std::vector<Maximum> components{};
  ARTESIAN_FIELDS(symbol, components)
};

/// Maps terms to vectors. Linear and non-linear polynomials, matrices, max-plus and arctic
/// interpretations are all of this form.
struct Interpretation {
  std::size_t dimension = 1;
  /// If so, the maximum of nothing is -∞; if not, each maximum includes 0.
  bool arctic = false;
  std::vector<SymbolMeaning> meanings{};
  ARTESIAN_FIELDS(dimension, arctic, meanings)
};

struct PathSymbol {
  Symbol symbol = 0;
  std::size_t precedence = 0;
  /// The arguments that are compared, in that order.
  Indices status{};
  /// If present, the symbol stands for this argument.
  std::optional<std::size_t> collapse{};
  ARTESIAN_FIELDS(symbol, precedence, status, collapse)
};

struct PathOrder {
  Interpretation weights;
  std::vector<PathSymbol> symbols{};
  ARTESIAN_FIELDS(weights, symbols)
};

/// A function on the naturals with ∞: a sum if its guards hold, and 0 otherwise.
struct GuardedMeaning {
  Symbol symbol = 0;
  Indices if_infinite{};
  Indices if_finite{};
  Indices summands{};
  /// None stands for ∞.
  std::optional<std::size_t> constant{};
  ARTESIAN_FIELDS(symbol, if_infinite, if_finite, summands, constant)
};

struct GuardedInterpretation {
  std::vector<GuardedMeaning> meanings;
  ARTESIAN_FIELDS(meanings)
};

}  // namespace artesian
