// Exhaustion. If the start terms have finitely many reducts, and no reduct comes back, then every
// maximal reduction ends in a normal form, which is its limit. So they are strongly productive if
// none of those holds a codata function. Nothing is asked of the rules.
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "core/budgets.hpp"
#include "core/graph.hpp"

namespace artesian {

Subproblems steps::check(const Specification& specification, const Exhaustion& /*step*/,
                         const Stop& stop) {
  const Signature& signature = *specification.signature;
  Fuel fuel(budgets::exhausted_symbols, "the start terms have too many reducts");
  std::vector<Term> reducts;
  TermMap<std::size_t> numbers;
  const auto number_of = [&](const Term& term) {
    stop.poll();
    fuel.burn(term.size());
    const auto [entry, added] = numbers.emplace(term, reducts.size());
    if (added) reducts.push_back(term);
    return entry->second;
  };
  for (const Term& start : specification.starts) number_of(start);
  Graph graph;
  while (graph.size() < reducts.size()) {
    const Term term = reducts[graph.size()];
    Indices& successors = graph.emplace_back();
    bool holds_codata_call = false;
    for_each_position(term, [&](const Term& t, const Position& position) {
      holds_codata_call |= signature.is_call(t) && signature.is_codata(t.symbol());
      for (std::size_t i : specification.rules.of(t.symbol())) {
        if (const Term reduct = rewrite(specification.rules, t, {{}, i})) {
          successors.push_back(number_of(replace_at(term, position, reduct)));
        }
      }
    });
    require(!successors.empty() || !holds_codata_call, "a normal form holds a codata function");
  }
  require(cyclic_components(graph).empty(), "a reduct comes back");
  return {};
}

}  // namespace artesian
