#pragma once

#include "checker/productivity/stall.hpp"

namespace artesian {

/// Follows every choice of lazy evaluation, assuming that instances of some calls are barren.
class AllChoices {
 public:
  AllChoices(const Specification& specification, const std::vector<Term>& barren, const Stop& stop);

  /// After at least one step, every choice ends in a barren term.
  bool stays_barren(const Term& call) { return all_reducts(call, false, 0); }
  /// Every choice leaves some codata position without a constructor.
  bool always_stalls(const Term& term) { return ends_badly(term, true, 0); }

 private:
  bool ends_badly(const Term& term, bool anywhere, std::size_t depth);
  bool all_reducts(const Term& call, bool anywhere, std::size_t depth);

  const Specification& specification_;
  const Stop& stop_;
  Blockage blockage_;
  Fuel fuel_{20'000, "there are too many choices to follow"};
};

}  // namespace artesian
