// A term that runs dry, in the user's terms: which element never comes, and what keeps it away.
#include "checker/productivity/dry_run.hpp"

#include "checker/productivity/flow.hpp"
#include "checker/productivity/stall.hpp"
#include "core/integers.hpp"
#include "report/gap.hpp"
#include "report/overlaps.hpp"

namespace artesian {
namespace {

/// The first steps of a long way are shown, and then where it ends.
constexpr std::size_t most_shown_steps = 12;

class DryRunNarrator {
 public:
  DryRunNarrator(const Specification& specification, const steps::DryRun& step, const Telling& out)
      : specification_(specification),
        signature_(*specification.signature),
        step_(step),
        out_(out),
        writer_(signature_),
        overlaps_(specification),
        term_(step.start) {}

  void run() {
    out_.section.title = "Counterexample";
    for (const steps::Leg& leg : step_.approach) {
      follow(leg.steps);
      term_ = way_.emplace_back(Turn{term_, leg.argument}).term[leg.argument];
    }
    follow(step_.last_steps);
    const bool is_codata = signature_.is_codata(term_.symbol());
    const Gap gap = gap_at(specification_, way_, term_);
    const std::string start = writer_.text(step_.start);
    if (count_ > most_shown_steps)
      shown_.push_back(plain(writer_.text(term_), fmt::format("at the ?, after {} more steps",
                                                              count_ - most_shown_steps)));
    out_.counterexample = {is_codata ? "dry" : "endless", start, gap.prefix, gap.element, shown_};
    out_.say(fmt::format("{} of {} {}{}", gap.subject, start, gap.fate,
                         way_.empty() ? "." : ". It is the ? in what can be produced:"),
             way_.empty() ? std::vector<Entry>() : std::vector{plain(gap.prefix)});
    if (count_ > 0) out_.say("It gets there by these steps:", shown_).is_reduction = true;
    tell_choices();
    tell_traps();

    tell_flow(is_codata);
    overlaps_.tell(out_);
    if (specification_.property == Productivity::weak)
      out_.say("No step above was a choice, so no other reduction does better.");
  }

 private:
  Term in_context(Term term) const {
    for (std::size_t k = way_.size(); k-- > 0;)
      term = replace_at(way_[k].term, Position{way_[k].argument}, term);
    return term;
  }

  void follow(const std::vector<RewriteStep>& steps) {
    if (shown_.empty()) shown_.push_back(writer_.entry(term_));
    term_ = end_of(specification_, term_, {}, stop_);
    for (const RewriteStep& step : steps) {
      const Term next = end_of(specification_, term_, {step}, stop_);
      overlaps_.look_at({step}, {term_});
      if (++count_ <= most_shown_steps) {
        Position place;
        for (const Turn& turn : way_) place.push_back(turn.argument);
        const RewriteStep whole{concatenate(place, step.position), step.rule, step.extras};
        shown_.push_back(
            reduction_entries(specification_, {whole}, {in_context(term_), in_context(next)})
                .back());
      }
      term_ = next;
    }
  }

  void tell_choices() {
    if (step_.any)
      out_.say(fmt::format("From there on let any always be {}.", writer_.text(*step_.any)));
    if (step_.avoided.empty()) return;
    out_.say("From there on never choose these rules; another one applies wherever they do:",
             writer_.entries(pick(specification_.rules.all(), step_.avoided)));
    for (std::size_t rule : step_.avoided) overlaps_.add_avoided(rule);
  }

  void tell_traps() const {
    if (!step_.traps) return;
    std::vector<Entry> entries;
    for (const steps::StateTerm& trap : *step_.traps) {
      Rule shown{Term::generic(trap.function, signature_[trap.function].arity()), trap.term};
      const auto rule = std::ranges::find(specification_.rules, shown.lhs, &Rule::lhs);
      if (rule != specification_.rules.end()) shown.names = rule->names;
      entries.push_back(writer_.entry(shown, " with "));
    }
    out_.say("Calls like these lead only to more of them, so they never reach an exit:",
             std::move(entries));
  }

  /// What is known of the integers that a guard looks at.
  std::string ranges_text(Flow& flow, const Rule& rule) const {
    const auto numbers = flow.numbers_in({rule.lhs, rule.lhs});
    Term facts;
    for (Variable x = 0; numbers && x < numbers->size(); ++x) {
      const IntegerSet& range = (*numbers)[x];
      if (range && rule.is_guarded(x))
        facts = conjunction(facts, within(Term::variable(x), *range));
    }
    const Notation notation(signature_);
    return facts ? "here always " + notation.show(facts, notation.variable_names(rule)) : "";
  }

  void tell_flow(bool is_codata) const {
    const Specification from_there = from_term(specification_, term_, step_, stop_);
    Flow flow(from_there, Flow::apart, stop_,
              step_.any ? std::optional(step_.any->integer()) : std::nullopt);
    std::vector<Entry> idle;
    for (const Rule& rule : from_there.rules) {
      const Term call = Term::generic(rule.lhs.symbol(), rule.lhs.arity());
      if (idle.size() == most_entries || !flow.may_arise({call, call}) || flow.may_arise(rule))
        continue;
      idle.emplace_back(writer_.entry(rule)).note = ranges_text(flow, rule);
    }
    out_.say(fmt::format("Follow which constructors{} can reach each call from {}. However it is "
                         "evaluated, {}.{}",
                         signature_.integers ? " and numbers" : "", writer_.text(term_),
                         is_codata                     ? "it never gives a constructor"
                         : flow.may_give_constructor() ? "it never comes to an end"
                                                       : "it never gives a value",
                         idle.empty() ? "" : " These rules never fire:"),
             idle);
  }

  const Specification& specification_;
  const Signature& signature_;
  const steps::DryRun& step_;
  const Telling& out_;
  const Stop stop_{};
  Writer writer_;
  Overlaps overlaps_;
  Term term_;
  std::vector<Turn> way_;
  std::vector<Entry> shown_;
  std::size_t count_ = 0;
};

}  // namespace

void tell_dry_run(const Specification& specification, const steps::DryRun& step,
                  const Telling& telling) {
  DryRunNarrator(specification, step, telling).run();
}

}  // namespace artesian
