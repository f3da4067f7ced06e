#include "checker/productivity/lazy.hpp"

#include "core/budgets.hpp"
#include "semantics/properness.hpp"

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

}  // namespace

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
  for (std::size_t i : specification.rules.of(call.symbol())) {
    const Term& lhs = specification.rules[i].lhs;
    if (clashes(*specification.signature, lhs, call)) continue;
    candidates.push_back({i, {}});
    collect_waits(*specification.signature, lhs, call, position, candidates.back().waits);
  }
  return candidates;
}

std::optional<std::size_t> forced_rule(const Specification& specification, const Term& call) {
  if (!specification.signature->is_call(call)) return std::nullopt;
  const std::vector<Candidate> candidates = candidates_for(specification, call);
  if (candidates.size() != 1 || !candidates[0].waits.empty()) return std::nullopt;
  return candidates[0].rule;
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

Forcer::Forcer(const Specification& specification, const Stop& stop)
    : specification_(specification), stop_(stop), pure_(has_pure_data(specification)) {}

Term Forcer::force(const Term& term, const Position& position) {
  stop_.poll();
  if (!has_position(term, position)) return {};
  const Term& part = subterm_at(term, position);
  if (pure_ && part.is_ground() && !specification_.signature->is_codata(part.symbol())) {
    if (const Term value = value_of(part, 0)) return replace_at(term, position, value);
  }
  const std::optional<std::size_t> rule = forced_rule(specification_, part);
  return rule ? rewrite(specification_.rules, term, {position, *rule}) : Term();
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
    std::vector<Term> arguments;
    for (const Term& argument : current.args()) {
      if (!arguments.emplace_back(value_of(argument, depth + 1))) return values_[term];
    }
    current = Term::apply(current.symbol(), arguments);
    if (specification_.signature->is_constructed(current)) break;
    const std::optional<std::size_t> rule = forced_rule(specification_, current);
    current = rule ? rewrite(specification_.rules, current, {{}, *rule}) : Term();
  }
  return values_[term] = current;
}

}  // namespace artesian
