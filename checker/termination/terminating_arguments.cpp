// Frozen arguments that only ever hold terminating terms (docs/proofs.md, "Terminating
// arguments"). In a minimal chain the active arguments of roots terminate. From some point on, so
// does a frozen argument that every pair fills with terms known to terminate. The arguments are
// listed so that each rests on earlier ones. Then a pair that passes such a term to U does not
// occur, and making the arguments active keeps the chain minimal.
#include "checker/termination/terminating_arguments.hpp"

#include "checker/require.hpp"
#include "checker/termination/steps.hpp"

namespace artesian {

bool inherits_termination(const PairProblem& problem, const Rule& pair, const Term& term,
                          const std::set<Argument>& known) {
  const Signature& signature = *problem.signature;
  const Symbol root = pair.lhs.symbol();
  for (std::size_t i = 0; i < pair.lhs.arity(); ++i) {
    const bool terminates = signature.is_active(root, i) || known.contains({root, i});
    if (terminates && signature.has_active_subterm(pair.lhs[i], term)) return true;
  }
  if (term.is_variable() || problem.rules.defines(term)) return false;
  for (std::size_t i = 0; i < term.arity(); ++i) {
    if (signature.is_active(term.symbol(), i) &&
        !inherits_termination(problem, pair, term[i], known)) {
      return false;
    }
  }
  return true;
}

Subproblems steps::check(const PairProblem& problem, const TerminatingArguments& step,
                         const Stop& stop) {
  Signature signature = *problem.signature;
  std::set<Argument> known;
  for (const Argument& argument : step.arguments) {
    stop.poll();
    bool is_root = false;
    for (const Rule& pair : problem.pairs) {
      if (!pair.rhs.has_root(argument.symbol)) continue;
      require(argument.index < pair.rhs.arity(), "an argument does not exist");
      require_of(signature, pair,
                 inherits_termination(problem, pair, pair.rhs[argument.index], known),
                 "passes on a term that may not terminate");
      is_root = true;
    }
    require(is_root, "a symbol is not the root of any right side");
    known.insert(argument);
    if (step.activate) signature.symbols[argument.symbol].active[argument.index] = true;
  }
  Indices removed;
  for (std::size_t i = 0; problem.unhide && i < problem.pairs.size(); ++i) {
    const Rule& pair = problem.pairs[i];
    if (pair.rhs.has_root(*problem.unhide) &&
        inherits_termination(problem, pair, pair.rhs[0], known)) {
      removed.push_back(i);
    }
  }
  PairProblem next = problem;
  if (step.activate) next.signature = share(std::move(signature));
  return without_pairs(next, removed);
}

}  // namespace artesian
