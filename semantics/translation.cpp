#include "semantics/translation.hpp"

#include "semantics/properness.hpp"

namespace artesian {
namespace {

/// Replaces the codata patterns below constructors by variables, which `cuts` maps back to them.
Term cut_nested(const Signature& signature, const Term& term, Variable& next, Substitution& cuts) {
  return map_arguments(term, [&](std::size_t, const Term& argument) {
    if (argument.is_variable()) return argument;
    if (!signature.is_constructed(term) || !signature.is_codata(argument.symbol())) {
      return cut_nested(signature, argument, next, cuts);
    }
    cuts.bind(next, argument);
    return Term::variable(next++);
  });
}

}  // namespace

Specification unfold_nested_patterns(const Specification& specification) {
  Signature signature = *specification.signature;
  NameSupply supply(signature);
  TermMap<Symbol> by_prefix;
  std::vector<Rule> rules;
  for (Rule rule : specification.rules) {
    const std::string name = signature[rule.lhs.symbol()].name;
    while (has_nested_pattern(signature, rule.lhs)) {
      Variable next = rule.variable_bound();
      Substitution cuts;
      const Term prefix = cut_nested(signature, rule.lhs, next, cuts);
      const Sort sort = signature[prefix.symbol()].sort;
      VariableSorts sorts;
      has_sort(signature, prefix, sort, sorts);
      std::vector<Term> arguments;
      std::vector<Sort> argument_sorts;
      for (Variable x : variables_of(prefix)) {
        arguments.push_back(Term::variable(x));
        argument_sorts.push_back(*sorts[x]);
      }
      const auto [entry, added] = by_prefix.emplace(Renumbering()(prefix), signature.size());
      const Term call = Term::apply(entry->second, arguments);
      if (added) {
        signature.add({supply.fresh(name + "'"), std::vector<bool>(arguments.size(), true),
                       argument_sorts, sort});
        rules.push_back(rule.derive(prefix, call));
      }
      rule = rule.derive(cuts(call), rule.rhs);
    }
    rules.push_back(std::move(rule));
  }
  return specification.with(share(std::move(signature)), RuleSet(std::move(rules)),
                            specification.starts);
}

std::vector<Indices> least_replacement_map(const Specification& unfolded) {
  const Signature& signature = *unfolded.signature;
  std::vector<std::vector<bool>> inspected;
  for (const SymbolInfo& info : signature.symbols) inspected.emplace_back(info.arity());
  for (const Rule& rule : unfolded.rules) {
    for_each_subterm(rule.lhs, [&](const Term& t) {
      for (std::size_t i = 0; i < t.arity(); ++i) {
        if (!t[i].is_variable()) inspected[t.symbol()][i] = true;
      }
    });
  }
  std::vector<Indices> map(signature.size());
  for (Symbol f = 0; f < signature.size(); ++f) {
    for (std::size_t i = 0; i < signature[f].arity(); ++i) {
      const bool data = !signature.sorts[signature[f].argument_sorts[i]].codata;
      if (inspected[f][i] || (data && (signature[f].constructor || !signature.is_codata(f)))) {
        map[f].push_back(i);
      }
    }
  }
  return map;
}

System with_replacement_map(const Specification& unfolded, const std::vector<Indices>& map) {
  Signature signature = *unfolded.signature;
  for (Symbol f = 0; f < signature.size(); ++f) {
    std::vector<bool>& active = signature.symbols[f].active;
    active.assign(active.size(), false);
    for (std::size_t i : map[f]) active[i] = true;
  }
  return {share(std::move(signature)), unfolded.rules};
}

}  // namespace artesian
