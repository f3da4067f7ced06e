#include "checker/productivity/units.hpp"

#include <map>

#include "checker/productivity/lazy.hpp"
#include "checker/require.hpp"
#include "core/graph.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Units::Units(const Specification& specification, const steps::Counting& step)
    : signature_(*specification.signature), light_(step.light), pure_(!step.counts_data) {
  require(
      step.counts_data || (has_pure_data(specification) && !signature_.integers && !step.measuring),
      "integers, measured data and data that looks into codata must be counted");
  for (const Term& pattern : light_) {
    require(
        signature_.declares(pattern) && signature_.is_constructed(pattern) && is_linear(pattern) &&
            is_well_sorted(signature_, pattern) && !has_nested_pattern(signature_, pattern) &&
            !any_subterm(
                pattern,
                [&](const Term& t) { return signature_.is_call(t) || is_builtin(signature_, t); }),
        "a light pattern is not one constructor over linear data patterns");
  }
}

std::size_t Units::least_above(const Term& term, std::size_t argument) const {
  const bool may_be_light = std::ranges::any_of(light_, [&](const Term& pattern) {
    return pattern.symbol() == term.symbol() && !clashes(signature_, pattern, term);
  });
  return may_be_light ? 0 : most_above(term, argument);
}

std::size_t Units::most_above(const Term& term, std::size_t argument) const {
  const bool codata = signature_.sorts[signature_[term.symbol()].argument_sorts[argument]].codata;
  const auto matches = [&](const Term& pattern) { return is_instance(term, pattern); };
  return codata && std::ranges::none_of(light_, matches) ? 1 : 0;
}

bool Units::is_countable(const Rule& rule) const {
  VariableSorts sorts;
  has_sort(signature_, rule.lhs, signature_[rule.lhs.symbol()].sort, sorts);
  const Indices counts = occurrence_counts(rule.lhs);
  for (Variable x = 0; x < counts.size(); ++x) {
    if (counts[x] > 1 && tracks(sorts[x].value_or(0))) return false;
  }
  const auto is_tracked_call = [&](const Term& t) {
    return signature_.is_call(t) && tracks(signature_[t.symbol()].sort);
  };
  return std::ranges::all_of(rule.lhs.args(), [&](const Term& pattern) {
    return std::ranges::none_of(pattern.args(),
                                [&](const Term& t) { return any_subterm(t, is_tracked_call); });
  });
}

std::size_t Units::lookahead(const Rule& rule, const Term& pattern) const {
  if (pattern.is_variable()) return rule.is_guarded(pattern.var()) ? 1 : 0;
  if (!tracks(signature_[pattern.symbol()].sort)) return 0;
  if (signature_.is_call(pattern)) return 1;
  std::size_t units = 1;
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    if (const std::size_t below = lookahead(rule, pattern[i])) {
      units = std::max(units, most_above(pattern, i) + below);
    }
  }
  return units;
}

std::vector<Units::Origin> Units::origins(const Term& lhs) const {
  std::vector<Origin> result(lhs.variable_bound());
  const auto visit = [&](const auto& self, const Term& term, Origin origin) -> void {
    if (term.is_variable()) result[term.var()] = origin;
    for (std::size_t i = 0; i < term.arity(); ++i) {
      self(self, term[i],
           signature_.is_call(term)
               ? Origin{origin.argument, 0, Argument{term.symbol(), i}}
               : Origin{origin.argument, origin.depth + most_above(term, i), origin.through});
    }
  };
  for (std::size_t i = 0; i < lhs.arity(); ++i) visit(visit, lhs[i], {i, 0});
  return result;
}

bool Units::descends(const Term& outer, const Term& inner) const {
  for (std::size_t i = 0; signature_.is_constructed(outer) && i < outer.arity(); ++i) {
    if (most_above(outer, i) == 0 && descends(outer[i], inner)) return true;
  }
  return outer == inner;
}

std::vector<std::vector<Rule>> recursive_groups(const std::vector<Rule>& calls) {
  Graph graph;
  for (const Rule& call : calls) {
    graph.resize(
        std::max<std::size_t>({graph.size(), call.lhs.symbol() + 1, call.rhs.symbol() + 1}));
    graph[call.lhs.symbol()].push_back(call.rhs.symbol());
  }
  const Indices component = component_numbers(graph);
  std::map<std::size_t, std::vector<Rule>> groups;
  for (const Rule& call : calls) {
    const std::size_t number = component[call.lhs.symbol()];
    if (number == component[call.rhs.symbol()]) groups[number].push_back(call);
  }
  std::vector<std::vector<Rule>> result;
  result.reserve(groups.size());
  for (auto& [number, group] : groups) result.push_back(std::move(group));
  return result;
}

}  // namespace artesian
