// Semi-unification: a substitution θ such that tθ is an instance of sθ.
#pragma once

#include "core/substitution.hpp"

namespace artesian {

/// Repairs the first mismatch a few times over, which finds the solutions that loops need in
/// practice but not all there are. `next` is the first unused variable.
std::optional<Substitution> semi_unify(const Term& s, const Term& t, Variable next);

}  // namespace artesian
