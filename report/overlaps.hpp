// People read rules from the top down, and expect an earlier one that fits to win.
#pragma once

#include <set>

#include "report/narrator.hpp"

namespace artesian {

/// Collects the rules of a counterexample that overtake an earlier one, to say so.
class Overlaps {
 public:
  explicit Overlaps(const Specification& specification) : specification_(specification) {}

  /// `terms` are those of the reduction, from its first on.
  void look_at(const std::vector<RewriteStep>& steps, const std::vector<Term>& terms);
  /// A rule that could fire, but is never chosen.
  void add_avoided(std::size_t rule);
  void tell(const Telling& out) const;

 private:
  const Specification& specification_;
  std::set<std::size_t> rivals_;
};

/// The terms of a reduction, each with the rule or the choice that led to it.
std::vector<Entry> reduction_entries(const Specification& specification,
                                     const std::vector<RewriteStep>& steps,
                                     const std::vector<Term>& terms);

}  // namespace artesian
