// What the checks state their side conditions with. Each throws Rejection.
#pragma once

#include "checker/theorem.hpp"

namespace artesian {

inline void require(bool condition, const char* otherwise) {
  if (!condition) throw Rejection(otherwise);
}
/// Rejects with the flaw, if there is one.
inline void require_no(const std::optional<std::string>& flaw) {
  if (flaw) throw Rejection(*flaw);
}
/// Rejects with "`rule` `otherwise`" unless the condition holds.
void require_of(const Signature& signature, const Rule& rule, bool condition,
                const char* otherwise);
/// The indices are distinct and below `count`.
void require_indices(const Indices& indices, std::size_t count, const char* what);
/// The listed pairs, with their variables numbered from 0. Up to that numbering they include the
/// derived ones, whose places and names they take. Any others must be pairs too, with these roots:
/// more pairs only give more chains.
std::vector<Rule> require_covering(const Signature& signature, const std::vector<Rule>& listed,
                                   const std::vector<Rule>& derived,
                                   const std::unordered_set<Symbol>& roots);

/// The system without the rules at these indices; no subproblem if no strict rule is left.
Subproblems without_rules(const System& system, const Indices& removed);
/// The problem without the pairs at these indices; no subproblem if no strict pair is left.
Subproblems without_pairs(const PairProblem& problem, const Indices& removed);

}  // namespace artesian
