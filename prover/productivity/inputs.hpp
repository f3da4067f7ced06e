#pragma once

#include "checker/productivity/steps.hpp"

namespace artesian {

/// Inputs for a start term of a program, simple ones first; just one, which is empty, for a
/// constant.
std::vector<std::vector<steps::InputNode>> inputs_to_try(const Specification& program,
                                                         const Term& start, std::size_t count);

}  // namespace artesian
