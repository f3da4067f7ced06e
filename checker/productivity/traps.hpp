// Loops on integers that an invariant keeps from their exit.
#pragma once

#include "checker/integers/steps.hpp"

namespace artesian {

/// The specification with the term as its only start term, and a constant that loops in place of
/// each trapped call in it. Rejects unless the conditions are traps.
Specification with_traps_sprung(const Specification& specification, const Term& term,
                                const std::vector<steps::StateTerm>& traps, const Stop& stop);

}  // namespace artesian
