#include "checker/productivity/lazy.hpp"

#include "core/budgets.hpp"
#include "semantics/choices.hpp"
#include "semantics/properness.hpp"
#include "semantics/reduction.hpp"

namespace artesian {
namespace {

void collect_waits(const Signature& signature, const Term& pattern, const Term& term,
                   Position& position, std::vector<Position>& waits) {
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    if (pattern[i].is_variable()) continue;
    position.push_back(i);
    if (signature.is_constructed(term[i])) {
      collect_waits(signature, pattern[i], term[i], position, waits);
    } else {
      waits.push_back(position);
    }
    position.pop_back();
  }
}

bool is_sole_match(const std::vector<Candidate>& candidates) {
  return candidates.size() == 1 && candidates[0].waits.empty();
}

/// Wherever both match they give the same, and the first hands no argument to another function.
bool agree(const Rule& first, const Rule& other) {
  const Rule second = other.shifted(first.variable_bound());
  const auto unifier = unify(first.lhs, second.lhs);
  return unifier && !first.guard && !second.guard &&
         (first.rhs.is_variable() || first.rhs.is_ground()) &&
         (*unifier)(first.rhs) == (*unifier)(second.rhs);
}

}  // namespace

std::vector<std::pair<Variable, Position>> guarded_operands(const Signature& signature,
                                                            const Rule& rule, const Term& call) {
  std::vector<std::pair<Variable, Position>> operands;
  Position position;
  const auto visit = [&](const auto& self, const Term& pattern, const Term& term) -> void {
    if (pattern.is_variable()) {
      if (rule.is_guarded(pattern.var())) operands.emplace_back(pattern.var(), position);
      return;
    }
    // A call below the root may yet turn into another.
    if (!term.has_root(pattern.symbol()) || (!position.empty() && !signature.is_constructed(term)))
      return;
    for (std::size_t i = 0; i < pattern.arity(); ++i) {
      position.push_back(i);
      self(self, pattern[i], term[i]);
      position.pop_back();
    }
  };
  if (rule.guard) visit(visit, rule.lhs, call);
  return operands;
}

bool has_false_guard(const Signature& signature, const Rule& rule, const Term& call) {
  if (!rule.guard) return false;
  Substitution values;
  for (const auto& [x, position] : guarded_operands(signature, rule, call)) {
    const Term& operand = subterm_at(call, position);
    if (operand.is_ground() && is_arithmetic(operand)) values.bind(x, fold_arithmetic(operand));
  }
  return is_never_true(values(rule.guard));
}

bool clashes(const Signature& signature, const Term& pattern, const Term& term) {
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    if (pattern[i].is_variable() || !signature.is_constructed(term[i])) continue;
    if (pattern[i].symbol() != term[i].symbol() || clashes(signature, pattern[i], term[i]))
      return true;
  }
  return false;
}

std::vector<Candidate> candidates_for(const Specification& specification, const Term& call) {
  std::vector<Candidate> candidates;
  Position position;
  const Signature& signature = *specification.signature;
  for (std::size_t i : specification.rules.of(call.symbol())) {
    const Rule& rule = specification.rules[i];
    if (clashes(signature, rule.lhs, call) || has_false_guard(signature, rule, call)) continue;
    std::vector<Position>& waits = candidates.emplace_back(Candidate{i, {}}).waits;
    collect_waits(signature, rule.lhs, call, position, waits);
    for (auto& [x, operand] : guarded_operands(signature, rule, call))
      add_operands(subterm_at(call, operand), operand, waits);
  }
  return candidates;
}

std::optional<std::size_t> forced_rule(const Specification& specification, const Term& call) {
  if (!specification.signature->is_call(call)) return std::nullopt;
  const RuleSet& rules = specification.rules;
  const std::vector<Candidate> candidates = candidates_for(specification, call);
  const auto first =
      std::ranges::find_if(candidates, [](const Candidate& c) { return c.waits.empty(); });
  const auto agrees = [&](const Candidate& other) {
    return other.rule == first->rule || agree(rules[first->rule], rules[other.rule]);
  };
  if (first == candidates.end() || !std::ranges::all_of(candidates, agrees)) return std::nullopt;
  return first->rule;
}

std::vector<Position> needed_calls(const Term& call, const std::vector<Candidate>& candidates) {
  if (candidates.empty()) return {};
  std::vector<Position> needed = candidates[0].waits;
  std::erase_if(needed, [&](const Position& position) {
    return subterm_at(call, position).is_variable() ||
           std::ranges::any_of(candidates, [&](const Candidate& candidate) {
             return std::ranges::find(candidate.waits, position) == candidate.waits.end();
           });
  });
  return needed;
}

Watched watched_in(const Specification& specification) {
  const Signature& signature = *specification.signature;
  Watched watched{std::vector<bool>(signature.sorts.size()), std::vector<bool>(signature.size())};
  Indices odd;
  Indices sorts;
  for (const Rule& rule : specification.rules) {
    if (!is_plain(signature, rule))
      sorts.push_back(signature.symbols[odd.emplace_back(rule.lhs.symbol())].sort);
  }
  if (odd.empty()) return watched;
  Graph below(signature.sorts.size());
  for (const SymbolInfo& info : signature.symbols) {
    below[info.sort].insert(below[info.sort].end(), info.argument_sorts.begin(),
                            info.argument_sorts.end());
  }
  for (Sort sort : reachable_from(below, sorts)) watched.sorts[sort] = true;

  // From start terms, it sees no more than the functions that lead to it are given.
  const Graph calls = call_graph(specification);
  const Indices callers = reachable_from(reversed(calls), odd);
  Indices given = specification.starts.empty() ? all_indices(signature.size()) : odd;
  const auto look_at = [&](const Term& t) {
    if (t.is_variable() || !std::ranges::binary_search(callers, t.symbol())) return;
    for (const Term& argument : t.args()) {
      for_each_subterm(argument, [&](const Term& inner) {
        if (!inner.is_variable()) given.push_back(inner.symbol());
      });
    }
  };
  for (const Rule& rule : specification.rules) for_each_subterm(rule.rhs, look_at);
  for (const Term& start : specification.starts) for_each_subterm(start, look_at);
  for (const Indices& symbols : {callers, reachable_from(calls, given)}) {
    for (std::size_t f : symbols) watched.symbols[f] = watched.sorts[signature.symbols[f].sort];
  }
  return watched;
}

Forcer::Forcer(const Specification& specification, const Stop& stop)
    : specification_(specification),
      stop_(stop),
      pure_(has_pure_data(specification)),
      watched_(watched_in(specification)) {}

Term Forcer::force(const Term& term, const Position& position) {
  stop_.poll();
  if (!has_position(term, position)) return {};
  const Term& part = subterm_at(term, position);
  if (part.is_variable() || watched_.symbols[part.symbol()]) return {};
  if (const Term value = calculated(part); value != part) return replace_at(term, position, value);
  if (pure_ && part.is_ground() && !specification_.signature->is_codata(part.symbol())) {
    try {
      if (const Term value = value_of(part, 0)) return replace_at(term, position, value);
    } catch (const LimitExceeded&) {
      // An argument that is never needed may have no value.
      values_[part] = Term();
    }
  }
  const std::optional<std::size_t> rule = forced_rule(specification_, part);
  const Term reduct = rule ? rewrite(specification_.rules, part, {{}, *rule}) : Term();
  return reduct ? replace_at(term, position, calculated(reduct)) : reduct;
}

Term Forcer::calculated(const Term& term) const {
  const auto is_watched = [&](const Term& t) {
    return is_operation(t) && watched_.symbols[t.symbol()];
  };
  return !term.has_arithmetic() || any_subterm(term, is_watched) ? term : fold_arithmetic(term);
}

// Innermost, and remembered, so that data which share subterms are evaluated once.
Term Forcer::value_of(const Term& term, std::size_t depth) {
  if (const auto known = values_.find(term); known != values_.end()) return known->second;
  if (depth > limits::term_depth) throw LimitExceeded("data evaluation is nested too deeply");
  Term current = term;
  for (Fuel steps(budgets::forced_root_steps, "data takes too long to evaluate"); current;
       steps.burn()) {
    stop_.poll();
    fuel_.burn();
    if (current.is_integer()) break;
    if (specification_.signature->is_call(current) && watched_.symbols[current.symbol()])
      return values_[term];
    std::vector<Term> arguments;
    for (const Term& argument : current.args()) {
      if (!arguments.emplace_back(value_of(argument, depth + 1))) return values_[term];
    }
    current = folded(specification_, Term::apply(current.symbol(), arguments));
    if (specification_.signature->is_constructed(current)) break;
    const std::vector<Candidate> candidates = candidates_for(specification_, current);
    current = is_sole_match(candidates)
                  ? rewrite(specification_.rules, current, {{}, candidates[0].rule})
                  : Term();
  }
  return values_[term] = current;
}

}  // namespace artesian
