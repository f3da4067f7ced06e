// Weak productivity lets us choose among overlapping rules. This search makes each choice once and
// for all: it offers all rules, and then sets in which each function keeps just enough rules to
// cover the calls that it covers now, preferring the rules that produce at once.
#include <set>

#include "prover/attempt.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

/// Minimal covering subsets of a function's rules, the most promising first.
std::vector<Indices> covering_subsets(const Specification& specification, const Coverage& coverage,
                                      Symbol f) {
  const Signature& signature = *specification.signature;
  const RuleSet& rules = specification.rules;
  Indices order(rules.of(f).begin(), rules.of(f).end());
  const bool total = signature.is_codata(f) && !coverage.missing_case(f);
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) {
    const Term& rhs = rules[i].rhs;
    return std::pair(signature.is_constructed(rhs),
                     !any_subterm(rhs, [&](const Term& t) { return t.has_root(f); }));
  });
  std::vector<Indices> subsets;
  for (std::size_t favourite = 0; favourite < std::min<std::size_t>(order.size(), 12);
       ++favourite) {
    Indices kept = order;
    std::swap(kept[0], kept[favourite]);
    for (std::size_t k = kept.size(); k-- > 0;) {
      const Indices rest = pick(kept, complement({k}, kept.size()));
      const auto covers = [&](std::size_t i) {
        return !rules[i].guard && is_instance(rules[kept[k]].lhs, rules[i].lhs);
      };
      if (total ? !coverage.missing_case(f, rest) : std::ranges::any_of(rest, covers)) kept = rest;
    }
    std::ranges::sort(kept);
    if (std::ranges::count(subsets, kept) == 0) subsets.push_back(kept);
  }
  return subsets;
}

}  // namespace

Found<steps::Choice> find_choices(const Specification& specification, Attempt& attempt) {
  const Coverage coverage(specification, widest_data(specification), attempt.stop);
  std::vector<std::vector<Indices>> options;
  for (Symbol f = 0; f < specification.signature->size(); ++f) {
    if (!specification.rules.of(f).empty())
      options.push_back(covering_subsets(specification, coverage, f));
  }
  // Breadth first by the number of departures from the preferred subsets. Each retry goes further.
  std::vector<Indices> picks{Indices(options.size(), 0)};
  std::set<Indices> seen{picks[0]};
  const std::size_t limit = 8 * attempt.effort;
  for (std::size_t done = 0; done < picks.size() && picks.size() <= limit; ++done) {
    for (std::size_t f = 0; f < options.size(); ++f) {
      Indices next = picks[done];
      if (++next[f] < options[f].size() && seen.insert(next).second) picks.push_back(next);
    }
  }
  attempt.gave_up = picks.size() > limit && attempt.effort < 64;
  const Indices all = all_indices(specification.rules.size());
  Found<steps::Choice> found;
  if (attempt.effort == 1) found.emplace_back(steps::Choice{all});
  for (std::size_t k = attempt.effort == 1 ? 0 : limit / 4; k < std::min(limit, picks.size());
       ++k) {
    Indices kept;
    for (std::size_t f = 0; f < options.size(); ++f)
      kept = concatenate(kept, options[f][picks[k][f]]);
    std::ranges::sort(kept);
    if (kept != all) found.emplace_back(steps::Choice{kept});
  }
  return found;
}

}  // namespace artesian
