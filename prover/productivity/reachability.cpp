// What the start terms never call cannot harm them, but it can spoil a proof. This search drops it,
// and takes the start terms apart where they share no codata function.
#include <map>

#include "prover/attempt.hpp"
#include "semantics/choices.hpp"

namespace artesian {

Found<steps::Reachability> find_reachability(const Specification& specification, Attempt& attempt) {
  const Signature& signature = *specification.signature;
  const Graph calls = call_graph(specification);
  // Start terms are nodes after the symbols; edges go both ways, so components are the parts.
  Graph linked(signature.size() + specification.starts.size());
  const auto link = [&](std::size_t from, std::size_t to) {
    if (!signature.is_codata(static_cast<Symbol>(to))) return;
    linked[from].push_back(to);
    linked[to].push_back(from);
  };
  Indices seeds;
  for (std::size_t i = 0; i < specification.starts.size(); ++i) {
    for_each_subterm(specification.starts[i], [&](const Term& t) {
      if (signature.is_call(t)) link(signature.size() + i, seeds.emplace_back(t.symbol()));
    });
  }
  for (std::size_t f : reachable_from(calls, seeds)) {
    for (std::size_t g : calls[f]) link(f, g);
  }
  const Indices component = component_numbers(linked);
  std::map<std::size_t, Indices> parts;
  for (std::size_t i = 0; i < specification.starts.size(); ++i)
    parts[component[signature.size() + i]].push_back(i);
  steps::Reachability step;
  for (auto& [number, part] : parts) step.parts.push_back(std::move(part));
  if (step.parts.size() > 1) return {step};
  step.parts.resize(1);
  const auto left = std::get<Subproblems>(check_step(specification, step, attempt.stop));
  if (std::get<Specification>(left[0]).signature->size() == signature.size()) return {};
  return {step};
}

}  // namespace artesian
