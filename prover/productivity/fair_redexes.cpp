// A call that matches a rule whatever its arguments turn into cannot stay for ever in a fair
// reduction. This search picks such a function, counts it as gone, and repeats until all are gone.
#include "prover/attempt.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Found<steps::FairRedexes> find_fair_redexes(const Specification& specification, Attempt& attempt) {
  const Signature& signature = *specification.signature;
  // In a constructor system, counting proves whatever this does.
  if (!find_non_constructor_rule(specification)) return {};
  Coverage coverage(specification, Coverage::normal_forms, attempt.stop);
  std::vector<Symbol> open;
  for (Symbol f = 0; f < signature.size(); ++f) {
    if (!signature[f].constructor && signature.is_codata(f)) coverage.admit(open.emplace_back(f));
  }
  steps::FairRedexes step;
  while (!open.empty()) {
    const auto next =
        std::ranges::find_if(open, [&](Symbol f) { return !coverage.missing_case(f); });
    if (next == open.end()) return {};
    coverage.exclude(step.order.emplace_back(*next));
    open.erase(next);
  }
  return {step};
}

}  // namespace artesian
