// The steps of a productivity proof, in words.
#include "checker/productivity/periodic.hpp"
#include "report/narrator.hpp"

namespace artesian {

std::string periodic_text(const Periodic& f) {
  if (periodic::is_infinite(f)) return "all";
  if (f.values.size() == 1) {
    if (f.increment == 0) return std::to_string(f.values[0]);
    std::string slope = f.increment == 1 ? "k" : fmt::format("{}k", f.increment);
    if (f.values[0] == f.increment) return slope;
    return f.values[0] > f.increment ? fmt::format("{} + {}", slope, f.values[0] - f.increment)
                                     : fmt::format("{} - {}", slope, f.increment - f.values[0]);
  }
  std::vector<std::string> values;
  for (std::size_t k = 1; k <= f.values.size() + f.period; ++k)
    values.push_back(std::to_string(periodic::value(f, k)));
  return fmt::format("[{}, ... for k = 1, 2, ...; {} more for each {}]", join(values, ", "),
                     f.increment, f.period);
}

namespace {

struct SpecificationNarrator {
  const Specification& specification;
  const Telling& out;
  const Signature& signature = *specification.signature;
  Writer writer{signature};

  void operator()(const steps::Guardedness& /*step*/) const {
    out.section.title = "Guardedness";
    out.say(
        "The codata rules are left-linear, cover all cases, and each starts its right side with a "
        "constructor. "
        "It remains to show that the data rules terminate.");
  }

  void operator()(const steps::ContextSensitive& /*step*/) const {
    out.section.title = "From productivity to μ-termination";
    const auto& system = out.subproblem<System>();
    const bool unfolded = system.signature->size() > signature.size();
    out.say(
        fmt::format("The rules that touch codata are left-linear and cover all cases. {}So it is "
                    "enough that rewriting terminates "
                    "when it stays out of the codata below constructors, and out of the arguments "
                    "that no rule looks into.",
                    unfolded ? "Nested patterns are unfolded. " : ""));
    for (Block& block : describe(system)) out.section.blocks.push_back(std::move(block));
  }

  void operator()(const steps::Reachability& step) const {
    out.section.title = "Reachability";
    if (step.parts.size() > 1) {
      out.say(
          fmt::format("The start terms fall into {} groups, each taken with only the functions "
                      "that it reaches.",
                      step.parts.size()));
      return;
    }
    const Signature& rest = *out.subproblem<Specification>().signature;
    std::vector<std::string> dropped;
    for (Symbol f = 0, kept = 0; f < signature.size(); ++f) {
      if (kept < rest.size() && rest[kept].name == signature[f].name) {
        ++kept;
      } else {
        dropped.push_back(signature[f].name);
      }
    }
    out.say(fmt::format("{} {}, which can be left out.",
                        specification.starts.empty() ? "No ground term of a codata sort holds"
                                                     : "No start term reaches",
                        join(dropped, ", ")));
  }

  void operator()(const steps::FlowAnalysis& step) const {
    out.section.title = "Flow analysis";
    out.say("Follow, from the start terms, which constructors may reach each argument.");
    if (!step.dropped.empty()) {
      out.say("These rules never fire, so they can be left out:",
              writer.entries(pick(specification.rules.all(), step.dropped)));
    }
    if (step.added.empty()) return;
    out.say("No call of these forms ever arises, so it changes nothing to make up a rule for each:",
            Writer(*out.subproblem<Specification>().signature).entries(step.added));
  }

  void operator()(const steps::FairRedexes& step) const {
    out.section.title = "Fair redexes";
    std::vector<std::string> names;
    for (Symbol f : step.order) names.push_back(writer.name(f));
    out.say(
        fmt::format("A call that stayed for ever would be a redex, whatever its arguments settle "
                    "to, and fairness would contract it. "
                    "This holds for {}, in that order. It remains to show that no position is "
                    "rewritten for ever, and that the data "
                    "rules terminate.",
                    join(names, ", ")));
  }

  void operator()(const steps::Exhaustion& /*step*/) const {
    out.section.title = "Finitely many reducts";
    out.say(
        "Every reduction of a start term ends, in a normal form whose codata is all constructors. "
        "A data call that no rule matches is a normal form too.");
  }

  Entry demand_entry(const steps::Demand& demand, bool pure) const {
    const SymbolInfo& info = signature[demand.function];
    std::vector<std::string> needs;
    for (std::size_t i = 0; i < info.arity(); ++i) {
      const Periodic& amount = demand.arguments[i];
      if (signature.sorts[info.argument_sorts[i]].codata) {
        needs.push_back(fmt::format("{} of x{}", periodic_text(amount), i + 1));
      } else if (!pure && !periodic::is_zero(amount)) {
        needs.push_back(fmt::format("the value of x{}", i + 1));
      }
    }
    return plain(writer.call(demand.function) +
                     (needs.empty() ? " needs nothing" : " needs " + join(needs, ", ")),
                 fmt::format("stratum {}, rank {}", demand.stratum, periodic_text(demand.rank)));
  }

  void tell_measures(const steps::Measuring& measuring) const {
    if (out.proof.subproofs.empty()) return;
    std::vector<std::string> summarised;
    for (const steps::Summary& summary : measuring.summaries)
      summarised.push_back(writer.name(summary.function));
    const auto& runs = out.subproblem<IntegerProblem>();
    out.say(fmt::format(
                "What is left must be ended by the data: the calls that keep the rank and, as "
                "calls that repeat, "
                "any missing case or division by zero. Here |x| is the size of x, and x.root the "
                "number of its constructor.{}{}",
                measuring.uses_flow
                    ? " The guards include the ranges that integers can have from the start terms."
                    : "",
                summarised.empty() ? ""
                                   : " They include what is known by induction of the values of " +
                                         join(summarised, ", ") + "."),
            Writer(*runs.signature).entries(runs.calls));
  }

  void operator()(const steps::Counting& step) const {
    out.section.title = "Counting production";
    std::vector<std::string> light;
    for (const Term& pattern : step.light) light.push_back(writer.text(pattern));
    const bool pure = !step.counts_data;
    std::vector<Entry> demands;
    for (const steps::Demand& demand : step.demands) {
      if (demands.size() < most_entries) demands.push_back(demand_entry(demand, pure));
    }
    note_omitted(demands, step.demands.size());
    out.say(fmt::format("Count the constructors along each path{}. To give k of them, whichever "
                        "rules it chooses,",
                        light.empty() ? "" : ", except " + join(light, " and ")),
            std::move(demands));
    out.say(
        "This is not circular. A function needs only functions of a lower stratum, which do not "
        "need it in turn, or of its own stratum; and for those, the rank at the amount that it "
        "asks of them is no higher than its own.");
    for (const std::vector<Argument>& round : step.descents) {
      std::vector<std::string> arguments;
      for (const Argument& argument : round) arguments.push_back(writer.argument(argument));
      out.say(fmt::format("Calls that keep the rank read on in {}, which cannot go on for ever.",
                          join(arguments, ", ")));
    }
    if (step.measuring) tell_measures(*step.measuring);
    if (out.proof.subproofs.size() > 1) {
      const auto& calls = out.subproblem<PairProblem>();
      out.say("These calls keep the rank, so their data must bring them to an end:",
              Writer(*calls.signature).entries(calls.pairs));
    }
    if (pure) out.say("It remains to show that the data rules terminate.");
  }

  void operator()(const steps::Specialization& step) const {
    out.section.title = "Specialization";
    const auto& result = out.subproblem<Specification>();
    const Writer named(*result.signature);
    std::vector<Entry> names;
    for (std::size_t i = 0; i < std::min(step.definitions.size(), most_entries); ++i) {
      const Term& term = step.definitions[i].term;
      names.push_back(named.entry(
          {Term::generic(signature.size() + static_cast<Symbol>(i), term.variable_bound()), term},
          " = "));
    }
    note_omitted(names, step.definitions.size());
    if (!names.empty()) out.say("These terms get names:", std::move(names));
    std::vector<Rule> changed;
    for (std::size_t i = 0; i < result.rules.size(); ++i) {
      if (i >= specification.rules.size() || result.rules[i] != specification.rules[i])
        changed.push_back(result.rules[i]);
    }
    out.say("Forced steps, and narrowing with every rule that may fire, give these new rules:",
            named.entries(changed));
    for (const Term& start : result.starts)
      out.say("The start term is now " + named.text(start) + ".");
  }

  void operator()(const steps::DataAbstraction& /*step*/) const {
    out.section.title = "Data abstraction";
    const auto& result = out.subproblem<Specification>();
    out.say(
        "Data values fall into finitely many classes, each named here after one of its members. "
        "The codata rules cannot tell "
        "the members of a class apart, so it is enough to look at these rules, and to show that "
        "the data rules terminate:",
        Writer(*result.signature).entries(result.rules.all()));
  }

  void operator()(const steps::IntegerAbstraction& /*step*/) const {
    out.section.title = "Integer abstraction";
    const auto& result = out.subproblem<Specification>();
    out.say(
        "The guards leave no gap. So it is enough to take all integers as one, and to let any of "
        "the guarded rules fire:",
        Writer(*result.signature).entries(result.rules.all()));
  }

  void operator()(const steps::FiniteLists& step) const {
    out.section.title = "Finite lists";
    const Signature& copied = *out.subproblem<Specification>().signature;
    std::vector<Entry> copies;
    auto f = static_cast<Symbol>(copied.size() - step.functions.size());
    for (const steps::FunctionCopy& copy : step.functions) {
      std::vector<std::string> sorts;
      for (Sort sort : copy.argument_sorts) sorts.push_back(copied.sorts[sort].name);
      copies.push_back(plain(fmt::format("{} :: {}{}{}", copied[f++].name, join(sorts, ", "),
                                         sorts.empty() ? "" : " -> ", copied.sorts[copy.sort].name),
                             "a copy of " + writer.name(copy.original)));
    }
    copies.resize(std::min(copies.size(), most_entries));
    note_omitted(copies, step.functions.size());
    out.say(
        "Treat some codata as data, which must then be shown to be finite. These copies have the "
        "old rules, "
        "and as_codata passes a finite value on where any is expected:",
        std::move(copies));
  }

  void operator()(const steps::DryRun& step) const { tell_dry_run(specification, step, out); }

  void operator()(const steps::Choice& step) const {
    out.section.title = "A choice of rules";
    const std::vector<Rule> dropped =
        pick(specification.rules.all(), complement(step.kept, specification.rules.size()));
    out.say(
        dropped.empty()
            ? "It is enough that the rules are strongly productive; then every fair reduction will "
              "do."
            : "It is enough that the rules are strongly productive when these are never chosen:",
        writer.entries(dropped));
  }

  void operator()(const steps::Unfolding& step) const {
    out.section.title = "Choices in turn";
    Indices changed = all_indices(step.steps.size());
    std::erase_if(changed, [&](std::size_t i) { return step.steps[i].empty(); });
    out.say(
        "One good reduction is enough, so further steps may be chosen in advance. These rules "
        "stand for several steps each:",
        writer.entries(pick(out.subproblem<Specification>().rules.all(), changed)));
  }

  void operator()(const steps::Evaluation& /*step*/) const {
    out.section.title = "Evaluation";
    out.say(
        "Lazy evaluation makes no choice, and gives every part a value. The parts are finitely "
        "many, since equal calls have equal values.");
  }

  // Only programs have it, and their verdicts are told in report/program.cpp.
  void operator()(const steps::Breakdown& /*step*/) const {
    out.section.title = "Breakdown";
    out.counterexample = {"dry"};
    out.say("Lazy evaluation comes to wait for a call that never gives a constructor.");
  }

  void operator()(const steps::Stall& step) const { tell_stall(specification, step, out); }

  void operator()(const steps::InevitableStall& step) const {
    tell_inevitable_stall(specification, step, out);
  }
};

}  // namespace

void tell(const Specification& specification, const Telling& telling) {
  narrate<Specification>(SpecificationNarrator{specification, telling}, *telling.proof.step);
}

Claim claim_about(const Specification& specification) {
  const std::string property =
      fmt::format("{}ly productive{}", word_for(specification.property),
                  specification.starts.empty() ? "" : " from its start terms");
  return {"specification", "is " + property, "is not " + property};
}

std::vector<Block> describe(const Specification& specification) {
  const Writer writer(*specification.signature);
  std::vector<Block> blocks{{specification.rules.empty() ? "There are no rules." : "The rules:",
                             writer.entries(specification.rules.all())}};
  if (specification.starts.empty()) return blocks;
  Block& starts = blocks.emplace_back(Block{"The start terms:"});
  for (const Term& start : specification.starts) {
    if (starts.entries.size() < most_entries) starts.entries.push_back(writer.entry(start));
  }
  note_omitted(starts.entries, specification.starts.size());
  return blocks;
}

}  // namespace artesian
