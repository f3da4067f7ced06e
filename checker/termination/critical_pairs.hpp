// Overlaps of left sides, and plain normalisation.
#pragma once

#include <functional>

#include "core/limits.hpp"
#include "core/rule.hpp"

namespace artesian {

/// The two reducts of an overlap.
struct CriticalPair {
  Term outer;
  Term inner;
  bool at_root;
};

/// Whether the test holds for each overlap of a rule with another, or with itself below the root.
bool all_critical_pairs(const RuleSet& rules, const Stop& stop,
                        const std::function<bool(const CriticalPair&)>& test);
/// Left sides overlap at the root only, and then give the same reduct.
bool has_only_trivial_overlaps(const RuleSet& rules, const Stop& stop);

/// An innermost normal form, by the first rule that matches. Before the rules, `facts` are tried,
/// which replace a term only if it is the very left side.
Term normalise(const RuleSet& rules, const Term& term, Fuel& fuel,
               const std::vector<Rule>& facts = {}, std::size_t depth = 0);

}  // namespace artesian
