// Uncurrying (Hirokawa, Middeldorp and Zankl, for constants; docs/proofs.md, "Uncurrying", for
// symbols of any arity). Let @ be a binary symbol that no left side applies to a variable.
// For each other symbol f and each k up to the most arguments that the rules apply
// it to, fₖ takes k more arguments, and @(fₖ(xs), y) → fₖ₊₁(xs, y). Add to each rule l → r its
// η-expansions @(l, y) → @(r, y) while l can take an argument, and uncurry both sides. Then each
// step of the system is matched by at least one step between the uncurried terms.
#include "checker/require.hpp"
#include "checker/termination/steps.hpp"

namespace artesian {

Subproblems steps::check(const System& system, const Uncurrying& step, const Stop& stop) {
  Signature signature = *system.signature;
  const Symbol apply = step.application;
  require(apply < signature.size() && signature[apply].arity() == 2, "the symbol is not binary");
  Indices most(signature.size());
  for (const Rule& rule : system.rules) {
    for (const Term* side : {&rule.lhs, &rule.rhs}) {
      stop.poll();
      for_each_subterm(*side, [&](const Term& t) {
        const Term* head = &t;
        std::size_t count = 0;
        for (; head->has_root(apply); head = &(*head)[0]) ++count;
        if (!head->is_variable()) most[head->symbol()] = std::max(most[head->symbol()], count);
        require_of(signature, rule, side == &rule.rhs || !head->is_variable() || count == 0,
                   "applies a variable on its left side");
      });
    }
  }
  signature.sorts.clear();
  NameSupply supply(signature);
  std::unordered_map<Symbol, Symbol> with_one_more;
  std::vector<Rule> rules;
  for (Symbol f = 0; f < most.size(); ++f) {
    Symbol current = f;
    for (std::size_t k = 1; k <= most[f]; ++k) {
      const auto arity = static_cast<Variable>(signature[current].arity());
      const Symbol next = signature.add({supply.fresh(signature[f].name + "_" + std::to_string(k)),
                                         std::vector<bool>(arity + 1, true)});
      rules.push_back({Term::apply(apply, {Term::generic(current, arity), Term::variable(arity)}),
                       Term::generic(next, arity + 1)});
      with_one_more.emplace(std::exchange(current, next), next);
    }
  }
  const auto takes_more = [&](const Term& t) {
    return !t.is_variable() && with_one_more.contains(t.symbol());
  };
  const auto uncurry = [&](const auto& self, const Term& term) -> Term {
    Term inner = map_arguments(term, [&](std::size_t, const Term& t) { return self(self, t); });
    if (!inner.has_root(apply) || !takes_more(inner[0])) return inner;
    std::vector<Term> arguments(inner[0].args().begin(), inner[0].args().end());
    arguments.push_back(inner[1]);
    return Term::apply(with_one_more.at(inner[0].symbol()), arguments);
  };
  Fuel size(limits::term_size / 2, "the uncurried system is too large");
  for (Rule rule : system.rules) {
    for (;;) {
      stop.poll();
      rule =
          rules.emplace_back(rule.derive(uncurry(uncurry, rule.lhs), uncurry(uncurry, rule.rhs)));
      size.burn(rule.lhs.size() + rule.rhs.size());
      if (!takes_more(rule.lhs)) break;
      const Term extra = Term::variable(rule.variable_bound());
      rule.lhs = Term::apply(apply, {rule.lhs, extra});
      rule.rhs = Term::apply(apply, {rule.rhs, extra});
    }
  }
  return {system.with(share(std::move(signature)), RuleSet(std::move(rules)))};
}

}  // namespace artesian
