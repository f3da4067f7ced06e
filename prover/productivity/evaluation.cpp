// Many values are finite, or repeat. The check of this step is its whole search, so it is only run
// here with less fuel.
#include "checker/productivity/evaluation.hpp"

#include "prover/attempt.hpp"
#include "prover/productivity/heap_budget.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Found<steps::Evaluation> find_evaluation(const Specification& specification, Attempt& attempt) {
  if (specification.starts.empty() || find_non_constructor_rule(specification)) return {};
  Heap heap(specification, attempt.stop, heap_steps_for(attempt.effort));
  try {
    if (has_regular_values(specification, heap)) return {{}};
  } catch (const LimitExceeded&) {
    attempt.gave_up = true;
  }
  return {};
}

}  // namespace artesian
