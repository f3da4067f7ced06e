// A circuit settles if each of its groups of loops does (docs/circuits.md). In an endless sequence
// of changes, take a group that changes for ever and has no such group before it. From some point
// on, every wire before it is constant. So that group alone fails to settle for some values of the
// wires that enter it, wherever its logic is cut.
#include "checker/circuits/steps.hpp"
#include "checker/require.hpp"
#include "semantics/circuit_specification.hpp"

namespace artesian {

Subproblems steps::check(const Circuit& circuit, const LoopGroups& step, const Stop& stop) {
  const std::vector<LoopGroup> groups = loop_groups(circuit);
  require(groups.size() == step.cuts.size(), "a group of loops is missing");
  Subproblems subproblems;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    stop.poll();
    require_indices(step.cuts[i], circuit.size(), "wire");
    require(std::ranges::is_sorted(step.cuts[i]), "a cut is not in ascending order");
    for (std::size_t wire : step.cuts[i]) {
      require(!std::ranges::binary_search(groups[i].wires, wire),
              "a cut holds a wire of its own group");
    }
    CircuitSpecification specification(circuit);
    specification.add(groups[i], step.cuts[i]);
    subproblems.emplace_back(specification.finish());
  }
  return subproblems;
}

}  // namespace artesian
