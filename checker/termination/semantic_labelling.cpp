// Rule removal under Zantema's semantic labelling. Each symbol is a weakly monotone function on 0,
// ..., size - 1, and no rule raises the value of a term: a quasi-model. Label each symbol of a
// ground term with the values of its arguments. A step is then one by its rule, labelled under some
// assignment, followed by steps that lower the labels above it. So if an order removes all labelled
// forms of a rule from that system, the rule occurs only finitely often in any reduction.
//
// A symbol without a table is in no rule. It may have the value 0 and no label.
#include "checker/termination/semantic_labelling.hpp"

#include <fmt/format.h>

#include "checker/orders/algebra.hpp"
#include "checker/require.hpp"
#include "core/budgets.hpp"

namespace artesian {
namespace {

struct Labelled {
  Term term;
  std::size_t value;
};

Labelled label(const LabelledSymbols& symbols, const Term& term, const Indices& assignment) {
  if (term.is_variable()) return {term, assignment[term.var()]};
  std::vector<Term> arguments;
  Indices values;
  for (const Term& argument : term.args()) {
    Labelled inner = label(symbols, argument, assignment);
    arguments.push_back(std::move(inner.term));
    values.push_back(inner.value);
  }
  const Symbol labelled = symbols.of(term.symbol(), values);
  return {Term::apply(labelled, arguments), symbols.entries[labelled].value};
}

}  // namespace

LabelledSymbols::LabelledSymbols(const Signature& plain, std::size_t size,
                                 const std::vector<steps::SemanticLabelling::Table>& tables) {
  require(size > 0, "the model has no value");
  Fuel fuel(budgets::labelled_symbols, "the labelled system is too large");
  NameSupply supply;
  for (const steps::SemanticLabelling::Table& table : tables) {
    require(table.symbol < plain.size(), "a table is for a symbol that does not exist");
    const SymbolInfo& info = plain[table.symbol];
    std::size_t row = 0;
    for_each_tuple(Indices(info.arity(), size), [&](const Indices& label) {
      fuel.burn(1 + info.name.size() + label.size() * label.size());
      require(row < table.values.size() && table.values[row] < size,
              "a table lacks a value of the model");
      require(numbers_.try_emplace({table.symbol, label}, signature.size()).second,
              "a symbol has two tables");
      const std::string suffix =
          fmt::format("{}{}", label.empty() ? "" : "_", fmt::join(label, ""));
      signature.add({supply.fresh(info.name + suffix), info.active});
      entries.push_back({table.symbol, label, table.values[row++]});
    });
    require(row == table.values.size(), "a table is too long");
  }
  for (Symbol high = 0; high < entries.size(); ++high) {
    const Entry& entry = entries[high];
    const std::size_t arity = entry.label.size();
    for (std::size_t i = 0; i < arity; ++i) {
      Indices lower = entry.label;
      if (lower[i]-- == 0) continue;
      const Symbol low = of(entry.symbol, lower);
      require(entry.value >= entries[low].value, "the model is not monotone");
      decreasing_rules.push_back({.lhs = Term::generic(high, arity),
                                  .rhs = Term::generic(low, arity),
                                  .role = Role::weak});
    }
  }
}

Symbol LabelledSymbols::of(Symbol symbol, const Indices& label) const {
  const auto found = numbers_.find({symbol, label});
  require(found != numbers_.end(), "a symbol of a rule has no table");
  return found->second;
}

LabelledSystem label_semantically(const System& system, const steps::SemanticLabelling& step,
                                  const Stop& stop) {
  require_indices(step.removed, system.rules.size(), "rule");
  LabelledSymbols symbols(*system.signature, step.size, step.tables);
  std::vector<Rule> rules = system.rules.all();
  for (Rule& rule : rules) rule.role = Role::weak;
  for (std::size_t i : step.removed) rules[i].role = Role::strict;
  Fuel fuel(budgets::labelled_symbols, "the labelled system is too large");
  const std::size_t dimension =
      std::clamp<std::size_t>(step.order.dimension, 1, Algebra::highest_dimension);
  std::vector<Rule> labelled = std::move(symbols.decreasing_rules);
  steps::RuleRemoval removal{step.order, {}};
  for (const Rule& rule : rules) {
    for_each_tuple(Indices(rule.variable_bound(), step.size), [&](const Indices& assignment) {
      stop.poll();
      // The order keeps a value for each subterm, and a linear one has so many monomials.
      fuel.burn((rule.lhs.size() + rule.rhs.size()) * dimension *
                (1 + assignment.size() * dimension));
      const Labelled left = label(symbols, rule.lhs, assignment);
      const Labelled right = label(symbols, rule.rhs, assignment);
      require_of(*system.signature, rule, left.value >= right.value, "raises a value of the model");
      if (rule.is_strict()) removal.removed.push_back(labelled.size());
      Rule& instance = labelled.emplace_back(rule);
      instance.lhs = left.term;
      instance.rhs = right.term;
    });
  }
  return {system.with(share(std::move(symbols.signature)), RuleSet(std::move(labelled))),
          std::move(removal), std::move(symbols.entries)};
}

Subproblems steps::check(const System& system, const SemanticLabelling& step, const Stop& stop) {
  const LabelledSystem labelled = label_semantically(system, step, stop);
  check(labelled.system, labelled.removal, stop);
  return without_rules(system, step.removed);
}

}  // namespace artesian
