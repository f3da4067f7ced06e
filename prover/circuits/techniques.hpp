// Decides where to cut the logic before each group of loops, or finds inputs that make one
// oscillate.
#pragma once

#include "frontend/circuits/circuit.hpp"
#include "prover/attempt.hpp"

namespace artesian {

/// How many wires may enter a group and feed back in it, taken together.
inline constexpr std::size_t widest_group = 14;

Found find_loop_groups_or_oscillation(const Circuit& circuit, Attempt& attempt);

/// The cut of each group under which its specification says the most about the circuit.
std::vector<Indices> cuts_for_translation(const Circuit& circuit, Attempt& attempt);

}  // namespace artesian
