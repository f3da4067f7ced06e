#pragma once

#include <functional>

#include "checker/productivity/steps.hpp"
#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

/// Tells which calls can never fire, given some that are assumed never to get a constructor.
class Blockage {
 public:
  using Assumed = std::function<bool(const Term&)>;
  Blockage(const Specification& specification, Assumed assumed)
      : specification_(specification), assumed_(std::move(assumed)) {}

  /// The call is never a redex: each rule clashes with it, or waits for a barren subterm.
  bool is_blocked(const Term& term);
  /// The term never gets a constructor.
  bool is_barren(const Term& term) { return is_blocked(term) || is_assumed(term); }
  /// Whether the rule can never fire on the call.
  bool rules_out(const Rule& rule, const Term& call);
  /// The limit of the term is spoilt: it has codata without a constructor, or data that never
  /// reaches a normal form. A stuck data call alone is a normal form and spoils nothing.
  bool is_spoilt(const Term& term);

 private:
  bool never_matches(const Term& lhs, const Term& call);
  bool is_stuck_operation(const Term& term);
  bool is_assumed(const Term& term) const {
    return specification_.signature->is_call(term) && assumed_(term);
  }

  const Specification& specification_;
  Assumed assumed_;
  TermMap<bool> blocked_;
};

/// Rejects unless the question is about this term.
void require_start_term(const Specification& specification, const Term& term);
/// The terms of a reduction. Rule numbers past the specification's refer to the invariants.
std::vector<Term> terms_of(const Specification& specification, const Reduction& reduction,
                           const std::vector<Rule>& invariants, const Stop& stop);

}  // namespace artesian
