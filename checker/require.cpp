#include "checker/require.hpp"

#include <fmt/core.h>

#include "core/notation.hpp"

namespace artesian {

void require_of(const Signature& signature, const Rule& rule, bool condition,
                const char* otherwise) {
  if (!condition) throw Rejection(describe_rule(signature, rule) + " " + otherwise);
}

void require_indices(const Indices& indices, std::size_t count, const char* what) {
  std::unordered_set<std::size_t> seen;
  for (std::size_t i : indices) {
    if (i >= count || !seen.insert(i).second) {
      throw Rejection(fmt::format("{} {} does not exist or is listed twice", what, i));
    }
  }
}

std::vector<Rule> require_covering(const Signature& signature, const std::vector<Rule>& listed,
                                   const std::vector<Rule>& derived,
                                   const std::unordered_set<Symbol>& roots) {
  const std::unordered_set<Rule, RuleHash> originals(derived.begin(), derived.end());
  std::vector<Rule> pairs;
  for (const Rule& given : listed) {
    require(signature.declares(given.lhs) && signature.declares(given.rhs) && !given.guard &&
                given.role != Role::axiom && has_roots_on_top_only(given, roots),
            "a listed pair is malformed");
    const Rule pair = given.derive(given.lhs, given.rhs);
    const auto original = originals.find(pair);
    pairs.push_back(original != originals.end() ? *original : pair);
  }
  const std::unordered_set<Rule, RuleHash> present(pairs.begin(), pairs.end());
  for (const Rule& pair : derived) {
    require_of(signature, pair, present.contains(pair), "is missing from the pairs");
  }
  return pairs;
}

Subproblems without_rules(const System& system, const Indices& removed) {
  require_indices(removed, system.rules.size(), "rule");
  std::vector<Rule> kept = pick(system.rules.all(), complement(removed, system.rules.size()));
  if (std::ranges::none_of(kept, &Rule::is_strict)) return {};
  return {system.with(system.signature, RuleSet(std::move(kept)))};
}

Subproblems without_pairs(const PairProblem& problem, const Indices& removed) {
  require_indices(removed, problem.pairs.size(), "pair");
  std::vector<Rule> kept = pick(problem.pairs, complement(removed, problem.pairs.size()));
  if (std::ranges::none_of(kept, &Rule::is_strict)) return {};
  return {problem.with(std::move(kept))};
}

}  // namespace artesian
