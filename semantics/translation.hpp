// From a specification to its μ-TRS, after Raffelsieper (WRS 2011).
#pragma once

#include "core/problem.hpp"

namespace artesian {

/// Reads nested patterns one constructor at a time: f(x : y : s) → r becomes
/// f(x : s) → f'(x, s) and f'(x, y : s) → r. Rules with the same prefix share their new symbol.
Specification unfold_nested_patterns(const Specification& specification);

/// The active arguments of each symbol: the data arguments of constructors and of data functions,
/// and each argument of a function that some left side looks into, at its root or below.
std::vector<Indices> least_replacement_map(const Specification& unfolded);

System with_replacement_map(const Specification& unfolded, const std::vector<Indices>& map);

}  // namespace artesian
