// The verdicts on a Haskell module, in Haskell's terms. The specification and its names stay out of
// them.
#pragma once

#include "report/diagnosis.hpp"

namespace artesian {

/// The outcome for one subject.
struct Finding {
  /// About a specification with just its start term.
  CheckedProof proof;
  /// For MAYBE: why the search ended.
  std::string reason{};
  std::optional<Diagnosis> diagnosis{};
};

/// `input` is the name of the module's file.
Explanation explain_program(const CheckedProof& whole, const std::vector<Finding>& findings,
                            const Legend& legend, const std::string& input);
std::string claim_about_program(Answer answer, const std::vector<Finding>& findings,
                                const Legend& legend);

/// The first `take` elements of the program's one subject; and why it ended early, if it did.
std::pair<std::string, std::optional<std::string>> evaluate_program(const Specification& program,
                                                                    const Legend& legend,
                                                                    const std::string& input,
                                                                    std::size_t take,
                                                                    std::size_t steps);

}  // namespace artesian
