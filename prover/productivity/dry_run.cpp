// Evaluates a term, breadth first, for as long as it produces. Where a constructor is slow to come,
// or an element keeps growing, it asks the flow analysis whether that will ever change. Choices
// are made the same way each time: there is one run for each rule that can be avoided, and for a
// few values of `any`.
#include "checker/productivity/dry_run.hpp"

#include <deque>

#include "checker/productivity/lazy.hpp"
#include "prover/attempt.hpp"
#include "prover/productivity/suspects.hpp"
#include "prover/productivity/traps.hpp"
#include "semantics/properness.hpp"
#include "semantics/range.hpp"
#include "semantics/reduction.hpp"

namespace artesian {
namespace {

constexpr std::size_t steps_per_effort = 3000;
constexpr std::size_t most_ways = 24;
/// Invariants are dear, so they are looked for only after this many steps at one place.
constexpr std::size_t slow_steps = 256;
/// A flow analysis costs about as much as this many steps.
constexpr std::size_t steps_per_question = 40;

bool is_milestone(std::size_t count) {
  return count >= 16 && std::has_single_bit(count) && std::countr_zero(count) % 2 == 0;
}

class Run {
 public:
  Run(const Specification& specification, steps::DryRun way, std::size_t budget, const Stop& stop)
      : specification_(specification),
        signature_(*specification.signature),
        step_(std::move(way)),
        left_(budget),
        stop_(stop) {}

  std::optional<steps::DryRun> find() {
    places_.push_back({folded(specification_, step_.start)});
    for (std::size_t i = 0; i < places_.size() && left_ > 0; ++i) {
      try {
        if (evaluate(i) || has_grown_dry(places_[i].element)) return std::move(step_);
      } catch (const LimitExceeded&) {
        step_.traps.reset();

        spend(steps_per_question);
      }
    }
    return std::nullopt;
  }

  bool ran_out() const { return left_ == 0; }

 private:
  struct Place {
    Term term;
    std::size_t parent = 0;
    std::size_t argument = 0;
    /// The place at which its data begins; 0 for codata.
    std::size_t element = 0;
    /// For an element: the constructors that it has so far.
    std::size_t size = 0;
    std::vector<RewriteStep> steps{};
  };

  void spend(std::size_t steps) { left_ -= std::min(left_, steps); }

  /// The next step of lazy evaluation at or below the position.
  std::optional<RewriteStep> next_step(const Term& call, const Position& position) {
    if (left_ == 0) return std::nullopt;
    if (position.size() % 8 == 7) spend(1);
    const bool may_choose = specification_.property == Productivity::strong;
    std::vector<Position> waits;
    if (is_builtin(signature_, call)) {
      if (may_choose && is_a(Builtin::any, call))
        return RewriteStep{position, 0, {step_.any.value_or(Term::integer(0))}};
      Position root;
      if (is_operation(call)) add_operands(call, root, waits);
    }
    for (const Candidate& candidate : candidates_for(specification_, call)) {
      if (std::ranges::count(step_.avoided, candidate.rule) > 0) continue;
      const Rule& rule = specification_.rules[candidate.rule];
      const auto matcher = match(rule.lhs, call);
      if (matcher && guard_holds(rule, *matcher) &&
          (may_choose || forced_rule(specification_, call) == candidate.rule)) {
        return RewriteStep{position, candidate.rule};
      }
      for (const Position& wait : candidate.waits) {
        if (std::ranges::count(waits, wait) == 0) waits.push_back(wait);
      }
    }
    for (const Position& wait : waits) {
      if (auto step = next_step(subterm_at(call, wait), concatenate(position, wait))) return step;
      spend(1);
    }
    return std::nullopt;
  }

  /// Takes the place to its constructor, and tells whether it has run dry instead.
  bool evaluate(std::size_t number) {
    Term term = places_[number].term;
    std::vector<RewriteStep>& steps = places_[number].steps;
    for (spend(1); !signature_.is_constructed(term); spend(1)) {
      stop_.poll();
      const std::optional<RewriteStep> step = next_step(term, {});
      if ((!step || is_milestone(steps.size())) && is_dry_at(number, steps.size(), term))
        return true;
      if (!step) return false;
      if (steps.size() >= slow_steps && is_milestone(steps.size()) && is_trapped_at(number))
        return true;
      term = reduce(specification_, term, steps.emplace_back(*step));
    }
    for (std::size_t i = 0; i < term.arity(); ++i) {
      if (!any_subterm(term[i], [&](const Term& t) { return signature_.is_call(t); })) continue;
      const std::size_t above = places_[number].element;
      const bool begins_element = above == 0 && !signature_.is_codata(term[i].symbol());
      places_.push_back({term[i], number, i, begins_element ? places_.size() : above});
    }
    spend(term.size() / 64);
    return false;
  }

  /// Tries the calls that the first steps at the place were made on, and then the latest.
  bool is_trapped_at(std::size_t number) {
    if (!signature_.integers || traps_left_ == 0) return false;
    --traps_left_;
    const Place& place = places_[number];
    for (const std::size_t count : {std::size_t{0}, std::size_t{3}, place.steps.size() - 1}) {
      const Term term = after(place, count);
      const Term& redex = subterm_at(term, place.steps[count].position);
      if (is_builtin(signature_, redex)) continue;
      try {
        step_.traps = guess_traps(specification_, redex, step_.avoided, stop_);
        if (is_dry_at(number, count, term)) return true;
      } catch (const Rejection&) {
        spend(steps_per_question);
      }
      step_.traps.reset();
    }
    return false;
  }

  Term after(const Place& place, std::size_t count) const {
    return end_of(specification_, place.term, pick(place.steps, all_indices(count)), stop_);
  }

  bool has_grown_dry(std::size_t element) {
    if (element == 0 || !is_milestone(++places_[element].size)) return false;
    const Place& place = places_[element];
    return is_dry_at(element, place.steps.size(), after(place, place.steps.size()));
  }

  /// For the term after `count` steps at the place. If so, it fills in the witness, with no more
  /// steps than it needs.
  bool is_dry_at(std::size_t number, std::size_t count, const Term& term) {
    spend(steps_per_question);
    if (!is_dry(specification_, term, step_, stop_)) return false;
    const Place& place = places_[number];
    std::size_t needed = 0;
    while (needed < count && !is_dry(specification_, after(place, needed), step_, stop_))
      needed += 1 + needed / 4;
    step_.last_steps = pick(place.steps, all_indices(std::min(needed, count)));
    for (std::size_t i = number; i != 0; i = places_[i].parent) {
      step_.approach.push_back({places_[places_[i].parent].steps, places_[i].argument});
    }
    std::ranges::reverse(step_.approach);
    return true;
  }

  const Specification& specification_;
  const Signature& signature_;
  steps::DryRun step_;
  std::size_t left_;
  std::size_t traps_left_ = 1 + left_ / steps_per_effort;

  const Stop& stop_;
  std::deque<Place> places_;
};

/// No rule, each single rule, and as many as possible of the first and of the last rules.
std::vector<Indices> avoidable_rules(const Specification& specification, const Stop& stop) {
  const RuleSet& rules = specification.rules;
  const auto is_avoidable = [&](std::size_t i, const Indices& avoided) {
    Indices others = rules.candidates(rules[i].lhs);
    std::erase_if(others,
                  [&](std::size_t j) { return j == i || std::ranges::count(avoided, j) > 0; });
    return !others.empty() &&
           is_covered(*specification.signature, rules[i], pick(rules.all(), others), stop);
  };
  Indices single = all_indices(rules.size());
  std::erase_if(single, [&](std::size_t i) { return !is_avoidable(i, {}); });
  single.resize(std::min(single.size(), 8 * most_ways));
  std::vector<Indices> sets{{}};
  for (int round = 0; round < 2; ++round, std::ranges::reverse(single)) {
    Indices many;
    for (std::size_t i : single) {
      if (is_avoidable(i, many)) many.push_back(i);
    }
    if (many.size() > 1) sets.push_back(std::move(many));
  }
  for (std::size_t i : single) sets.push_back({i});
  return sets;
}

std::vector<std::optional<Term>> values_for_any(const Specification& specification) {
  std::vector<Term> terms = specification.starts;
  std::set<Integer> landmarks{-1, 0, 1};
  for (const Rule& rule : specification.rules) {
    terms.push_back(rule.rhs);
    add_landmarks(rule.guard, landmarks);
  }
  if (!specification.signature->integers || std::ranges::none_of(terms, holds_any))
    return {std::nullopt};
  std::vector<std::optional<Term>> values;
  values.reserve(landmarks.size());
  for (const Integer& value : landmarks) values.emplace_back(Term::integer(value));
  return values;
}

std::vector<steps::DryRun> ways_to_choose(const Specification& specification, const Stop& stop) {
  if (specification.property != Productivity::strong) return {{}};
  std::vector<steps::DryRun> ways;
  const std::vector<std::optional<Term>> values = values_for_any(specification);
  for (const Indices& avoided : avoidable_rules(specification, stop)) {
    for (const std::optional<Term>& value : values) {
      if (ways.size() < most_ways) ways.push_back({{}, {}, {}, avoided, value});
    }
  }
  return ways;
}

}  // namespace

Found<steps::DryRun> find_dry_run(const Specification& specification, Attempt& attempt) {
  if (specification.property != Productivity::strong && find_non_constructor_rule(specification))
    return {};
  Attempt brief{attempt.stop, attempt.solver};
  const std::vector<Term> suspects = suspects_of(specification, brief, 12 * attempt.effort);
  const std::vector<steps::DryRun> ways = ways_to_choose(specification, attempt.stop);
  for (std::size_t i = 0; i < suspects.size() && i < most_ways * attempt.effort; ++i) {
    for (steps::DryRun way : ways) {
      way.start = suspects[i];
      const std::size_t share =
          ways.size() * (specification.starts.empty() ? 4 * (i + 1) : suspects.size());
      Run run(specification, std::move(way), 100 + steps_per_effort * attempt.effort / share,
              attempt.stop);
      if (std::optional<steps::DryRun> step = run.find()) return {std::move(*step)};
      attempt.gave_up = attempt.gave_up || run.ran_out();
    }
  }
  return {};
}

}  // namespace artesian
