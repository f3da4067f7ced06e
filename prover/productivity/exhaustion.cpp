// A start term with finitely many reducts is decided by going through them all, which the checker
// does. Most have infinitely many, so this search first sees whether one reduction ends soon.
#include "checker/termination/critical_pairs.hpp"
#include "prover/attempt.hpp"

namespace artesian {

Found<steps::Exhaustion> find_exhaustion(const Specification& specification, Attempt& /*attempt*/) {
  if (specification.starts.empty()) return {};
  Fuel fuel(1000, "the start terms have long reductions");
  for (const Term& start : specification.starts) normalise(specification.rules, start, fuel);
  return {steps::Exhaustion{}};
}

}  // namespace artesian
