#pragma once

#include "prover/attempt.hpp"

namespace artesian {

Found<steps::LoopGroups> find_loop_groups(const Circuit& circuit, Attempt& attempt);
/// The cut of each group under which its specification says the most about the circuit.
std::vector<Indices> cuts_for_translation(const Circuit& circuit, Attempt& attempt);

}  // namespace artesian
