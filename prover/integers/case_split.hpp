#pragma once

#include "prover/attempt.hpp"

namespace artesian {

enum class SplitBy { signs, residues, values };
Found<steps::CaseSplit> find_case_split(const IntegerProblem& problem, Attempt& attempt,
                                        SplitBy by);

}  // namespace artesian
