// A strategy only forbids steps, so a system terminates under it if it does without.
#include "checker/termination/steps.hpp"

namespace artesian {

Subproblems steps::check(const System& system, const AnyStrategy& /*step*/, const Stop& /*stop*/) {
  System unrestricted = system;
  unrestricted.strategy = Rewriting::full;
  return {unrestricted};
}

}  // namespace artesian
