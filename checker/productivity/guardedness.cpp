// The syntactic criterion (Raffelsieper, WRS 2011). A proper specification is strongly productive
// if the right side of each codata rule starts with a constructor. Proper: data terms hold data
// only, the data rules terminate, and the codata rules are left-linear, exhaustive, and look at
// most one constructor deep into codata.
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Subproblems steps::check(const Specification& specification, const Guardedness& /*step*/,
                         const Stop& stop) {
  const Signature& signature = *specification.signature;
  require(has_pure_data(specification), "a data function looks into codata");
  for (const Rule& rule : specification.rules) {
    if (!specification.is_codata_rule(rule)) continue;
    require_of(signature, rule, signature.is_constructed(rule.rhs),
               "does not start with a constructor");
    require_of(signature, rule, !has_nested_pattern(signature, rule.lhs), "has a nested pattern");
  }
  require_no(find_nonlinear_rule(specification));
  require_no(find_missing_case(specification, stop));
  return {data_system(specification)};
}

}  // namespace artesian
