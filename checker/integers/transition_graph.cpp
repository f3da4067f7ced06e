// One call may follow another only if both guards can hold, the second in the state that the first
// leads to. An infinite run ends up within one cycle of that graph, so each group of cycles is a
// problem of its own. Where the run started is forgotten, which only adds runs.
#include "checker/integers/states.hpp"
#include "checker/require.hpp"
#include "core/budgets.hpp"
#include "semantics/arithmetic.hpp"

namespace artesian {

Graph transition_graph(const IntegerProblem& problem, const Stop& stop) {
  Fuel fuel(budgets::transitions, "there are too many calls");
  Graph graph;
  for (const Rule& first : problem.calls) {
    Indices& followers = graph.emplace_back();
    if (!may_hold(first.guard, stop)) continue;
    for (std::size_t i = 0; i < problem.calls.size(); ++i) {
      const Rule& second = problem.calls[i];
      if (second.lhs.symbol() != first.rhs.symbol()) continue;
      fuel.burn();
      std::vector<Term> values(first.rhs.args().begin(), first.rhs.args().end());
      while (values.size() < second.variable_bound()) {
        values.push_back(
            Term::variable(first.variable_bound() + static_cast<Variable>(values.size())));
      }
      const Term next = second.guard ? Substitution(std::move(values))(second.guard) : Term();
      if (may_hold(conjunction(first.guard, next), stop)) followers.push_back(i);
    }
  }
  return graph;
}

Subproblems steps::check(const IntegerProblem& problem, const TransitionGraph& step,
                         const Stop& stop) {
  Subproblems parts;
  for (const Indices& component : step.components) {
    require_indices(component, problem.calls.size(), "call");
    require(!component.empty() && std::ranges::is_sorted(component),
            "a component is empty or out of order");
    parts.emplace_back(IntegerProblem{problem.signature, pick(problem.calls, component)});
  }
  for (const Indices& cycle : cyclic_components(transition_graph(problem, stop))) {
    const auto holds_it = [&](const Indices& component) {
      return std::ranges::includes(component, cycle);
    };
    require_of(*problem.signature, problem.calls[cycle[0]],
               std::ranges::any_of(step.components, holds_it),
               "lies on a cycle that no component holds");
  }
  return parts;
}

}  // namespace artesian
