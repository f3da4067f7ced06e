#include "checker/checker.hpp"

#include <fmt/core.h>

#include "checker/steps.hpp"
#include "core/notation.hpp"

namespace artesian {
namespace {

class Replay {
 public:
  explicit Replay(const Stop& stop) : stop_(stop) {}

  CheckedProof run(Question question, const Proof& proof, std::size_t depth) {
    const std::size_t number = ++count_;
    CheckedProof checked{std::move(question), proof.step};
    if (!proof.step) return checked;
    Consequence consequence = check_node(checked.question, proof, number, depth);
    checked.answer = consequence.refutes ? Answer::no : Answer::yes;
    for (std::size_t i = 0; i < proof.subproofs.size(); ++i) {
      checked.subproofs.push_back(
          run(std::move(consequence.subproblems[i]), proof.subproofs[i], depth + 1));
      if (checked.subproofs.back().answer != Answer::yes) checked.answer = Answer::maybe;
    }
    return checked;
  }

 private:
  Consequence check_node(const Question& question, const Proof& proof, std::size_t number,
                         std::size_t depth) const {
    const auto named = [&](const std::exception& cause) {
      return Rejection(fmt::format("step {} ({}): {}", number, name_of(*proof.step), cause.what()));
    };
    try {
      require(depth < limits::proof_depth, "the proof is nested too deeply");
      Consequence consequence = check_step(question, *proof.step, stop_);
      require(!consequence.refutes || depth == 0, "refuting a subproblem proves nothing");
      if (consequence.subproblems.size() != proof.subproofs.size()) {
        throw Rejection(fmt::format("it leaves {} subproblems but has {} subproofs",
                                    consequence.subproblems.size(), proof.subproofs.size()));
      }
      return consequence;
    } catch (const Rejection& cause) {
      throw named(cause);
    } catch (const LimitExceeded& cause) {
      throw named(cause);
    }
  }

  const Stop& stop_;
  std::size_t count_ = 0;
};

}  // namespace

Consequence check_step(const Question& question, const Step& step, const Stop& stop) {
  stop.poll();
  return std::visit(
      [&](const auto& problem, const auto& witness) -> Consequence {
        if constexpr (!requires { check(problem, witness, stop); }) {
          throw Rejection("it does not apply to this kind of problem");
        } else if constexpr (std::is_void_v<decltype(check(problem, witness, stop))>) {
          check(problem, witness, stop);
          return {true};
        } else {
          return {false, check(problem, witness, stop)};
        }
      },
      question, step);
}

CheckedProof replay(const Question& question, const Proof& proof, const Stop& stop) {
  return Replay(stop).run(question, proof, 0);
}

void require_of(const Signature& signature, const Rule& rule, bool condition,
                const char* otherwise) {
  if (!condition) throw Rejection(describe_rule(signature, rule) + " " + otherwise);
}

void require_indices(const Indices& indices, std::size_t count, const char* what) {
  std::unordered_set<std::size_t> seen;
  for (std::size_t i : indices) {
    if (i >= count || !seen.insert(i).second) {
      throw Rejection(fmt::format("{} {} does not exist or is listed twice", what, i));
    }
  }
}

void require_same_pairs(const Signature& signature, const std::vector<Rule>& listed,
                        const std::vector<Rule>& derived) {
  for (const Rule& pair : listed) require(pair.lhs && pair.rhs, "a pair is malformed");
  const std::unordered_set<Rule, RuleHash> present(listed.begin(), listed.end());
  for (const Rule& pair : derived) {
    require_of(signature, pair, present.contains(pair), "is missing from the pairs");
  }
  require(listed == derived, "the pairs are not the derived ones, in their order");
}

Subproblems without_pairs(const PairProblem& problem, const Indices& removed) {
  require_indices(removed, problem.pairs.size(), "pair");
  if (removed.size() == problem.pairs.size()) return {};
  return {problem.with(pick(problem.pairs, complement(removed, problem.pairs.size())))};
}

}  // namespace artesian
