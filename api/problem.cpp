// What can be done with a problem short of proving it.
#include "api/state.hpp"
#include "frontend/circuits/circuit_specification.hpp"
#include "frontend/formats.hpp"
#include "frontend/properness.hpp"
#include "frontend/translation.hpp"
#include "prover/circuits/techniques.hpp"
#include "prover/evaluation.hpp"

namespace artesian {
namespace {

Translation write_system(const System& system, Language language,
                         std::vector<std::string> warnings) {
  if (language == Language::spec)
    throw BadInput("a rewrite system cannot be written as a specification");
  if (language != Language::ari && !system.signature->sorts.empty()) {
    throw BadInput("only ARI can state sorts, and leaving them out would change the question");
  }
  const auto write =
      language == Language::ari ? write_ari : (language == Language::xtc ? write_xtc : write_wst);
  std::string text = write(system, warnings);
  return {std::move(text), std::move(warnings)};
}

Translation write_as(const Specification& specification, Language language) {
  if (language == Language::spec) return {write_specification(specification), {}};
  std::vector<std::string> warnings;
  for (const Flaw& flaw :
       {find_nonlinear_rule(specification), find_missing_case(specification, Stop())}) {
    if (flaw)
      warnings.push_back(*flaw + ", so termination of this system does not show productivity");
  }
  const Specification unfolded = unfold_nested_patterns(specification);
  Signature unsorted = *with_replacement_map(unfolded, least_replacement_map(unfolded)).signature;
  unsorted.sorts.clear();
  return write_system({share(std::move(unsorted)), unfolded.rules}, language, std::move(warnings));
}

Translation write_as(const Circuit& circuit, Language language) {
  const Stop stop;
  Solver solver;
  Attempt attempt{stop, solver};
  const std::vector<LoopGroup> groups = loop_groups(circuit);
  const std::vector<Indices> cuts = cuts_for_translation(circuit, attempt);
  CircuitSpecification builder(circuit);
  for (std::size_t i = 0; i < groups.size(); ++i) builder.add(groups[i], cuts[i]);
  const Specification specification = builder.finish();
  if (language != Language::spec) return write_as(specification, language);
  return {
      "-- Each start term is strongly productive if its group of loops settles from every state,\n"
      "-- for all values of the wires that enter it.\n" +
          write_specification(specification, builder.comments()),
      {}};
}

}  // namespace

Kind Problem::kind() const {
  if (std::holds_alternative<Circuit>(state_->question)) return Kind::stabilization;
  return std::holds_alternative<Specification>(state_->question) ? Kind::productivity
                                                                 : Kind::termination;
}

const std::vector<Diagnostic>& Problem::warnings() const { return state_->warnings; }

Translation Problem::translate(Language language) const {
  return reading_from(state_->name, [&] {
    const Question& question = state_->question;
    if (const auto* system = std::get_if<System>(&question))
      return write_system(*system, language, {});
    if (const auto* circuit = std::get_if<Circuit>(&question)) return write_as(*circuit, language);
    return write_as(std::get<Specification>(question), language);
  });
}

Evaluation Problem::evaluate(std::string_view term, const EvaluationOptions& options) const {
  const auto* specification = std::get_if<Specification>(&state_->question);
  if (specification == nullptr) refuse(state_->name, "only a specification can be evaluated");
  return reading_from("<term>", [&] {
    const Term start = read_ground_term(Source(term), *specification->signature);
    Evaluated result =
        evaluate_lazily(*specification, start, options.take, options.steps, options.seed);
    return Evaluation{std::move(result.text), std::move(result.stall)};
  });
}

CheckResult Problem::check(std::string_view certificate,
                           const std::string& certificate_name) const {
  try {
    const Certificate read = reading_from(certificate_name, [&] {
      return read_certificate(Source(certificate, {}, limits::certificate_bytes));
    });
    if (read.reading.property != state_->reading.property ||
        read.reading.strategy != state_->reading.strategy) {
      throw Rejection(
          "step 1: the certificate is for a different problem, with another property or strategy");
    }
    const Answer answer = check_certificate(state_->question, read, Stop()).answer;
    return {true, verdict_of(answer), claim_of(state_->question, answer)};
  } catch (const Rejection& rejection) {
    return {false, Verdict::maybe, rejection.what()};
  }
}

}  // namespace artesian
