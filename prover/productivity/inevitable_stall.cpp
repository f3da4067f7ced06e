// Looks for a start term that stalls whichever rules are chosen. The cycles that some choice runs
// into are the candidates; those that another choice can leave are dropped until the rest hold
// together. A start term whose every choice leads to one of them is the witness.
#include "checker/productivity/inevitable_stall.hpp"

#include "prover/productivity/stall.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Found<steps::InevitableStall> find_inevitable_stall(const Specification& specification,
                                                    Attempt& attempt) {
  if (find_non_constructor_rule(specification)) return {};
  Specification strong = specification;
  strong.property = Productivity::strong;
  std::vector<Term> barren;
  std::vector<Term> starts;
  const auto add = [](std::vector<Term>& terms, const Term& term) {
    if (std::ranges::count(terms, term) == 0) terms.push_back(term);
  };
  for_each_stall(strong, attempt, [&](const steps::Stall& stall) {
    if (stall.cycle) add(barren, stall.cycle->start);
    add(starts, stall.approach.start);
    return barren.size() + starts.size() > 24 * attempt.effort;
  });
  const auto holds = [&](auto question) {
    try {
      AllChoices choices(specification, barren, attempt.stop);
      return question(choices);
    } catch (const LimitExceeded&) {
      return false;
    }
  };
  for (std::size_t i = 0; i < barren.size();) {
    if (holds([&](AllChoices& choices) { return choices.stays_barren(barren[i]); })) {
      ++i;
    } else {
      barren.erase(barren.begin() + static_cast<std::ptrdiff_t>(std::exchange(i, 0)));
    }
  }
  for (const Term& start : starts) {
    if (!holds([&](AllChoices& choices) { return choices.always_stalls(start); })) continue;
    steps::InevitableStall step{start, barren};
    for (std::size_t i = barren.size(); i-- > 0;) {
      steps::InevitableStall fewer{start, pick(step.barren, complement({i}, step.barren.size()))};
      if (attempt.accepts(specification, fewer)) step = std::move(fewer);
    }
    return {step};
  }
  return {};
}

}  // namespace artesian
