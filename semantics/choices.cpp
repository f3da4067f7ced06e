#include "semantics/choices.hpp"

#include "semantics/arithmetic.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

bool overlap(const Rule& first, const Rule& other, const Stop& stop) {
  const Rule second = other.shifted(first.variable_bound());
  const auto unifier = unify(first.lhs, second.lhs);
  if (!unifier) return false;
  const Term guards = conjunction(when_true(first.guard), when_true(second.guard));
  return !guards || !is_condition((*unifier)(guards)) || may_hold((*unifier)(guards), stop);
}

}  // namespace

Graph call_graph(const Specification& specification) {
  Graph graph(specification.signature->size());
  for (const Rule& rule : specification.rules) {
    for_each_subterm(rule.rhs, [&](const Term& t) {
      if (specification.signature->is_call(t)) graph[rule.lhs.symbol()].push_back(t.symbol());
    });
  }
  return graph;
}

std::vector<bool> choosing_symbols(const Specification& specification, const Stop& stop) {
  const Signature& signature = *specification.signature;
  const RuleSet& rules = specification.rules;
  Indices sources;
  if (signature.integers) sources.push_back(static_cast<Symbol>(Builtin::any));
  for (std::size_t i = 0; i < rules.size(); ++i) {
    stop.poll();
    const auto overlaps = [&](std::size_t j) { return j < i && overlap(rules[i], rules[j], stop); };
    if (!is_plain(signature, rules[i]) ||
        std::ranges::any_of(rules.candidates(rules[i].lhs), overlaps)) {
      sources.push_back(rules[i].lhs.symbol());
    }
  }
  std::vector<bool> chooses(signature.size());
  for (std::size_t f : reachable_from(reversed(call_graph(specification)), sources))
    chooses[f] = true;
  return chooses;
}

Choices::Choices(const Specification& specification, const Stop& stop)
    : chooses_(choosing_symbols(specification, stop)) {
  find_fixed_sorts(specification);
  for (const SymbolInfo& info : specification.signature->symbols) {
    std::vector<bool>& open = open_.emplace_back();
    for (Sort sort : info.argument_sorts)
      open.push_back(specification.starts.empty() && !is_fixed(sort));
  }
  for (const Term& start : specification.starts) mark_arguments({start, start});
  for (bool changed = true; std::exchange(changed, false);) {
    stop.poll();
    for (const Rule& rule : specification.rules) changed |= mark_arguments(rule);
  }
}

// `any` is in no term in question unless the specification spells it.
void Choices::find_fixed_sorts(const Specification& specification) {
  const Signature& signature = *specification.signature;
  Indices sources;
  const auto look_into = [&](const Term& term) {
    if (signature.integers && holds_any(term)) sources.push_back(integer_sort);
  };
  for (const Rule& rule : specification.rules) look_into(rule.rhs);
  std::ranges::for_each(specification.starts, look_into);
  Graph above(signature.sorts.size());
  for (Symbol f = 0; f < signature.size(); ++f) {
    if (chooses_[f] && !is_builtin(signature, f)) sources.push_back(signature[f].sort);
    for (Sort sort : signature[f].argument_sorts) above[sort].push_back(signature[f].sort);
  }
  fixed_sorts_.assign(signature.sorts.size(), true);
  for (Sort sort : reachable_from(above, sources)) fixed_sorts_[sort] = false;
}

bool Choices::mark_arguments(const Rule& rule) {
  bool changed = false;
  for_each_subterm(rule.rhs, [&](const Term& t) {
    for (std::size_t i = 0; i < t.arity(); ++i) {
      if (open_[t.symbol()][i] || is_fixed(rule, t[i])) continue;
      open_[t.symbol()][i] = changed = true;
    }
  });
  return changed;
}

bool Choices::holds_choice(const Term& term) const {
  return any_subterm(term, [&](const Term& t) { return !t.is_variable() && chooses_[t.symbol()]; });
}

bool Choices::is_fixed(const Rule& rule, const Term& term) const {
  return !holds_choice(term) && !any_subterm(term, [&](const Term& t) {
    if (!t.is_variable() || rule.is_guarded(t.var())) return false;
    for (std::size_t i = 0; i < rule.lhs.arity(); ++i) {
      if (open_[rule.lhs.symbol()][i] && occurs(t.var(), rule.lhs[i])) return true;
    }
    return false;
  });
}

}  // namespace artesian
