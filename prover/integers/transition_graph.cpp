// Drops the calls that lie on no cycle, and takes the cycles apart. It also forgets where runs
// start.
#include "checker/integers/states.hpp"
#include "prover/attempt.hpp"

namespace artesian {

Found<steps::TransitionGraph> find_transition_graph(const IntegerProblem& problem,
                                                    Attempt& attempt) {
  std::vector<Indices> components = cyclic_components(transition_graph(problem, attempt.stop));
  if (!problem.approaches && components.size() == 1 && components[0].size() == problem.calls.size())
    return {};
  return {{std::move(components)}};
}

}  // namespace artesian
