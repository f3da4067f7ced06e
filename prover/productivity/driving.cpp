#include "prover/productivity/driving.hpp"

#include "semantics/properness.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_driving_steps = 200;

}  // namespace

Term Driver::simplify(const Term& term, std::vector<Position>& forced) {
  Position root;
  return shrink(evaluate_data(term, root, forced), root, forced);
}

Position Driver::next_position(const Term& call) {
  for (Position position;; fuel_.burn(8 + position.size() / 8)) {
    const Term& inner = subterm_at(call, position);
    const std::vector<Position> needed = needed_calls(inner, candidates_for(specification_, inner));
    if (needed.empty()) return position;
    position = concatenate(position, needed[0]);
  }
}

Term Driver::evaluate_data(const Term& term, Position& position, std::vector<Position>& forced) {
  fuel_.burn();
  if (term.is_ground() && signature_.is_call(term) && !signature_.is_codata(term.symbol())) {
    if (Term value = forcer_.force(term, {}); value && value.size() < term.size() + 400) {
      forced.push_back(position);
      return value;
    }
  }
  return map_arguments(term, [&](std::size_t i, const Term& argument) {
    position.push_back(i);
    Term value = evaluate_data(argument, position, forced);
    position.pop_back();
    return value;
  });
}

Term Driver::shrink(const Term& original, Position& position, std::vector<Position>& forced) {
  if (names_.contains(original)) return original;
  Term best = map_arguments(original, [&](std::size_t i, const Term& argument) {
    position.push_back(i);
    Term smaller = shrink(argument, position, forced);
    position.pop_back();
    return smaller;
  });
  std::vector<Position> trial;
  for (Term term = best; signature_.is_call(term) && !names_.contains(term) && trial.size() < 8;) {
    const Position next = next_position(term);
    term = forcer_.force(term, next);
    if (!term) break;
    trial.push_back(concatenate(position, next));
    if (term.size() >= best.size()) continue;
    best = term;
    forced.insert(forced.end(), trial.begin(), trial.end());
    trial.clear();
  }
  return best;
}

Term Driver::finish_test(Term term, std::vector<Position>& forced) {
  for (std::size_t count = 0; count < 8; ++count) {
    const std::optional<std::size_t> rule = forced_rule(specification_, term);
    if (!rule || std::ranges::all_of(specification_.rules[*rule].lhs.args(), &Term::is_variable))
      break;
    const Term next = forcer_.force(term, {});
    if (!next) break;
    term = next;
    forced.emplace_back();
  }
  return term;
}

std::optional<std::vector<Rule>> Driver::drive(steps::Definition& definition, const Term& call) {
  Term body = definition.term;
  for (std::size_t count = 0; count < most_driving_steps && body.size() <= 4 * largest_named_term;
       ++count) {
    Position root;
    body = evaluate_data(body, root, definition.forced);
    definition.focus = next_position(body);
    Position position = definition.focus;
    Term next = forcer_.force(body, position);
    const bool last = count + 1 == most_driving_steps || !next || next.is_variable() ||
                      !is_defined(signature_, next.symbol()) || next == definition.term ||
                      names_.contains(next);
    if (last) {
      if (auto branches = narrower_.at_focus(call, body, definition.focus)) return branches;
      // Rules wait for different arguments: any forced step among them may settle the matter.
      next = Term();
      for (const Candidate& candidate :
           candidates_for(specification_, subterm_at(body, definition.focus))) {
        for (const Position& wait : candidate.waits) {
          const Position place = concatenate(definition.focus, wait);
          if (next || subterm_at(body, place).is_variable()) continue;
          position = concatenate(place, next_position(subterm_at(body, place)));
          next = forcer_.force(body, position);
        }
      }
    }
    if (!next) break;
    body = next;
    definition.forced.push_back(position);
  }
  return std::nullopt;
}

}  // namespace artesian
