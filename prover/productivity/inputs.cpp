// Draws small regular values from the generators. A node is new until a few have been made. After
// that an earlier one of its generator is used again, which closes a cycle.
#include "prover/productivity/inputs.hpp"

#include <random>

#include "checker/productivity/breakdown.hpp"
#include "core/integers.hpp"
#include "semantics/range.hpp"

namespace artesian {
namespace {

std::vector<Integer> telling_numbers(const Specification& program) {
  std::set<Integer> landmarks{-1, 0, 1, 2};
  for (const Rule& rule : program.rules) add_landmarks(rule.guard, landmarks);
  std::vector<Integer> numbers(landmarks.begin(), landmarks.end());
  std::ranges::stable_sort(numbers, {}, [](const Integer& n) { return Integer(abs(n)); });
  return numbers;
}

}  // namespace

std::vector<std::vector<steps::InputNode>> inputs_to_try(const Specification& program,
                                                         const Term& start, std::size_t count) {
  const Term& subject = subject_of(*program.signature, start);
  if (subject.arity() == 0) return {{}};
  const std::vector<Integer> numbers = telling_numbers(program);
  std::minstd_rand random;
  std::vector<std::vector<steps::InputNode>> all;
  while (all.size() < count) {
    const std::size_t size = subject.arity() + all.size() / 4 % 12;
    const std::size_t variety = std::min(numbers.size(), 3 + all.size() / 8);
    std::vector<Term> generators(subject.args().begin(), subject.args().end());
    std::vector<steps::InputNode>& nodes = all.emplace_back();
    while (nodes.size() < generators.size()) {
      const auto rules = program.rules.of(generators[nodes.size()].symbol());
      steps::InputNode& node = nodes.emplace_back(steps::InputNode{rules[random() % rules.size()]});
      const Term& rhs = program.rules[node.rule].rhs;
      if (holds_any(rhs)) node.any = Term::integer(numbers[random() % variety]);
      for (const Term& part : generators_in(*program.signature, rhs)) {
        const auto last = std::ranges::find(generators.rbegin(), generators.rend(), part);
        const bool is_new =
            last == generators.rend() || generators.size() < size ||
            (!program.signature->is_codata(part.symbol()) && generators.size() < 2 * size);
        node.parts.push_back(is_new ? generators.size()
                                    : static_cast<std::size_t>(generators.rend() - last) - 1);
        if (is_new) generators.push_back(part);
      }
    }
  }
  return all;
}

}  // namespace artesian
