// Turns the question about rules into one about calls: which call may lead to which. There is
// nothing to search for; the checker's own pairs are listed, in its order.
#include "checker/termination/dependency_pairs.hpp"

#include "prover/attempt.hpp"

namespace artesian {

Found<steps::DependencyPairs> find_dependency_pairs(const System& system, Attempt& attempt) {
  return {steps::DependencyPairs{dependency_pairs(system, attempt.stop).pairs}};
}

}  // namespace artesian
