// Productivity from μ-termination (Raffelsieper, WRS 2011; docs/proofs.md, "Productivity from
// μ-termination", adds nested patterns and data functions that look into codata).
//
// Let the rules be left-linear, except perhaps pure data rules, and let each function that touches
// codata have a rule for every case. If the unfolded rules terminate under a replacement map that
// includes the least one, the specification is strongly productive. Data terms are active
// throughout, so that also shows that the data rules terminate.
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"
#include "semantics/translation.hpp"

namespace artesian {

Subproblems steps::check(const Specification& specification, const ContextSensitive& step,
                         const Stop& stop) {
  require_no(find_nonlinear_rule(specification));
  require_no(find_missing_case(specification, stop));
  const Specification unfolded = unfold_nested_patterns(specification);
  const std::vector<Indices> least = least_replacement_map(unfolded);
  require(step.replacement_map.size() == least.size(), "the replacement map has the wrong length");
  for (Symbol f = 0; f < least.size(); ++f) {
    const SymbolInfo& info = (*unfolded.signature)[f];
    require_indices(step.replacement_map[f], info.arity(), "argument");
    for (std::size_t i : least[f]) {
      if (std::ranges::count(step.replacement_map[f], i) > 0) continue;
      throw Rejection("argument " + std::to_string(i + 1) + " of " + info.name + " must be active");
    }
  }
  return {with_replacement_map(unfolded, step.replacement_map)};
}

}  // namespace artesian
