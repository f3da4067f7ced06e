#pragma once

#include "checker/productivity/stall.hpp"
#include "core/budgets.hpp"

namespace artesian {

/// Follows every choice of lazy evaluation, assuming that instances of some calls are barren.
class AllChoices {
 public:
  AllChoices(const Specification& specification, const std::vector<Term>& barren, const Stop& stop);

  /// After at least one step, every choice ends in a barren term.
  bool stays_barren(const Term& call) { return all_reducts(call, false, 0); }
  /// Every choice leaves some codata position without a constructor. `depth` is how much of the
  /// budget on depth is spent.
  bool always_stalls(const Term& term, std::size_t depth = 0) {
    return ends_badly(term, true, depth);
  }

  bool is_barren(const Term& call) { return blockage_.is_barren(call); }
  /// The reducts of a call at a position that it needs, by each rule that may fire there. None if
  /// its rules wait for different things.
  std::optional<std::vector<Term>> choices(const Term& call);

 private:
  bool ends_badly(const Term& term, bool anywhere, std::size_t depth);
  bool all_reducts(const Term& call, bool anywhere, std::size_t depth);

  const Specification& specification_;
  const Stop& stop_;
  Blockage blockage_;

  Fuel fuel_{budgets::followed_choices, "there are too many choices to follow"};
};

}  // namespace artesian
