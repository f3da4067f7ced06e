#pragma once

#include "checker/integers/steps.hpp"

namespace artesian {

/// Conditions that hold of the call and of all that it goes on with; the checker tells whether they
/// also keep it from ending.
std::vector<steps::StateTerm> guess_traps(const Specification& specification, const Term& call,
                                          const Indices& avoided, const Stop& stop);

}  // namespace artesian
