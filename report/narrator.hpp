// What the explanations of all steps are written with.
#pragma once

#include <fmt/core.h>

#include <functional>

#include "report/explanation.hpp"
#include "text/message.hpp"

namespace artesian {

/// Turns terms over one signature into entries, within limits on how much is shown.
class Writer {
 public:
  explicit Writer(const Signature& signature) : signature_(signature), notation_(signature) {}

  const std::string& name(Symbol symbol) const { return signature_[symbol].name; }
  std::string text(const Term& term) const { return entry(term).text(); }
  Entry entry(const Term& term) const;
  Entry entry(const Rule& rule) const { return entry(rule, arrow_of(rule.role)); }
  Entry entry(const Rule& rule, std::string_view between) const;
  std::vector<Entry> entries(const std::vector<Rule>& rules) const;
  /// f(x1, ..., xn)
  std::string call(Symbol symbol) const;
  /// "argument 2 of f"
  std::string argument(const Argument& argument) const;
  /// The terms, each with the rule that led to it.
  std::vector<Entry> reduction(const std::vector<Term>& terms,
                               const std::vector<RewriteStep>& steps,
                               const std::function<std::string(std::size_t)>& describe_step,
                               const RuleSet& rules) const;

  /// One entry for each symbol with a frozen argument.
  std::vector<Entry> replacement_map() const;
  std::vector<Entry> entries(const Interpretation& interpretation) const;
  std::vector<Entry> entries(const PathOrder& order) const;
  std::vector<Entry> entries(const GuardedInterpretation& order) const;

 private:
  void write(const Term& term, const std::vector<std::string>& variables, Entry& entry) const;

  const Signature& signature_;
  Notation notation_;
};

Entry plain(std::string text, std::string note = "");
/// Cuts a long list short, and says so.
inline constexpr std::size_t most_entries = 300;
void note_omitted(std::vector<Entry>& entries, std::size_t total);
/// "1.2", or "the root"
std::string position_text(const Position& position);
std::string kind_of(const Interpretation& interpretation);
/// "2k + 1", or the first values and how they go on.
std::string periodic_text(const Periodic& f);

/// One step of a proof, and the section that tells it.
struct Telling {
  const CheckedProof& proof;
  Section& section;
  std::optional<Counterexample>& counterexample;

  Block& say(std::string text, std::vector<Entry> entries = {}) const {
    return section.blocks.emplace_back(Block{std::move(text), std::move(entries)});
  }
  template <class Problem>
  const Problem& subproblem(std::size_t i = 0) const {
    return std::get<Problem>(proof.subproofs[i].question);
  }
};

void tell(const System& system, const Telling& telling);
void tell(const PairProblem& problem, const Telling& telling);
void tell(const Specification& specification, const Telling& telling);
void tell(const IntegerProblem& problem, const Telling& telling);
void tell(const Circuit& circuit, const Telling& telling);
/// Replaces its term, which is one of the decoded system. The steps stay those of that system.
void encode_counterexample(const System& system, const steps::Decoding& step,
                           Counterexample& example);
void tell_pattern_loop(const System& system, const steps::PatternLoop& step, const Telling& out);
void tell_sizes(const PairProblem& problem, const steps::Sizes& step, const Telling& out);
void tell_stall(const Specification& specification, const steps::Stall& step,
                const Telling& telling);
void tell_dry_run(const Specification& specification, const steps::DryRun& step,
                  const Telling& telling);
void tell_inevitable_stall(const Specification& specification, const steps::InevitableStall& step,
                           const Telling& telling);

std::vector<Block> describe(const System& system);
std::vector<Block> describe(const PairProblem& problem);
std::vector<Block> describe(const Specification& specification);
std::vector<Block> describe(const IntegerProblem& problem);
std::vector<Block> describe(const Circuit& circuit);

/// "terminates", and the like: what a YES and a NO say about the problem.
struct Claim {
  std::string subject;
  std::string holds;
  std::string fails;
};
Claim claim_about(const System& system);
Claim claim_about(const PairProblem& problem);
Claim claim_about(const Specification& specification);
Claim claim_about(const IntegerProblem& problem);
Claim claim_about(const Circuit& circuit);

/// Calls the overload of `narrator` for the step. A step about such problems that has no words does
/// not compile.
template <class Problem, class Narrator>
void narrate(const Narrator& narrator, const Step& step) {
  std::visit(
      [&]<class Witness>(const Witness& witness) {
        if constexpr (IsAbout<Witness, Problem>) {
          narrator(witness);
        } else {
          ARTESIAN_UNREACHABLE();
        }
      },
      step);
}

}  // namespace artesian
