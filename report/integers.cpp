// The steps on runs over integers, in words.
#include "report/narrator.hpp"

namespace artesian {
namespace {

struct RunNarrator {
  const IntegerProblem& problem;
  const Telling& out;
  Writer writer{*problem.signature};

  /// With the names that some call gives the arguments.
  std::vector<Entry> entries(const std::vector<steps::StateTerm>& terms,
                             std::string_view between) const {
    std::vector<Entry> result;
    for (const steps::StateTerm& listed : terms) {
      Rule shown{Term::generic(listed.function, (*problem.signature)[listed.function].arity()),
                 listed.term};
      const auto call = std::ranges::find(problem.calls, shown.lhs, &Rule::lhs);
      if (call != problem.calls.end()) shown.names = call->names;
      result.push_back(writer.entry(shown, between));
    }
    return result;
  }

  void operator()(const steps::Invariants& step) const {
    out.section.title = "Invariants";
    out.say(
        "These conditions hold whenever a function is called from a start term, and each call "
        "keeps them:",
        entries(step.conditions, ": "));
  }

  void operator()(const steps::TransitionGraph& step) const {
    out.section.title = "Transition graph";
    if (step.components.empty()) {
      out.say("The guards let no call be repeated, directly or through others.");
    } else if (step.components.size() == 1 && step.components[0].size() == problem.calls.size()) {
      out.say(
          "These calls may follow each other. It is enough that they come to an end from any "
          "state.");
    } else {
      for (const Indices& component : step.components) {
        out.say("By their guards, these calls may follow each other in a cycle:",
                writer.entries(pick(problem.calls, component)));
      }
    }
  }

  void operator()(const steps::RankingFunction& step) const {
    out.section.title = "Ranking function";
    out.say("No call raises this rank:", entries(step.ranks, " has the rank "));
    if (!step.removed.empty()) {
      out.say(
          "These calls lower it, and are made only while it is not negative, so they come to an "
          "end:",
          writer.entries(pick(problem.calls, step.removed)));
    }
    if (!step.sinking.empty()) {
      out.say("These calls lower it, so from some point on they are made only at a negative rank:",
              writer.entries(pick(problem.calls, step.sinking)));
    }
  }

  void operator()(const steps::CaseSplit& /*step*/) const {
    out.section.title = "Case split";
    out.say("Take the calls case by case:", writer.entries(out.subproblem<IntegerProblem>().calls));
  }
};

}  // namespace

void tell(const IntegerProblem& problem, const Telling& telling) {
  narrate<IntegerProblem>(RunNarrator{problem, telling}, *telling.proof.step);
}

Claim claim_about(const IntegerProblem& /*problem*/) {
  return {"sequence of calls", "ends", "does not end"};
}

std::vector<Block> describe(const IntegerProblem& problem) {
  return {{"The calls, on the measures of their data:",
           Writer(*problem.signature).entries(problem.calls)}};
}

}  // namespace artesian
