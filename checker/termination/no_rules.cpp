// A system without rules terminates.
#include "checker/require.hpp"
#include "checker/termination/steps.hpp"

namespace artesian {

Subproblems steps::check(const System& system, const NoRules& /*step*/, const Stop& /*stop*/) {
  require(system.rules.empty(), "rules are left");
  return {};
}

}  // namespace artesian
