// The steps that need no search: dependency pairs, their graph, and the usable rules of innermost
// chains.
#include "checker/termination/dependency_pairs.hpp"

#include "checker/termination/estimate.hpp"
#include "prover/termination/techniques.hpp"

namespace artesian {

Found find_no_rules(const System& system, Attempt& /*attempt*/) {
  if (!system.rules.empty()) return {};
  return {steps::NoRules{}};
}

Found find_dependency_pairs(const System& system, Attempt& attempt) {
  return {steps::DependencyPairs{dependency_pairs(system, attempt.stop).pairs}};
}

Found find_dependency_graph(const PairProblem& problem, Attempt& attempt) {
  std::vector<Indices> components = cyclic_components(Estimate(problem, attempt.stop).graph());
  if (components.size() == 1 && components[0].size() == problem.pairs.size()) return {};
  std::ranges::sort(components);
  return {steps::DependencyGraph{std::move(components)}};
}

Found find_usable_rules(const PairProblem& problem, Attempt& attempt) {
  if (!problem.innermost) return {};
  Indices usable = Estimate(problem, attempt.stop).usable_rules(regard_all);
  if (usable.size() == problem.rules.size()) return {};
  return {steps::UsableRules{std::move(usable)}};
}

}  // namespace artesian
