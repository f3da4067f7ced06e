// Exhaustive simulation of one group of loops, for all values of the wires that enter it.
#pragma once

#include "core/limits.hpp"
#include "semantics/circuit.hpp"

namespace artesian {

/// Bit i of a valuation or a state belongs to the i-th entering wire or feedback wire.
struct GroupCycle {
  std::size_t valuation;
  std::size_t state;
  Indices changes;
};

/// One cycle for each valuation of `entering` that has one. The wires must be ascending, and
/// separate the group from all inputs and other feedback wires.
std::vector<GroupCycle> cycles_of(const Circuit& circuit, const LoopGroup& group,
                                  const Indices& entering, const Stop& stop);

}  // namespace artesian
