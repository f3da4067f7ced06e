// Some loops have no rank as a whole, but their cases follow each other in a fixed order: the two
// sides of a "!=", the residues of a counter, or the few values that a variable can take.
#include "prover/integers/case_split.hpp"

#include "prover/integers/conditions.hpp"
#include "semantics/arithmetic.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_cases = 128;

/// The conditions that a call may be split by, each a list of cases.
using Splits = std::vector<std::vector<Term>>;

std::vector<Term> equations(const Term& term, const Integer& low, const Integer& high) {
  std::vector<Term> cases;
  if (high - low >= most_cases) return cases;
  for (Integer value = low; value <= high; ++value)
    cases.push_back(make(Builtin::equal, term, Term::integer(value)));
  return cases;
}

Splits by_signs(const Rule& call) {
  Splits splits;
  for (const Term& test : comparisons_in(call.guard)) {
    if (!is_a(Builtin::unequal, test)) continue;
    splits.push_back({make(Builtin::less, test[0], test[1]), make(Builtin::equal, test[0], test[1]),
                      make(Builtin::greater, test[0], test[1])});
  }
  return splits;
}

Splits by_residues(const IntegerProblem& problem, const Rule& call) {
  Integer modulus = 1;
  for (const Rule& other : problem.calls) {
    if (!other.guard) continue;
    for_each_subterm(other.guard, [&](const Term& t) {
      if (is_a(Builtin::modulo, t) && t[1].is_integer() && t[1].integer() != 0)
        modulus = lcm(modulus, t[1].integer());
    });
  }
  Splits splits;
  for (const Term& argument : call.lhs.args()) {
    if (modulus > 1)
      splits.push_back(
          equations(make(Builtin::modulo, argument, Term::integer(modulus)), 0, modulus - 1));
  }
  return splits;
}

Splits by_values(const Rule& call, const Stop& stop) {
  Splits splits;
  std::vector<Term> arguments(call.lhs.args().begin(), call.lhs.args().end());
  arguments.insert(arguments.end(), call.rhs.args().begin(), call.rhs.args().end());
  for (const Term& argument : arguments) {
    const Range range = range_of(argument, call.guard, stop).value_or(Range());
    if (range.low && range.high) splits.push_back(equations(argument, *range.low, *range.high));
  }
  return splits;
}

/// The cases that may hold, under as many of the splits as fit.
std::vector<Term> combine(const Rule& call, const Splits& splits, const Stop& stop) {
  std::vector<Term> cases{Term()};
  for (const std::vector<Term>& split : splits) {
    if (cases.size() * split.size() > most_cases) continue;
    std::vector<Term> finer;
    for (const Term& coarse : cases) {
      for (const Term& part : split) {
        if (may_hold(conjunction(call.guard, conjunction(coarse, part)), stop))
          finer.push_back(conjunction(coarse, part));
      }
    }
    if (finer.size() > cases.size()) cases = std::move(finer);
  }
  return cases.size() > 1 ? cases : std::vector<Term>();
}

}  // namespace

Found<steps::CaseSplit> find_case_split(const IntegerProblem& problem, Attempt& attempt,
                                        SplitBy by) {
  steps::CaseSplit step;
  std::size_t total = 0;
  for (const Rule& call : problem.calls) {
    const Splits splits = by == SplitBy::signs      ? by_signs(call)
                          : by == SplitBy::residues ? by_residues(problem, call)
                                                    : by_values(call, attempt.stop);
    total += step.cases.emplace_back(combine(call, splits, attempt.stop)).size();
  }
  if (total == 0 || total > 2 * most_cases) return {};
  return {std::move(step)};
}

}  // namespace artesian
