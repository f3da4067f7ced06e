// The search behind the subterm criterion: one argument for each root, such that every pair stays
// level or descends, and some pair descends.
#pragma once

#include <functional>

#include "checker/orders/algebra.hpp"
#include "core/rule.hpp"

namespace artesian {

struct Projection {
  std::vector<Argument> arguments;
  /// The pairs that descend.
  Indices strict;
};

/// How argument i of a pair's left side compares with argument j of its right side.
using ArgumentOrder = std::function<Comparison(const Rule& pair, std::size_t i, std::size_t j)>;

std::optional<Projection> find_projection(const std::vector<Rule>& pairs,
                                          const ArgumentOrder& order, const Stop& stop);

}  // namespace artesian
