// A stall that no choice avoids: where each choice ends, and why it gets no further.
#include "checker/productivity/inevitable_stall.hpp"

#include "report/gap.hpp"
#include "report/narrator.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_shown_choices = 8;

/// Follows the choices as the checker did, and notes the gap that each leaves.
class Ends {
 public:
  Ends(const Specification& specification, const steps::InevitableStall& step)
      : specification_(specification), step_(step) {
    std::size_t depth = budgets::followed_depth;
    while (depth > 0 && !stalls_within(depth)) --depth;
    follow(step.start, {}, depth);
  }

  std::vector<Gap> gaps;
  std::vector<Term> calls;

 private:
  AllChoices choices() const { return {specification_, step_.barren, stop_}; }

  /// With as little depth as will do, so that the nearest gaps are found.
  bool stalls_within(std::size_t depth) const {
    try {
      return choices().always_stalls(step_.start, depth);
    } catch (const LimitExceeded&) {
      return false;
    }
  }

  void follow(const Term& whole, const Position& place, std::size_t depth) {
    if (gaps.size() > most_shown_choices) return;
    const Term& term = subterm_at(whole, place);
    if (specification_.signature->is_constructed(term)) {
      std::size_t i = 0;
      while (!choices().always_stalls(term[i], depth + 1)) ++i;
      return follow(whole, concatenate(place, Position{i}), depth + 1);
    }
    std::vector<Term> reducts;
    if (!choices().is_barren(term)) reducts = choices().choices(term).value_or(reducts);
    for (const Term& reduct : reducts) follow(replace_at(whole, place, reduct), place, depth + 1);
    if (!reducts.empty()) return;
    gaps.push_back(gap_at(specification_, whole, place));
    calls.push_back(term);
  }

  const Specification& specification_;
  const steps::InevitableStall& step_;
  const Stop stop_{};
};

}  // namespace

void tell_inevitable_stall(const Specification& specification, const steps::InevitableStall& step,
                           const Telling& telling) {
  const Writer writer(*specification.signature);
  const Ends ends(specification, step);
  telling.section.title = "No choice helps";
  telling.counterexample = {"inevitable", writer.text(step.start), ends.gaps[0].prefix,
                            ends.gaps[0].element};
  std::vector<Entry> outcomes;
  for (std::size_t i = 0; i < std::min(ends.gaps.size(), most_shown_choices); ++i) {
    const Gap& gap = ends.gaps[i];
    outcomes.push_back(plain(gap.prefix, fmt::format("{} {}: it is left to {}", gap.subject,
                                                     gap.fate, writer.text(ends.calls[i]))));
  }
  if (outcomes.size() < ends.gaps.size()) outcomes.push_back(plain("... and more"));
  telling.say(fmt::format("Whichever rules are chosen, {} gets no further than one of these:",
                          writer.text(step.start)),
              std::move(outcomes));
  std::vector<Entry> barren;
  for (const Term& call : step.barren) barren.push_back(writer.entry(call));
  if (barren.empty()) {
    telling.say("No rule can ever match the call at the ?.");
    return;
  }
  telling.say("The call at the ? matches no rule, is one of these, or waits for one:",
              std::move(barren));
  telling.say(
      "Every choice takes each of these to another, or to a call that waits for one. So none gives "
      "a constructor.");
}

}  // namespace artesian
