// The small commands: check, translate and eval.
#include "cli/commands.hpp"

#include "cli/io.hpp"

namespace artesian::cli {

namespace {

/// What the certificate, and not the user, has chosen about the question.
std::string adopted_options(const ReadOptions& given, const ReadOptions& used) {
  std::string text;
  if (given.strategy != used.strategy) text += " --strategy outermost";
  if (given.property != used.property) text += " --property weak";
  if (given.top != used.top) text += " --top " + used.top;
  for (std::size_t i = 0; given.feedback.empty() && i < used.feedback.size(); ++i) {
    text += (i == 0 ? " --feedback " : ",") + used.feedback[i];
  }
  return text.empty() ? text : " for" + text;
}

}  // namespace

int run_check(const std::string& file, const std::string& certificate, const ReadOptions& reading) {
  const std::string text = read_file(certificate, std::size_t{512} << 20);
  const std::string name = display_name(certificate);
  const ReadOptions as_certified = options_for_certificate(text, name, reading);
  const Problem problem = [&] {
    try {
      return load_problem(file, as_certified);
    } catch (const InputError&) {
      // What the certificate asks does not fit the file; then the fault is the certificate's.
      if (file == "-") throw;
      return load_problem(file, reading);
    }
  }();
  const CheckResult result = problem.check(text, name);
  print(result.accepted ? std::string("ACCEPTED ") + to_string(result.verdict) +
                              display_name(adopted_options(reading, as_certified)) + "\n" +
                              result.message + "\n"
                        : "REJECTED\n" + display_name(result.message) + "\n");
  return result.accepted ? success : unmet;
}

int run_translate(const std::string& file, Language language, const ReadOptions& reading) {
  const Translation translation = load_problem(file, reading).translate(language);
  for (const std::string& warning : translation.warnings)
    print_diagnostic({display_name(file), 1, 1, warning, ""}, "warning: ");
  print(translation.text);
  return success;
}

int run_eval(const std::string& file, const std::string& term, const EvaluationOptions& options) {
  const Evaluation evaluation = load_problem(file, {}).evaluate(term, options);
  print(evaluation.text + "\n" + (evaluation.stall ? *evaluation.stall + "\n" : ""));
  return evaluation.stall ? unmet : success;
}

}  // namespace artesian::cli
