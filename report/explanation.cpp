#include "frontend/translation.hpp"
#include "report/narrator.hpp"

namespace artesian {
namespace {

/// A proof of more steps is shown in part; its certificate has them all.
constexpr std::size_t most_sections = 600;
constexpr std::size_t most_open_problems = 5;

std::vector<Block> describe_question(const Question& question) {
  return std::visit([](const auto& problem) { return describe(problem); }, question);
}

std::size_t count_steps(const CheckedProof& proof) {
  std::size_t count = 1;
  for (const CheckedProof& subproof : proof.subproofs) count += count_steps(subproof);
  return count;
}

class Explainer {
 public:
  explicit Explainer(Explanation& explanation) : explanation_(explanation) {}

  Section section_of(const CheckedProof& proof) {
    Section section{++numbered_, "open", "Not proved"};
    section.is_complete = proof.answer != Answer::maybe;
    if (proof.step) {
      section.technique = name_of(*proof.step);
      const Telling telling{proof, section, explanation_.counterexample};
      std::visit([&](const auto& problem) { tell(problem, telling); }, proof.question);
    } else {
      section.blocks = describe_question(proof.question);
    }
    for (const CheckedProof& subproof : proof.subproofs) {
      if (numbered_ < most_sections) {
        section.children.push_back(section_of(subproof));
      } else {
        ++section.omitted;
        numbered_ += count_steps(subproof);
      }
    }
    return section;
  }

  void list_open_problems(const CheckedProof& proof) {
    if (!proof.step && ++open_ <= most_open_problems) {
      std::vector<Block> blocks = describe_question(proof.question);
      if (std::holds_alternative<System>(proof.question))
        blocks[0].text = "These rules were not shown to terminate:";
      if (std::holds_alternative<Specification>(proof.question))
        blocks[0].text = "These rules were not shown to be productive:";
      explanation_.remaining.push_back(std::move(blocks[0]));
    }
    for (const CheckedProof& subproof : proof.subproofs) list_open_problems(subproof);
  }

  std::size_t open() const { return open_; }

 private:
  Explanation& explanation_;
  std::size_t numbered_ = 0;
  std::size_t open_ = 0;
};

/// A specification's rules are shown with the arguments frozen that no rule needs.
Question with_frozen_arguments(Question question) {
  if (auto* specification = std::get_if<Specification>(&question)) {
    specification->signature =
        with_replacement_map(*specification, least_replacement_map(*specification)).signature;
  }
  return question;
}

}  // namespace

std::string_view verdict_word(Answer answer) {
  return answer == Answer::yes ? "YES" : (answer == Answer::no ? "NO" : "MAYBE");
}

std::string claim_of(const Question& question, Answer answer) {
  const auto say = [&](std::string_view subject, std::string_view holds, std::string_view fails) {
    if (answer == Answer::maybe)
      return fmt::format("It was not decided whether the {} {}.", subject, holds);
    return fmt::format("The {} {}.", subject, answer == Answer::yes ? holds : fails);
  };
  if (const auto* specification = std::get_if<Specification>(&question)) {
    const std::string property = fmt::format(
        "{} productive{}", specification->property == Productivity::strong ? "strongly" : "weakly",
        specification->starts.empty() ? "" : " from its start terms");
    return say("specification", "is " + property, "is not " + property);
  }
  if (const auto* system = std::get_if<System>(&question)) {
    const std::string how =
        system->strategy == Rewriting::outermost   ? " under the outermost strategy"
        : system->signature->has_frozen_argument() ? " under its replacement map"
                                                   : "";
    return say("system", "terminates" + how, "does not terminate" + how);
  }
  return say("circuit", "settles for all inputs and all initial states", "can oscillate for ever");
}

Explanation explain(const CheckedProof& proof, const std::vector<std::string>& reasons) {
  Explanation explanation{proof.answer, claim_of(proof.question, proof.answer),
                          describe_question(with_frozen_arguments(proof.question))};
  for (const std::string& reason : reasons) explanation.remaining.push_back({reason});
  if (!proof.step) return explanation;
  Explainer explainer(explanation);
  explanation.proof = explainer.section_of(proof);
  explainer.list_open_problems(proof);
  if (explainer.open() > most_open_problems) {
    explanation.remaining.push_back(
        {fmt::format("{} more are left.", explainer.open() - most_open_problems)});
  }
  return explanation;
}

}  // namespace artesian
