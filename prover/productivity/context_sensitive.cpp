// Raffelsieper's method: if evaluation ends when it stays out of the tails of streams, and out of
// the arguments that no rule looks into, then each constructor comes in finitely many steps.
// Freezing more only helps, so this search proposes the least replacement map that is allowed.
#include "prover/attempt.hpp"
#include "semantics/translation.hpp"

namespace artesian {

Found<steps::ContextSensitive> find_context_sensitive(const Specification& specification,
                                                      Attempt& /*attempt*/) {
  return {steps::ContextSensitive{least_replacement_map(unfold_nested_patterns(specification))}};
}

}  // namespace artesian
