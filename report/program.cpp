#include "report/program.hpp"

#include "checker/productivity/breakdown.hpp"
#include "report/narrator.hpp"
#include "report/values.hpp"

namespace artesian {
namespace {

constexpr std::size_t longest_chain = 12;

bool is_function(const Finding& finding) {
  const auto& program = std::get<Specification>(finding.proof.question);
  return subject_of(*program.signature, program.starts[0]).arity() > 0;
}

/// Those that the specification has a function for, each cause once.
std::vector<Legend::Gap> gaps_in(const Specification& program, const Legend& legend) {
  std::vector<Legend::Gap> gaps;
  for (const Legend::Gap& gap : legend.gaps) {
    if (std::ranges::count(program.signature->symbols, gap.function, &SymbolInfo::name) > 0 &&
        std::ranges::count(gaps, gap.what, &Legend::Gap::what) == 0)
      gaps.push_back(gap);
  }
  return gaps;
}

void add_steps(const CheckedProof& proof, std::size_t& count, Section& section) {
  section.number = ++count;
  section.technique = proof.step ? name_of(*proof.step) : "open";
  section.title = section.technique;
  section.is_complete = proof.answer != Answer::maybe;
  for (const CheckedProof& subproof : proof.subproofs)
    add_steps(subproof, count, section.children.emplace_back());
}

template <class Witness>
bool uses(const CheckedProof& proof) {
  return (proof.step && std::holds_alternative<Witness>(*proof.step)) ||
         std::ranges::any_of(proof.subproofs, uses<Witness>);
}

std::string gist_of_program(const CheckedProof& proof) {
  if (uses<steps::Evaluation>(proof))
    return "It is finite or it repeats, and all of it was computed.";
  std::string gist =
      "Each part needs only parts that come before it, and no error or failed match is reached.";
  if (uses<steps::RankingFunction>(proof) || uses<steps::FiniteLists>(proof))
    gist += " Each recursion that produces nothing uses up a number or a finite value.";
  return gist;
}

class ProgramNarrator {
 public:
  ProgramNarrator(const Legend& legend, const std::string& input, Explanation& explanation)
      : legend_(legend), input_(input), out_(explanation) {}

  void tell(const Finding& finding, const Legend::Subject& subject) {
    Explanation::Subject& line = out_.subjects.emplace_back(
        Explanation::Subject{subject.name, finding.proof.answer, subject.place});
    if (finding.diagnosis) line.counterexample = tell_fault(*finding.diagnosis, subject);
    if (!out_.counterexample) out_.counterexample = line.counterexample;
    if (finding.proof.answer == Answer::maybe) tell_doubts(finding, subject);
    if (!subject.type.empty())
      out_.findings.push_back(
          {fmt::format("{} is taken at the type {}.", subject.name, subject.type)});
  }

 private:
  void point_at(const Span& place, const std::string& text) {
    out_.findings.push_back({place_text(place, input_) + ": " + text, excerpt_of(legend_, place)});
    out_.findings.back().is_heading = true;
  }

  std::vector<Entry> entries_of(const Chain& chain) const {
    std::vector<Entry> entries;
    for (const auto& [place, is_awaited, is_again] : chain.links) {
      const char* verb = entries.empty() ? "" : (is_awaited ? "waits for " : "comes from ");
      entries.push_back({{{verb + source_at(legend_, place)}}, is_again ? "again" : "", place});
    }
    if (entries.size() <= longest_chain) return entries;
    entries.erase(entries.begin() + longest_chain / 2, entries.end() - longest_chain / 2);
    entries.insert(entries.begin() + longest_chain / 2, plain("..."));
    return entries;
  }

  Counterexample tell_fault(const Diagnosis& diagnosis, const Legend::Subject& subject) {
    const auto& [kind, term, prefix, produced, has_begun, chain, mend] = diagnosis;
    const std::string what = produced ? fmt::format("element {} of {}", *produced + 1, term)
                                      : (prefix == "?" ? term : "a part of " + term);
    const std::string why = kind == "failure"      ? chain.failure
                            : kind == "starvation" ? "it waits for a value that waits for itself"
                            : kind == "cycle"      ? "the evaluation goes round in a circle"
                                                   : "the evaluation goes on for ever";
    const auto last =
        std::ranges::find(chain.links.rbegin(), chain.links.rend(), false, &Chain::Link::is_again);
    const Span place = last == chain.links.rend() ? subject.place : last->place;
    point_at(place,
             fmt::format("{} {}: {}", what, has_begun ? "is never complete" : "never comes", why));
    if (prefix != "?") out_.findings.push_back({"This much comes:", {plain(prefix)}});
    Counterexample example{kind, term, prefix,
                           produced ? std::optional(*produced + 1) : std::nullopt,
                           entries_of(chain)};
    example.place = place;
    if (example.approach.size() > 1)
      out_.findings.push_back({"What is missing:", example.approach});
    if (!mend) return example;
    const std::string source = source_at(legend_, mend->place);
    example.mend = mend->kind == Legend::Change::seed
                       ? fmt::format("One more seed in front of {} would mend it.", source)
                       : fmt::format("The lazy pattern ~{} would mend it.",
                                     source.starts_with('(') ? source : "(" + source + ")");
    point_at(mend->place, example.mend + " The prover has confirmed that.");
    return example;
  }

  void tell_doubts(const Finding& finding, const Legend::Subject& subject) {
    const auto& program = std::get<Specification>(finding.proof.question);
    if (subject.name.empty())
      return out_.remaining.push_back({"Name an expression or a function with --start."});
    const std::vector<Legend::Gap> gaps = gaps_in(program, legend_);
    for (const auto& [what, place, function] : gaps) {
      const Span shown = place.line == 0 ? subject.place : place;
      out_.remaining.push_back({fmt::format("{}: {} reaches {}, which has no model.",
                                            place_text(shown, input_), subject.name, what),
                                excerpt_of(legend_, shown)});
    }
    out_.remaining.push_back(
        {legend_.subjects.size() > 1 ? subject.name + ": " + finding.reason : finding.reason});
    if (is_function(finding) || !gaps.empty()) return;
    const auto [text, stall] = evaluate_program(program, legend_, input_, 12, 20'000);
    out_.remaining.push_back({"Evaluation proves nothing, but got this far:", {plain(text)}});
  }

  const Legend& legend_;
  const std::string& input_;
  Explanation& out_;
};

}  // namespace

std::string claim_about_program(Answer answer, const std::vector<Finding>& findings,
                                const Legend& legend) {
  if (legend.subjects[0].name.empty()) return "The module has no constant to ask about.";
  std::vector<std::string> claims;
  for (std::size_t i = 0; i < findings.size(); ++i) {
    if (findings[i].proof.answer != answer) continue;
    const std::string& name = legend.subjects[i].name;
    const std::string scope = is_function(findings[i]) ? " on all fully defined arguments" : "";
    claims.push_back(
        answer == Answer::maybe
            ? fmt::format("It was not decided whether {} is fully defined{}.", name, scope)
            : fmt::format("{} is {}fully defined{}.", name, answer == Answer::no ? "not " : "",
                          scope));
  }
  if (claims.size() == 1) return claims[0];
  if (answer == Answer::yes) return fmt::format("All {} values are fully defined.", claims.size());
  return fmt::format("{} of {} values {}.", claims.size(), findings.size(),
                     answer == Answer::no ? "are not fully defined" : "were not decided");
}

Explanation explain_program(const CheckedProof& whole, const std::vector<Finding>& findings,
                            const Legend& legend, const std::string& input) {
  Explanation explanation{whole.answer, claim_about_program(whole.answer, findings, legend)};
  explanation.hides_attempt = true;
  std::size_t count = 0;
  if (whole.step) add_steps(whole, count, explanation.proof.emplace());
  if (whole.answer == Answer::yes && findings.size() == 1)
    explanation.gist = gist_of_program(whole);
  ProgramNarrator narrator(legend, input, explanation);
  for (std::size_t i = 0; i < findings.size(); ++i) narrator.tell(findings[i], legend.subjects[i]);
  return explanation;
}

std::pair<std::string, std::optional<std::string>> evaluate_program(const Specification& program,
                                                                    const Legend& legend,
                                                                    const std::string& input,
                                                                    std::size_t take,
                                                                    std::size_t steps) {
  const Stop stop;
  Heap heap(program, stop, std::max(4 * budgets::heap_steps, 2 * steps));
  ValueWriter writer(program, legend, heap, steps);
  std::string text = "?";
  try {
    text = writer.text(heap.add(program.starts[0]), take);
    if (!writer.missing) return {text, std::nullopt};
    const Heap::Outcome outcome = writer.missing->second;
    heap.evaluate(writer.missing->first, outcome == Heap::Outcome::unfinished ? 0 : steps);
    const Chain chain = chain_in(program, legend, heap, heap.waiting().size());
    const std::vector<Legend::Gap> gaps = gaps_in(program, legend);
    const std::string why = outcome == Heap::Outcome::unfinished
                                ? fmt::format("no value came within {} steps", steps)
                            : outcome == Heap::Outcome::undecided
                                ? (gaps.empty() ? "it is a function, and needs arguments"
                                                : gaps[0].what + " has no model")
                            : !chain.failure.empty() ? chain.failure
                                                     : "it needs its own value";
    return {text, place_text(chain.links.empty() ? Span() : chain.links.back().place, input) +
                      ": " + why};
  } catch (const LimitExceeded& limit) {
    return {text, limit.what()};
  }
}

}  // namespace artesian
