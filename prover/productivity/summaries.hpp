#pragma once

#include "checker/productivity/steps.hpp"

namespace artesian {

/// Summaries of the structural functions that compute the arguments of these calls.
std::vector<steps::Summary> summaries_for(const Specification& specification,
                                          const std::vector<Rule>& calls, const Stop& stop);

}  // namespace artesian
