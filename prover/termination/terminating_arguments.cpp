// A frozen argument is a danger only if it may hold a term that loops once it wakes. This search
// finds the harmless ones in rounds: first those that every pair fills from active arguments, then
// those that are filled from active or harmless ones, until no more are found.
#include "checker/termination/terminating_arguments.hpp"

#include "checker/termination/estimate.hpp"
#include "prover/attempt.hpp"

namespace artesian {
namespace {

std::vector<Argument> terminating_arguments(const PairProblem& problem, const Stop& stop) {
  std::set<Argument> open;
  for (const Rule& pair : problem.pairs) {
    for (std::size_t i = 0; problem.minimal && i < pair.rhs.arity(); ++i) {
      if (!problem.signature->is_active(pair.rhs.symbol(), i)) open.insert({pair.rhs.symbol(), i});
    }
  }
  std::vector<Argument> order;
  for (std::set<Argument> known; !open.empty();) {
    std::set<Argument> next = open;
    for (const Rule& pair : problem.pairs) {
      stop.poll();
      for (std::size_t i = 0; i < pair.rhs.arity(); ++i) {
        const Argument argument{pair.rhs.symbol(), i};
        if (next.contains(argument) && !inherits_termination(problem, pair, pair.rhs[i], known))
          next.erase(argument);
      }
    }
    if (next.empty()) break;
    for (const Argument& argument : next) {
      order.push_back(argument);
      known.insert(argument);
      open.erase(argument);
    }
  }
  return order;
}

}  // namespace

Found<steps::TerminatingArguments> find_terminating_arguments(const PairProblem& problem,
                                                              Attempt& attempt) {
  if (!problem.unhide || !problem.minimal) return {};
  const std::vector<Argument> arguments = terminating_arguments(problem, attempt.stop);
  const std::set<Argument> known(arguments.begin(), arguments.end());
  for (const Rule& pair : problem.pairs) {
    if (pair.rhs.has_root(*problem.unhide) &&
        inherits_termination(problem, pair, pair.rhs[0], known)) {
      return {steps::TerminatingArguments{arguments, false}};
    }
  }
  return {};
}

// Active arguments say less about what may follow what, so this pays only where it lets the
// usable rules apply.
Found<steps::TerminatingArguments> find_activation(const PairProblem& problem, Attempt& attempt) {
  const auto wakers = [&](const Signature& signature) {
    return std::ranges::count_if(problem.pairs, [&](const Rule& pair) {
      return wakes_variable(signature, pair, regard_all);
    });
  };
  if (wakers(*problem.signature) == 0) return {};
  const std::vector<Argument> arguments = terminating_arguments(problem, attempt.stop);
  Signature activated = *problem.signature;
  for (const auto& [symbol, index] : arguments) activated.symbols[symbol].active[index] = true;
  if (wakers(activated) > 0) return {};
  return {steps::TerminatingArguments{arguments, true}};
}

}  // namespace artesian
