// The paper's method: the unfolded rules under the least replacement map.
#include "frontend/translation.hpp"
#include "prover/productivity/techniques.hpp"

namespace artesian {

Found find_context_sensitive(const Specification& specification, Attempt& /*attempt*/) {
  return {steps::ContextSensitive{least_replacement_map(unfold_nested_patterns(specification))}};
}

}  // namespace artesian
