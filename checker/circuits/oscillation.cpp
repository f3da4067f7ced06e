// An oscillation: values of the inputs and the feedback wires, and a sequence of changes, each of a
// feedback wire that differs from what its logic gives, which comes back to the first state. It is
// replayed on the netlist itself, from the primary inputs on.
#include "checker/circuits/steps.hpp"
#include "checker/require.hpp"
#include "semantics/circuit.hpp"

namespace artesian {

Refutation steps::check(const Circuit& circuit, const Oscillation& step, const Stop& stop) {
  require_indices(step.high, circuit.size(), "wire");
  std::vector<bool> state(circuit.size());
  for (std::size_t i : step.high) {
    require(circuit[i].gate == Gate::input || circuit[i].feedback,
            "a wire that is set is neither an input nor a feedback wire");
    state[i] = true;
  }
  const std::vector<bool> first = state;
  require(!step.changes.empty(), "nothing changes");
  for (std::size_t i : step.changes) {
    stop.poll();
    require(i < circuit.size() && circuit[i].feedback, "a wire that changes is no feedback wire");
    const Cone cone = cone_behind(*circuit.wires, {i});
    WireValues values;
    for (std::size_t leaf : cone.leaves) values[leaf] = state[leaf] ? 1 : 0;
    propagate(*circuit.wires, cone, values);
    if (((drive(circuit[i], values) & 1) != 0) == state[i])
      throw Rejection(circuit[i].name + " changes although it is settled");
    state[i].flip();
  }
  require(state == first, "the changes do not come back to the first state");
  return {};
}

}  // namespace artesian
