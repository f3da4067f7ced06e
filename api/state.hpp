// What stands behind the public classes.
#pragma once

#include <artesian/artesian.hpp>

#include "report/certificate.hpp"
#include "report/explanation.hpp"

namespace artesian {

struct __attribute__((visibility("hidden"))) Problem::State {
  Question question;
  std::string name;
  Reading reading{};
  std::vector<Diagnostic> warnings{};
};

struct __attribute__((visibility("hidden"))) Result::State {
  std::string name;
  /// None if the problem could not be read in time.
  std::optional<CheckedProof> proof;
  std::vector<std::string> reasons;
  Reading reading{};
  std::vector<std::string> faults{};
  double seconds = 0;

  Explanation explanation() const;
};

struct __attribute__((visibility("hidden"))) OptionSet::State {
  ReadOptions reading;
  Options proving;
  /// What a certificate says, where the user has named no strategy.
  Rewriting adopted_strategy = Rewriting::full;
};

struct Access {
  using ProblemState = Problem::State;
  using ResultState = Result::State;
  using OptionState = OptionSet::State;

  static Problem make(ProblemState state) {
    return Problem(std::make_shared<const ProblemState>(std::move(state)));
  }
  static Result make(ResultState state) {
    return Result(std::make_shared<const ResultState>(std::move(state)));
  }
  static const ProblemState& of(const Problem& problem) { return *problem.state_; }
  static const ResultState& of(const Result& result) { return *result.state_; }
  static const OptionState& of(const OptionSet& options) { return *options.state_; }
};

Diagnostic diagnostic_of(const Message& message, const std::string& file);
[[noreturn]] void refuse(const std::string& file, std::string message);
Verdict verdict_of(Answer answer);
Rewriting from_public(RewriteStrategy strategy);
RewriteStrategy to_public(Rewriting strategy);
Productivity from_public(Property property);
Property to_public(Productivity property);
Certificate certificate_from(std::string_view text, const std::string& name, bool with_proof);

/// Turns what a reader throws into an InputError about that file.
template <class Read>
auto reading_from(const std::string& file, Read&& read) {
  try {
    return read();
  } catch (const BadInput& error) {
    throw InputError(diagnostic_of(error.message, file));
  } catch (const LimitExceeded& limit) {
    refuse(file, std::string("the input is past a limit: ") + limit.what());
  }
}

}  // namespace artesian
