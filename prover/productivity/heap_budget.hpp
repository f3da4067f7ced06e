#pragma once

#include <algorithm>
#include <bit>

#include "core/budgets.hpp"

namespace artesian {

/// The steps that a search makes on the heap. They grow eightfold with each retry, faster than its
/// cost, since a late retry waits behind many cheap attempts at a proof.
inline std::size_t heap_steps_for(std::size_t effort) {
  constexpr std::size_t first = 7'500;
  return std::min(first * effort << (std::bit_width(effort) / 2), budgets::heap_steps / 2);
}

}  // namespace artesian
