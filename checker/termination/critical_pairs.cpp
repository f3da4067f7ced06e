#include "checker/termination/critical_pairs.hpp"

namespace artesian {

bool all_critical_pairs(const RuleSet& rules, const Stop& stop,
                        const std::function<bool(const CriticalPair&)>& test) {
  bool holds = true;
  for (std::size_t i = 0; holds && i < rules.size(); ++i) {
    const Rule& outer = rules[i];
    for_each_position(outer.lhs, [&](const Term& t, const Position& position) {
      if (!holds || !rules.defines(t)) return;
      for (std::size_t j : rules.candidates(t)) {
        stop.poll();
        if (!holds || (position.empty() && j <= i)) continue;
        const Rule inner = rules[j].shifted(outer.variable_bound());
        if (const auto unifier = unify(t, inner.lhs)) {
          holds = test({(*unifier)(outer.rhs),
                        (*unifier)(replace_at(outer.lhs, position, inner.rhs)), position.empty()});
        }
      }
    });
  }
  return holds;
}

bool has_only_trivial_overlaps(const RuleSet& rules, const Stop& stop) {
  return all_critical_pairs(rules, stop, [](const CriticalPair& overlap) {
    return overlap.at_root && overlap.outer == overlap.inner;
  });
}

Term normalise(const RuleSet& rules, const Term& term, Fuel& fuel, const std::vector<Rule>& facts,
               std::size_t depth) {
  if (depth > limits::term_depth) throw LimitExceeded("normalisation is nested too deeply");
  for (Term current = term;;) {
    fuel.burn();
    current = map_arguments(current, [&](std::size_t, const Term& argument) {
      return normalise(rules, argument, fuel, facts, depth + 1);
    });
    if (!rules.defines(current)) return current;
    Term next;
    for (const Rule& fact : facts) {
      if (fact.lhs == current) next = fact.rhs;
    }
    for (std::size_t i : rules.of(current.symbol())) {
      if (!next) next = rewrite(rules, current, {{}, i});
    }
    if (!next) return current;
    current = std::move(next);
  }
}

}  // namespace artesian
