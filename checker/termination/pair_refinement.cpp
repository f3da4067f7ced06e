// Refinements of a pair s → t (Arts and Giesl; docs/proofs.md, "Refining pairs", for frozen
// arguments). Each keeps chains infinite, minimal and innermost, so several may be made at once.
// The new pairs are strict if the old one is.
//
// Instantiation: s is a reduct of the pair before, so it unifies with that pair's cap.
// Forward instantiation: t unifies with the backward cap of the pair after.
// Composition: if t cannot be rewritten, it is the left side of the pair after.
// Narrowing: if nothing above t|p can be rewritten, and t|p as it stands fits no pair after, the
//   first step in it is a narrowing step or lies within a variable. In an innermost chain it
//   cannot lie there. Otherwise that step can be made before the pair, provided that the variable
//   occurs once in t and is nowhere frozen in s.
// Rewriting: in an innermost chain t|p is normalised, and if its usable rules overlap only
//   trivially, that may as well start with any step.
#include "checker/termination/pair_refinement.hpp"

#include "checker/require.hpp"
#include "checker/termination/critical_pairs.hpp"
#include "checker/termination/steps.hpp"
#include "core/budgets.hpp"

namespace artesian {
namespace {

class Refiner {
 public:
  Refiner(Estimate& estimate, const steps::PairPosition& target, const Stop& stop)
      : estimate_(estimate),
        problem_(estimate.problem()),
        index_(target.pair),
        pair_(problem_.pairs[index_]),
        position_(target.position),
        apart_(pair_.variable_bound()),
        stop_(stop) {}

  Refined run(steps::Refinement kind) {
    if (!has_position(pair_.rhs, position_) ||
        !problem_.signature->is_active_position(pair_.rhs, position_)) {
      return {{}, "has no such active position"};
    }
    const char* obstacle = refine(kind);
    return {without_repeats(results_), obstacle};
  }

 private:
  const char* refine(steps::Refinement kind) {
    switch (kind) {
      case steps::Refinement::instantiation:
        return instantiate();
      case steps::Refinement::forward_instantiation:
        return instantiate_forward();
      case steps::Refinement::narrowing:
        return narrow();
      case steps::Refinement::rewriting:
        return rewrite_inside();
      case steps::Refinement::composition:
        return compose();
    }
    ARTESIAN_UNREACHABLE();
  }

  const Indices& successors() { return estimate_.graph()[index_]; }

  /// Adds the instance of lhs → rhs under which `own` and `other` are equal, if there is one.
  void add_unified(const Term& own, const Term& other, const Term& rhs) {
    stop_.poll();
    const auto unifier = unify(own, other);
    if (!unifier || !estimate_.may_be_normal_below((*unifier)(pair_.lhs))) return;
    const Rule instance{(*unifier)(pair_.lhs), (*unifier)(rhs)};
    size_.burn(instance.lhs.size() + instance.rhs.size());
    results_.push_back(pair_.derive(instance.lhs, instance.rhs));
  }

  const char* instantiate() {
    for (std::size_t i = 0; i < problem_.pairs.size(); ++i) {
      if (!std::ranges::binary_search(estimate_.graph()[i], index_)) continue;
      add_unified(pair_.lhs, shift(estimate_.of_pair(i).cap, apart_), pair_.rhs);
    }
    return nullptr;
  }

  const char* instantiate_forward() {
    for (std::size_t i : successors()) {
      add_unified(pair_.rhs, estimate_.backward_cap(index_, i, apart_), pair_.rhs);
    }
    return nullptr;
  }

  const char* compose() {
    if (estimate_.of_pair(index_).cap != pair_.rhs) return "has a right side that may be rewritten";
    for (std::size_t i : successors()) {
      const Rule next = problem_.pairs[i].shifted(apart_);
      if (next.is_strict() && !pair_.is_strict()) return "is weak, and would swallow a strict pair";
      add_unified(pair_.rhs, next.lhs, next.rhs);
    }
    return nullptr;
  }

  bool fits_unchanged(const Term& part, const Term& next) const {
    if (!has_position(next, position_)) return true;
    const auto unifier = unify(part, subterm_at(next, position_));
    return unifier && estimate_.may_be_normal_below((*unifier)(pair_.lhs)) &&
           estimate_.may_be_normal_below((*unifier)(next));
  }

  const char* narrow() {
    const Signature& signature = *problem_.signature;
    const Activity* above = &estimate_.of_pair(index_);
    for (std::size_t i : position_) {
      if (!above->rules.empty()) return "may be rewritten above the position";
      above = &above->arguments[i];
    }
    const Term& part = subterm_at(pair_.rhs, position_);
    for (std::size_t i : successors()) {
      if (fits_unchanged(part, shift(problem_.pairs[i].lhs, apart_))) {
        return "may meet the next pair without a step at the position";
      }
    }
    const Indices counts = occurrence_counts(pair_.rhs);
    const char* obstacle = nullptr;
    for_each_position(part, [&](const Term& t, const Position& below) {
      if (!signature.is_active_position(part, below)) return;
      if (t.is_variable()) {
        const bool movable = counts[t.var()] == 1 && !signature.has_frozen_occurrence(pair_.lhs, t);
        if (!problem_.innermost && !movable) obstacle = "has a repeated or frozen variable there";
        return;
      }
      for (std::size_t i : problem_.rules.candidates(t)) {
        const Rule rule = problem_.rules[i].shifted(apart_);
        add_unified(t, rule.lhs, replace_at(pair_.rhs, concatenate(position_, below), rule.rhs));
      }
    });
    return obstacle;
  }

  const char* rewrite_inside() {
    if (!problem_.innermost) return "is not in an innermost chain";
    const Activity& activity = estimate_.of_pair(index_).at(position_);
    for (std::size_t i : activity.rules) {
      const Term reduct = rewrite(problem_.rules, pair_.rhs, {position_, i});
      if (!reduct) continue;
      const Indices usable =
          estimate_.usable_from(subterm_at(pair_.rhs, position_), activity, regard_all);
      if (!has_only_trivial_overlaps(RuleSet(pick(problem_.rules.all(), usable)), stop_)) {
        return "has usable rules that overlap";
      }
      results_.push_back(pair_.derive(pair_.lhs, reduct));
      return nullptr;
    }
    return "has no redex at the position";
  }

  Estimate& estimate_;
  const PairProblem& problem_;
  std::size_t index_;
  const Rule& pair_;
  const Position& position_;
  Variable apart_;
  const Stop& stop_;
  std::vector<Rule> results_;
  Fuel size_{budgets::refined_symbols, "the refined pairs are too large"};
};

}  // namespace

std::string_view steps::word_for(Refinement kind) {
  switch (kind) {
    case Refinement::instantiation:
      return "instantiation";
    case Refinement::forward_instantiation:
      return "forward-instantiation";
    case Refinement::narrowing:
      return "narrowing";
    case Refinement::rewriting:
      return "rewriting";
    case Refinement::composition:
      return "composition";
  }
  return "";
}

Refined refine_pair(Estimate& estimate, steps::Refinement kind, const steps::PairPosition& target,
                    const Stop& stop) {
  return Refiner(estimate, target, stop).run(kind);
}

Subproblems steps::check(const PairProblem& problem, const PairRefinement& step, const Stop& stop) {
  Indices targets;
  for (const steps::PairPosition& target : step.targets) targets.push_back(target.pair);
  require_indices(targets, problem.pairs.size(), "pair");
  Estimate estimate(problem, stop);
  std::vector<Rule> derived;
  Fuel size(budgets::refined_symbols, "the refined pairs are too large");
  for (const steps::PairPosition& target : step.targets) {
    const Refined refined = refine_pair(estimate, step.kind, target, stop);
    require_of(*problem.signature, problem.pairs[target.pair], refined.obstacle == nullptr,
               refined.obstacle);
    for (const Rule& pair : refined.pairs) size.burn(pair.lhs.size() + pair.rhs.size());
    derived.insert(derived.end(), refined.pairs.begin(), refined.pairs.end());
  }
  std::unordered_set<Symbol> roots;
  for (const Rule& pair : problem.pairs) roots.insert({pair.lhs.symbol(), pair.rhs.symbol()});
  const std::vector<Rule> listed =
      require_covering(*problem.signature, step.replacements, derived, roots);
  std::vector<Rule> pairs = pick(problem.pairs, complement(targets, problem.pairs.size()));
  pairs.insert(pairs.end(), listed.begin(), listed.end());
  return without_pairs(problem.with(without_repeats(pairs)), {});
}

}  // namespace artesian
