#pragma once

#include <functional>

#include "prover/attempt.hpp"

namespace artesian {

/// Gives `take` each stall that the checker accepts, until it says that this is enough.
void for_each_stall(const Specification& specification, Attempt& attempt,
                    const std::function<bool(steps::Stall)>& take);

Found<steps::Stall> find_stall(const Specification& specification, Attempt& attempt);

}  // namespace artesian
