// A stall in the user's terms: which element never comes, how it gets there, and why that is fair.
#include "checker/productivity/stall.hpp"

#include "report/gap.hpp"
#include "report/overlaps.hpp"

namespace artesian {
namespace {

class StallNarrator {
 public:
  StallNarrator(const Specification& specification, const steps::Stall& step, const Telling& out)
      : specification_(specification),
        signature_(*specification.signature),
        step_(step),
        out_(out),
        writer_(signature_),
        terms_(terms_of(specification, step.approach, {}, stop_)),
        stalled_(subterm_at(terms_.back(), step.place)) {}

  void run() {
    out_.section.title = "Counterexample";
    Counterexample& example =
        out_.counterexample.emplace(Counterexample{"stuck", writer_.text(terms_[0])});
    tell_what_is_missing(example);
    example.approach = reduction_entries(specification_, step_.approach.steps, terms_);
    if (terms_.size() > 1)
      out_.say("It gets there by these steps:", example.approach).is_reduction = true;
    if (step_.cycle) {
      tell_cycle(*step_.cycle, example);
    } else {
      out_.say(fmt::format("No rule can ever match {}, whatever is done to its arguments.",
                           writer_.text(stalled_)),
               rules_of(stalled_));
      out_.say(
          "Reducing everything else fairly, for as long as that is possible, gives a maximal "
          "outermost-fair reduction.");
    }
    tell_of_overlaps();
    if (specification_.property == Productivity::weak)
      out_.say("No step above was a choice, so no other reduction does better.");
  }

 private:
  std::vector<Entry> rules_of(const Term& call) const {
    const auto rules = specification_.rules.of(call.symbol());
    return writer_.entries(pick(specification_.rules.all(), {rules.begin(), rules.end()}));
  }

  void tell_what_is_missing(Counterexample& example) const {
    const Gap gap = gap_at(specification_, terms_.back(), step_.place);
    example.prefix = gap.prefix;
    example.element = gap.element;
    out_.say(fmt::format("{} of {} {}{}", gap.subject, example.term, gap.fate,
                         step_.place.empty() ? "." : ". It is the ? in what can be produced:"),
             step_.place.empty() ? std::vector<Entry>() : std::vector{plain(example.prefix)});
  }

  void tell_of_overlaps() const {
    Overlaps overlaps(specification_);
    overlaps.look_at(step_.approach.steps, terms_);
    if (step_.cycle)
      overlaps.look_at(step_.cycle->steps,
                       terms_of(specification_, *step_.cycle, step_.invariants, stop_));
    overlaps.tell(out_);
  }

  void tell_cycle(const Reduction& cycle, Counterexample& example) const {
    const std::vector<Term> terms = terms_of(specification_, cycle, step_.invariants, stop_);
    const std::string name = writer_.text(cycle.start);
    const auto is_again = [&](const Term& t) { return is_instance(t, cycle.start); };
    if (!is_again(stalled_)) {
      out_.say(fmt::format("{} has to wait for {}.", writer_.text(stalled_),
                           cycle.start.is_ground() ? name : "an instance of " + name));
    }
    example.cycle = reduction_entries(specification_, cycle.steps, terms);
    out_.say(fmt::format("From {} these steps can be repeated for ever:", name), example.cycle)
        .is_reduction = true;
    if (!step_.invariants.empty())
      out_.say("This invariant holds at the start of each round:",
               writer_.entries(step_.invariants));
    const bool returns =
        is_again(terms.back()) &&
        std::ranges::any_of(cycle.steps, [](const RewriteStep& s) { return s.position.empty(); });
    if (returns) {
      example.kind = "cycle";
      out_.say(
          "The last term is an instance of the first. The reduction is fair: each round has a step "
          "at the top, which no redex "
          "below survives, and everything beside is reduced in between.");
      return;
    }
    // If constructors were made on the way, the term has read them and still wants more of itself.
    const bool has_read = std::ranges::any_of(cycle.steps, [&](const RewriteStep& s) {
      return s.rule < specification_.rules.size() && s.extras.empty() && !s.position.empty() &&
             any_subterm(specification_.rules[s.rule].rhs,
                         [&](const Term& t) { return t.has_root(cycle.start.symbol()); }) &&
             signature_.is_constructed(specification_.rules[s.rule].rhs);
    });
    example.kind = has_read ? "starvation" : "growth";
    out_.say(fmt::format("Now each rule for {} either cannot match, or waits for a constructor "
                         "from another {} inside it{}:",
                         writer_.name(terms.back().symbol()), name,
                         has_read ? "; the term consumes more of itself than it has produced" : ""),
             rules_of(terms.back()));
    out_.say(
        "The reduction is fair: the waiting calls are never redexes, and the redexes beside them "
        "are all contracted, which cannot "
        "release them.");
  }

  const Specification& specification_;
  const Signature& signature_;
  const steps::Stall& step_;
  const Telling& out_;
  const Stop stop_{};
  Writer writer_;
  std::vector<Term> terms_;
  Term stalled_;
};

}  // namespace

void tell_stall(const Specification& specification, const steps::Stall& step,
                const Telling& telling) {
  StallNarrator(specification, step, telling).run();
}

}  // namespace artesian
