// The ground terms on which to look for a stall.
#pragma once

#include "prover/attempt.hpp"

namespace artesian {

/// The start terms, if there are any. Otherwise about `count` terms: missing cases, instances of
/// left sides, the smallest ground calls, and with more effort the loops of the μ-TRS.
std::vector<Term> suspects_of(const Specification& specification, Attempt& attempt,
                              std::size_t count);

}  // namespace artesian
