// Flow analysis (after Jones and Andersen; docs/proofs.md, "Flow analysis").
//
// In a left-linear constructor system, find for each call, and each variable of a rule, the
// constructors that it may come to, from the start terms. A left side that matches none of the
// calls so described has no instance in any reduct. Rules with such left sides may be dropped or
// added at will: the start terms keep exactly their reductions, and so also their stalls. A case
// that is missing, but never arises, can thus be given a harmless rule.
#include "checker/productivity/flow_analysis.hpp"

#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Flow::Flow(const Specification& specification, const Stop& stop)
    : specification_(specification), stop_(stop), activations_(specification.rules.size()) {
  for (const Term& start : specification.starts) add_nodes(start, 0);
  while (std::exchange(changed_, false)) {
    for (std::size_t done = 0; done < calls_.size();) {
      const std::size_t call = calls_[done++];
      for (std::size_t i : specification.rules.of(nodes_[call].symbol)) {
        const Term& lhs = specification.rules[i].lhs;
        if (!may_match(lhs, call)) continue;
        const Activation rule = activate(i);
        bind(lhs, call, rule.first_variable);
        include(call, rule.right_side);
      }
    }
  }
}

bool Flow::may_arise(const Term& call) {
  fuel_.burn(calls_.size() / 8);
  return std::ranges::any_of(calls_, [&](std::size_t node) { return may_match(call, node); });
}

std::size_t Flow::add_nodes(const Term& term, std::size_t first_variable) {
  if (term.is_variable()) return first_variable + term.var();
  Node node{.symbol = term.symbol()};
  for (const Term& argument : term.args())
    node.arguments.push_back(add_nodes(argument, first_variable));
  if (specification_.signature->is_call(term)) {
    calls_.push_back(nodes_.size());
  } else {
    node.values.insert(nodes_.size());
  }
  nodes_.push_back(std::move(node));
  return nodes_.size() - 1;
}

Flow::Activation Flow::activate(std::size_t rule) {
  std::optional<Activation>& activation = activations_[rule];
  if (!activation) {
    const std::size_t first_variable = nodes_.size();
    nodes_.resize(first_variable + specification_.rules[rule].variable_bound());
    activation = {first_variable, add_nodes(specification_.rules[rule].rhs, first_variable)};
  }
  return *activation;
}

// Neither the pattern nor the node is a variable.
bool Flow::may_match(const Term& pattern, std::size_t node) {
  if (pattern.symbol() != nodes_[node].symbol) return false;
  stop_.poll();
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    if (pattern[i].is_variable()) continue;
    const std::set<std::size_t>& values = nodes_[nodes_[node].arguments[i]].values;
    fuel_.burn(1 + values.size());
    if (std::ranges::none_of(values, [&](std::size_t v) { return may_match(pattern[i], v); }))
      return false;
  }
  return true;
}

void Flow::bind(const Term& pattern, std::size_t node, std::size_t first_variable) {
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    const std::size_t argument = nodes_[node].arguments[i];
    if (pattern[i].is_variable()) {
      include(first_variable + pattern[i].var(), argument);
      continue;
    }
    // The set may grow meanwhile; what this round misses, the next one sees.
    for (std::size_t value : nodes_[argument].values) {
      if (may_match(pattern[i], value)) bind(pattern[i], value, first_variable);
    }
  }
}

void Flow::include(std::size_t target, std::size_t source) {
  fuel_.burn(1 + nodes_[source].values.size());
  for (std::size_t value : nodes_[source].values)
    changed_ |= nodes_[target].values.insert(value).second;
}

Subproblems steps::check(const Specification& specification, const FlowAnalysis& step,
                         const Stop& stop) {
  require_no(find_non_constructor_rule(specification));
  require_indices(step.dropped, specification.rules.size(), "rule");
  Signature signature = *specification.signature;
  require_indices(step.constants, signature.sorts.size(), "sort");
  NameSupply supply(signature);
  for (Sort sort : step.constants) signature.add({supply.fresh("unreached"), {}, {}, sort});

  std::vector<Rule> rules =
      pick(specification.rules.all(), complement(step.dropped, specification.rules.size()));
  for (const Rule& given : step.added) {
    stop.poll();
    require(signature.declares(given.lhs) && signature.declares(given.rhs),
            "a new rule is malformed");
    const Rule& rule = rules.emplace_back(Rule().derive(given.lhs, given.rhs));
    VariableSorts sorts;
    require(signature.is_call(rule.lhs) && rule.rhs.is_ground() &&
                has_sort(signature, rule.lhs, signature[rule.lhs.symbol()].sort, sorts) &&
                has_sort(signature, rule.rhs, signature[rule.lhs.symbol()].sort, sorts),
            "a new rule does not take a well-sorted call to a ground term of its sort");
  }
  Specification result = specification.with(share(std::move(signature)), RuleSet(std::move(rules)),
                                            specification.starts);
  require_no(find_non_constructor_rule(result));

  Flow flow(specification, stop);
  for (const std::vector<Rule>& changed :
       {pick(specification.rules.all(), step.dropped), step.added}) {
    for (const Rule& rule : changed)
      require_of(*result.signature, rule, !flow.may_arise(rule.lhs), "may fire");
  }
  return {std::move(result)};
}

}  // namespace artesian
