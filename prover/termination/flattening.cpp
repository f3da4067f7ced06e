// A frozen argument reaches the next call as it is, so its shape tells which pairs can follow each
// other. This search gives each shape a root of its own. Shapes that may be equal are put under
// their common generalisation, until all are apart.
#include <map>

#include "prover/attempt.hpp"
#include "prover/generalisation.hpp"

namespace artesian {

Found<steps::Flattening> find_flattening(const PairProblem& problem, Attempt& attempt) {
  const Signature& signature = *problem.signature;
  std::map<Symbol, std::vector<Term>> shapes;
  for (const Rule& pair : problem.pairs) {
    for (const Term& side : {pair.lhs, pair.rhs}) {
      attempt.stop.poll();
      Term shape = map_arguments(side, [&](std::size_t i, const Term& argument) {
        return signature.is_active(side.symbol(), i) ? Term::variable(0) : argument;
      });
      shape = generalise(shape, shape, true);
      std::vector<Term>& apart = shapes[side.symbol()];
      for (auto other = apart.begin(); other != apart.end();) {
        if (!compatible(shape, *other)) {
          ++other;
          continue;
        }
        shape = generalise(shape, *other, true);
        apart.erase(other);
        other = apart.begin();
      }
      apart.push_back(shape);
    }
  }
  steps::Flattening step;
  for (const auto& [symbol, patterns] : shapes) {
    if (symbol == problem.unhide || std::ranges::all_of(patterns[0].args(), &Term::is_variable))
      continue;
    step.patterns.insert(step.patterns.end(), patterns.begin(), patterns.end());
  }
  if (step.patterns.empty()) return {};
  return {step};
}

}  // namespace artesian
