// The steps on rewrite systems, in words.
#include <fmt/format.h>

#include "checker/termination/semantic_labelling.hpp"
#include "checker/termination/unravelling.hpp"
#include "core/laws.hpp"
#include "report/narrator.hpp"

namespace artesian {
namespace {

constexpr const char* what_waits =
    "A new symbol stands for a rule that waits for a condition, which is evaluated in its first "
    "argument.";

/// Why a loop keeps to the strategy.
const char* respect_for(Rewriting strategy) {
  switch (strategy) {
    case Rewriting::full:
      return "";
    case Rewriting::outermost:
      return " In no repetition does a step lie below a redex.";
    case Rewriting::innermost:
      return " In no repetition does a step lie above a redex.";
  }
  ARTESIAN_UNREACHABLE();
}

struct SystemNarrator {
  const System& system;
  const Telling& out;
  Writer writer{*system.signature};

  void show_result() const {
    for (Block& block : describe(out.subproblem<System>()))
      out.section.blocks.push_back(std::move(block));
  }

  void operator()(const steps::NoRules& /*step*/) const {
    out.section.title = "No rules";
    out.say(system.rules.empty() ? "There are no rules, so nothing can be rewritten."
                                 : "There are no strict rules, so no step counts.");
  }

  void operator()(const steps::RuleRemoval& step) const {
    out.section.title = "Rule removal";
    out.say(fmt::format(
                "No rule increases under {}, which is strictly monotone in the active arguments:",
                kind_of(step.order)),
            writer.entries(step.order));
    out.say("These rules decrease strictly, and are removed:",
            writer.entries(pick(system.rules.all(), step.removed)));
  }

  void operator()(const steps::SemanticLabelling& step) const {
    out.section.title = "Semantic labelling";
    const LabelledSymbols symbols(*system.signature, step.size, step.tables);
    std::vector<Entry> values;
    for (const auto& [symbol, label, value] : symbols.entries) {
      if (value == 0) continue;
      const std::string arguments =
          label.empty() ? "" : fmt::format("({})", fmt::join(label, ", "));
      values.push_back(plain(fmt::format("{}{} = {}", writer.name(symbol), arguments, value)));
    }
    out.say(values.empty() ? "Each term has the value 0."
                           : "No rule raises the value of a term, which is 0 except for:",
            values);
    out.say(
        fmt::format("Label each symbol with the values of its arguments. Neither a labelled rule "
                    "nor the lowering of a label increases under {}, which is strictly monotone:",
                    kind_of(step.order)),
        Writer(symbols.signature).entries(step.order));
    out.say("These rules decrease strictly with all labels, and are removed:",
            writer.entries(pick(system.rules.all(), step.removed)));
  }

  void operator()(const steps::DependencyPairs& /*step*/) const {
    out.section.title = "Dependency pairs";
    show_pairs(system.strategy == Rewriting::innermost ? "innermost chain" : "chain");
  }

  void operator()(const steps::RelativePairs& /*step*/) const {
    out.section.title = "Relative dependency pairs";
    out.say(
        "A weak rule that copies a variable, or that makes two calls, is taken to be strict. A "
        "weak pair, with ->=, may occur in a chain without end, but does not count.");
    show_pairs("chain");
  }

  void operator()(const steps::AcPairs& /*step*/) const {
    out.section.title = "AC dependency pairs";
    out.say(
        "A rule for an associative symbol is extended to longer sums. The equations give weak "
        "pairs, with ->=, which may occur in a chain without end, but do not count.");
    show_pairs("chain");
  }

  void show_pairs(const std::string& chain) const {
    if (out.proof.subproofs.empty()) {
      out.say("No rule makes a call at an active position, so there are no dependency pairs.");
      return;
    }
    const auto& problem = out.subproblem<PairProblem>();
    const Writer marked(*problem.signature);
    out.say("An infinite reduction would give an infinite " + chain + " of these calls" +
                (problem.unhide ? fmt::format(", where {} marks a frozen term that wakes:",
                                              marked.name(*problem.unhide))
                                : ":"),
            marked.entries(problem.pairs));
  }

  void operator()(const steps::Uncurrying& step) const {
    out.section.title = "Uncurrying";
    out.say(fmt::format("A symbol that {} applies to arguments takes them directly.",
                        writer.name(step.application)));
    show_result();
  }

  void operator()(const steps::PatternLoop& step) const { tell_pattern_loop(system, step, out); }

  void operator()(const steps::RegularLanguage& step) const {
    out.section.title = "A regular set of terms";
    out.counterexample = {.kind = "language", .term = writer.text(step.start), .start = step.start};
    std::vector<Entry> transitions;
    for (const auto& [symbol, arguments, state] : step.transitions) {
      if (transitions.size() == most_entries) break;
      const std::string list =
          arguments.empty() ? "" : fmt::format("(q{})", fmt::join(arguments, ", q"));
      transitions.push_back(plain(fmt::format("{}{} -> q{}", writer.name(symbol), list, state)));
    }
    note_omitted(transitions, step.transitions.size());
    out.say(fmt::format("This automaton accepts {} in the state q0:", out.counterexample->term),
            std::move(transitions));
    out.say(
        "Each term that it accepts can be rewritten by one of these rules, and then is accepted "
        "again:",
        writer.entries(pick(system.rules.all(), step.rules)));
  }

  void operator()(const steps::Decoding& step) const {
    out.section.title = "Decoding a replacement map";
    out.say(
        fmt::format("The rules encode a context-sensitive system by {}, {}, {}, {} and {}. They "
                    "terminate if and only if it does.",
                    writer.name(step.active), writer.name(step.mark), writer.name(step.proper),
                    writer.name(step.ok), writer.name(step.top)));
    show_result();
  }

  void operator()(const steps::Erasure& step) const {
    out.section.title = "Erasure";
    std::vector<Entry> changes;
    for (std::size_t f : step.erased)
      changes.push_back(plain(writer.name(static_cast<Symbol>(f)) + " is erased"));
    for (const auto& [symbol, into] : step.merged)
      changes.push_back(plain(writer.name(symbol) + " becomes " + writer.name(into)));
    out.say("Some symbols only steer the evaluation:", std::move(changes));
    out.say(
        "The rules that then change nothing are left as pairs. The others are used only finitely "
        "often if this system terminates.");
    show_result();
  }

  void operator()(const steps::AnyStrategy& /*step*/) const {
    out.section.title = "Any strategy";
    out.say(
        fmt::format("It is enough that all reductions end, {} or not.", word_for(system.strategy)));
  }

  void operator()(const steps::AnyMap& /*step*/) const {
    out.section.title = "Any replacement map";
    out.say("It is enough that all reductions end, also those in frozen arguments.");
  }

  void operator()(const steps::AllStrict& /*step*/) const {
    out.section.title = "All rules strict";
    out.say("It is enough that the strict and the weak rules together terminate.");
  }

  void operator()(const steps::Unravelling& step) const {
    out.section.title = "Unravelling";
    if (!step.dropped.empty())
      out.say("These rules lose their conditions, which only adds steps:",
              writer.entries(pick(system.rules.all(), step.dropped)));
    if (out.subproblem<System>().rules.size() > system.rules.size()) out.say(what_waits);
    show_result();
  }

  void operator()(const steps::ConditionalLoop& step) const {
    const System unravelled = unravel(system, {}, Stop());
    SystemNarrator{unravelled, out}(step.loop);
    out.section.title = "Loop with conditions";
    out.say(std::string(what_waits) +
            " Each step lies within all conditions that are being evaluated, so this is a run of "
            "the conditional rules.");
  }

  void operator()(const steps::Reversal& /*step*/) const {
    out.section.title = "Reversal";
    out.say("All symbols are unary, so terms are strings. They may as well be read backwards.");
    show_result();
  }

  void operator()(const steps::RootLabelling& /*step*/) const {
    out.section.title = "Root labelling";
    out.say(
        "Each letter is labelled with the next one, and each rule is put between the letters that "
        "it needs for that.");
    show_result();
  }

  void operator()(const steps::MatchBounds& step) const {
    out.section.title = "Match bounds";
    std::size_t highest = 0;
    for (const auto& [rule, height] : step.copies) highest = std::max(highest, height);
    out.say(fmt::format(
        "Give the letters that a step makes a height one above the lowest letter of its redex. "
        "From the right sides of forward closures, no height exceeds {}: an automaton with {} of "
        "right sides holds all that they reach. So every reduction ends.",
        highest, count_of(system.rules.size() + step.copies.size(), "path")));
  }

  void operator()(const steps::RedexLabelling& step) const {
    out.section.title = "From outermost to context-sensitive rewriting";
    out.say(
        fmt::format("Symbols are labelled by an automaton that recognises redexes, which are "
                    "starred and have their "
                    "arguments frozen. {} Each outermost step is then matched by these rules.",
                    step.labels == steps::Labels::dynamic
                        ? "Extra rules carry a change of label upwards."
                        : "Rules are put into the contexts whose labels they change."));
    show_result();
  }

  void operator()(const steps::Loop& step) const {
    out.section.title = "Loop";
    std::vector<Term> terms{step.reduction.start};
    for (const RewriteStep& next : step.reduction.steps)
      terms.push_back(rewrite(system.rules, terms.back(), next));
    const auto by_rule = [&](std::size_t i) {
      return "by " + writer.entry(system.rules[step.reduction.steps[i].rule]).text();
    };
    out.counterexample = {.kind = "loop", .term = writer.text(terms[0]), .start = terms[0]};
    out.counterexample->cycle =
        writer.reduction(terms, step.reduction.steps, by_rule, system.rules);
    out.say("This reduction can be repeated for ever:", out.counterexample->cycle).is_reduction =
        true;
    out.say(fmt::format("The last term has an instance of the first at {}.{}{}",
                        position_text(step.hole),
                        system.signature->has_frozen_argument()
                            ? " That position is active, as are those of all steps."
                            : "",
                        respect_for(system.strategy)));
  }
};

}  // namespace

void tell(const System& system, const Telling& telling) {
  narrate<System>(SystemNarrator{system, telling}, *telling.proof.step);
}

Claim claim_about(const System& system) {
  const RuleSet& rules = system.rules;
  std::string how;
  if (rules.has_conditions() && system.notion == Termination::operational) how += " operationally";
  if (rules.has(Role::weak)) how += " relative to its weak rules";
  if (rules.has(Role::axiom)) how += " modulo its equations";
  if (system.strategy != Rewriting::full)
    how += fmt::format(" under the {} strategy", word_for(system.strategy));
  if (system.signature->has_frozen_argument()) how += " under its replacement map";
  if (rules.has_conditions() && system.notion == Termination::plain)
    how += ", in the plain sense that does not count the evaluation of conditions";
  return {"system", "terminates" + how, "does not terminate" + how};
}

std::vector<Block> describe(const System& system) {
  const Writer writer(*system.signature);
  const auto laws = laws_in(system.rules);
  std::vector<Rule> rules = system.rules.all();
  if (laws) std::erase_if(rules, [](const Rule& rule) { return rule.role == Role::axiom; });
  std::vector<Block> blocks{{rules.empty() ? "There are no rules."
                             : system.rules.has(Role::weak)
                                 ? "The rules, of which those with ->= are weak:"
                                 : "The rules:",
                             writer.entries(rules)}};
  if (laws && !laws->empty()) {
    Block& block = blocks.emplace_back(Block{"Terms are equal by these laws:"});
    for (const auto& [f, own] : *laws) {
      block.entries.push_back(
          plain(fmt::format("{} is {}{}{}", writer.name(f), own.associative ? "associative" : "",
                            own.associative && own.commutative ? " and " : "",
                            own.commutative ? "commutative" : "")));
    }
  }
  if (system.signature->has_frozen_argument()) {
    blocks.push_back({"Only these arguments are active; other symbols have no frozen argument:",
                      writer.replacement_map()});
  }
  return blocks;
}

}  // namespace artesian
