// Least general generalisations (anti-unification).
#pragma once

#include "core/rule.hpp"

namespace artesian {

/// The most specific term of which both are instances; the most specific linear one if `linear`.
Term generalise(const Term& a, const Term& b, bool linear);

}  // namespace artesian
