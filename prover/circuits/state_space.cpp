// For each valuation of the entering wires, the states of the feedback wires form a graph with an
// edge for each change that the logic asks for. The group oscillates where that graph has a cycle.
#include "prover/circuits/state_space.hpp"

#include <bit>

namespace artesian {
namespace {

/// Within a cyclic component every state has a successor, so any walk there closes a cycle.
GroupCycle walk(const Graph& graph, const Indices& component, const LoopGroup& group,
                std::size_t valuation) {
  Indices path{component[0]};
  while (std::ranges::count(path, path.back()) < 2) {
    path.push_back(*std::ranges::find_if(graph[path.back()], [&](std::size_t next) {
      return std::ranges::binary_search(component, next);
    }));
  }
  GroupCycle cycle{valuation, path.back(), {}};
  for (auto state = std::ranges::find(path, path.back()); state + 1 != path.end(); ++state) {
    cycle.changes.push_back(
        group.feedback[static_cast<std::size_t>(std::countr_zero(state[0] ^ state[1]))]);
  }
  return cycle;
}

}  // namespace

std::vector<GroupCycle> cycles_of(const Circuit& circuit, const LoopGroup& group,
                                  const Indices& entering, const Stop& stop) {
  const Cone cone = cone_behind(*circuit.wires, group.feedback, [&](std::size_t i) {
    return std::ranges::binary_search(entering, i);
  });
  const Indices variables = concatenate(group.feedback, entering);
  ARTESIAN_ASSERT(std::ranges::is_sorted(entering) && variables.size() < 32);
  const std::size_t rows = std::size_t{1} << variables.size();
  const std::size_t states = std::size_t{1} << group.feedback.size();
  std::vector<Graph> graphs(rows / states, Graph(states));
  WireValues values;
  for (std::size_t block = 0; 64 * block < rows; ++block) {
    stop.poll();
    for (std::size_t i = 0; i < variables.size(); ++i)
      values[variables[i]] = truth_column(i, block);
    propagate(*circuit.wires, cone, values);
    for (std::size_t i = 0; i < group.feedback.size(); ++i) {
      const Lanes unsettled = drive(circuit[variables[i]], values) ^ values[variables[i]];
      for (std::size_t row = 64 * block; row < std::min(rows, 64 * block + 64); ++row) {
        if ((unsettled >> row % 64 & 1) != 0)
          graphs[row / states][row % states].push_back(row % states ^ std::size_t{1} << i);
      }
    }
  }
  std::vector<GroupCycle> cycles;
  for (std::size_t valuation = 0; valuation < graphs.size(); ++valuation) {
    const std::vector<Indices> components = cyclic_components(graphs[valuation]);
    if (!components.empty())
      cycles.push_back(walk(graphs[valuation], components[0], group, valuation));
  }
  return cycles;
}

}  // namespace artesian
