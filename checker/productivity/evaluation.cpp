// Evaluation (docs/proofs.md, "The heap"). Let the rules be plain, and let the heap give a value to
// the start terms and to each argument of a value. If there are finitely many, and no data among
// them holds itself, then each start term is strongly productive: its limit is the regular tree
// that they describe.
#include "checker/productivity/evaluation.hpp"

#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "core/graph.hpp"
#include "semantics/properness.hpp"

namespace artesian {

// Data is finished first, so that the calls for the next elements meet it as values.
bool has_regular_values(const Specification& specification, Heap& heap) {
  const Signature& signature = *specification.signature;
  std::deque<Heap::Node> open;
  for (const Term& start : specification.starts) open.push_back(heap.add(start));
  std::unordered_map<Heap::Node, std::size_t> numbers;
  while (!open.empty()) {
    if (heap.evaluate(open.front()) != Heap::Outcome::value) return false;
    const Heap::Node value = heap.current(open.front());
    open.pop_front();
    if (!numbers.emplace(value, numbers.size()).second) continue;
    for (const Heap::Node argument : heap.arguments(value))
      signature.is_codata(heap.symbol(argument)) ? open.push_back(argument)
                                                 : open.push_front(argument);
  }
  Graph data(numbers.size());
  for (const auto& [value, number] : numbers) {
    if (signature.is_codata(heap.symbol(value))) continue;
    for (const Heap::Node argument : heap.arguments(value))
      data[number].push_back(numbers.at(heap.current(argument)));
  }
  return cyclic_components(data).empty();
}

Subproblems steps::check(const Specification& specification, const Evaluation& /*step*/,
                         const Stop& stop) {
  require_no(find_non_constructor_rule(specification));
  Heap heap(specification, stop);
  require(has_regular_values(specification, heap),
          "some part has no value, or none without a choice");
  return {};
}

}  // namespace artesian
