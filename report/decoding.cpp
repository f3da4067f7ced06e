// The way back from decoding, for a counterexample. If a ground term t runs for ever under
// the replacement map, top(active(t)) does so by the encoded rules (Giesl and Middeldorp).
#include "report/narrator.hpp"

namespace artesian {

void encode_counterexample(const System& system, const steps::Decoding& step,
                           Counterexample& example) {
  std::unordered_set<Symbol> encoded;
  Term constant;
  for (const Rule& rule : system.rules.rules_of(step.proper)) {
    encoded.insert(rule.lhs[0].symbol());
    if (rule.lhs[0].is_ground()) constant = rule.lhs[0];
  }
  // No rule of the decoded system looks at any other symbol, so that is as good as a variable.
  const std::function<Term(const Term&)> ground = [&](const Term& term) {
    if (term.is_variable() || !encoded.contains(term.symbol())) return constant;
    return map_arguments(term, [&](std::size_t, const Term& argument) { return ground(argument); });
  };
  example.start = Term::apply(step.top, {Term::apply(step.active, {ground(example.start)})});
  example.term = Writer(*system.signature).text(example.start);
}

}  // namespace artesian
