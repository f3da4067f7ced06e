// Flattening of frozen arguments (docs/proofs.md, "Flattening"). No step between two pairs changes
// the frozen arguments of a root. So let each occurrence of a root be an instance of one of some
// linear patterns that have no common instance and look into frozen arguments only. Then each
// pattern may be replaced by a new root whose arguments are the pattern's variables.
#include "checker/require.hpp"
#include "checker/termination/steps.hpp"

namespace artesian {

Subproblems steps::check(const PairProblem& problem, const Flattening& step, const Stop& stop) {
  Signature signature = *problem.signature;
  NameSupply supply(signature);
  std::vector<Rule> renamings;
  for (const Term& pattern : step.patterns) {
    stop.poll();
    require(problem.signature->declares(pattern) && !pattern.is_variable() && is_linear(pattern),
            "a pattern is malformed or not linear");
    for (const Rule& earlier : renamings) {
      require(!compatible(pattern, earlier.lhs), "two patterns have a common instance");
    }
    std::vector<Term> variables;
    std::vector<bool> active;
    for (std::size_t i = 0; i < pattern.arity(); ++i) {
      const bool is_active = signature.is_active(pattern.symbol(), i);
      require(!is_active || pattern[i].is_variable(), "a pattern looks into an active argument");
      for (Variable x : variables_of(pattern[i])) variables.push_back(Term::variable(x));
      active.resize(variables.size(), is_active);
    }
    const Symbol root = signature.add({supply.fresh(signature[pattern.symbol()].name), active});
    renamings.push_back({pattern, Term::apply(root, variables)});
  }
  const RuleSet flatten(renamings);
  const auto flattened = [&](const Term& side) {
    for (std::size_t i : flatten.of(side.symbol())) {
      if (Term renamed = rewrite(flatten, side, {{}, i})) return renamed;
    }
    require(!flatten.defines(side), "a side of a pair is an instance of no pattern");
    return side;
  };
  PairProblem next = problem.with({});
  for (const Rule& pair : problem.pairs) {
    next.pairs.push_back(pair.derive(flattened(pair.lhs), flattened(pair.rhs)));
  }
  next.signature = share(std::move(signature));
  return {next};
}

}  // namespace artesian
