#include "report/gist.hpp"
#include "report/narrator.hpp"
#include "semantics/translation.hpp"

namespace artesian {
namespace {

/// A proof of more steps is shown in part; its certificate has them all.
constexpr std::size_t most_sections = 600;
constexpr std::size_t most_open_problems = 5;

std::vector<Block> describe_question(const Question& question) {
  return std::visit([](const auto& problem) { return describe(problem); }, question);
}

Claim claim_about_question(const Question& question) {
  return std::visit([](const auto& problem) { return claim_about(problem); }, question);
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
    const bool is_refuted = proof.answer == Answer::no;
    if (is_refuted && !proof.subproofs.empty()) {
      section.blocks.push_back({"A counterexample to what is left is one to the problem before."});
    }
    for (const CheckedProof& subproof : proof.subproofs) {
      if (is_refuted ? subproof.answer == Answer::no && section.children.empty()
                     : numbered_ < most_sections) {
        section.children.push_back(section_of(subproof));
      } else {
        section.omitted += is_refuted ? 0 : 1;
        numbered_ += count_steps(subproof);
      }
    }
    if (const auto* step = std::get_if<steps::Decoding>(proof.step.get()); step && is_refuted)
      encode_counterexample(std::get<System>(proof.question), *step, *explanation_.counterexample);
    return section;
  }

  void list_open_problems(const CheckedProof& proof) {
    if (!proof.step && ++open_ <= most_open_problems) {
      std::vector<Block> blocks = describe_question(proof.question);
      if (!std::holds_alternative<PairProblem>(proof.question)) {
        const Claim claim = claim_about_question(proof.question);
        blocks[0].text =
            fmt::format("It was not shown that this {} {}:", claim.subject, claim.holds);
      }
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
  auto* specification = std::get_if<Specification>(&question);
  if (specification != nullptr && !specification->signature->integers) {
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
  const auto [subject, holds, fails] = claim_about_question(question);
  if (answer == Answer::maybe)
    return fmt::format("It was not decided whether the {} {}.", subject, holds);
  return fmt::format("The {} {}.", subject, answer == Answer::yes ? holds : fails);
}

const Section& Explanation::refutation() const {
  if (answer != Answer::no || !proof) ARTESIAN_UNREACHABLE();
  const Section* last = &*proof;
  while (!last->children.empty()) last = &last->children.front();
  return *last;
}

Explanation explain(const CheckedProof& proof, const std::vector<std::string>& reasons) {
  Explanation explanation{proof.answer, claim_of(proof.question, proof.answer),
                          describe_question(with_frozen_arguments(proof.question))};
  for (const std::string& reason : reasons) explanation.remaining.push_back({reason});
  const auto* specification = std::get_if<Specification>(&proof.question);
  if (proof.answer == Answer::yes) explanation.gist = gist_of(proof);
  if (proof.answer == Answer::maybe && specification != nullptr) {
    explanation.hides_attempt = true;
    std::ranges::move(doubts_about(*specification, proof),
                      std::back_inserter(explanation.remaining));
  }
  if (!proof.step) return explanation;
  Explainer explainer(explanation);
  explanation.proof = explainer.section_of(proof);
  if (proof.answer == Answer::maybe && !explanation.hides_attempt)
    explainer.list_open_problems(proof);
  if (explainer.open() > most_open_problems) {
    explanation.remaining.push_back(
        {fmt::format("{} more are left.", explainer.open() - most_open_problems)});
  }
  return explanation;
}

}  // namespace artesian
