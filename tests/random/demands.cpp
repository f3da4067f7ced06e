#include "tests/random/demands.hpp"

#include <algorithm>

#include "tests/random/integers.hpp"

namespace naive {
namespace {

bool clashes(const Problem& problem, const Tree& pattern, const Tree& term) {
  for (std::size_t i = 0; i < term.children.size(); ++i) {
    const Tree& child = term.children[i];
    if (pattern.children[i].is_variable() || child.is_variable() || problem.is_call(child))
      continue;
    if (pattern.children[i].name != child.name || clashes(problem, pattern.children[i], child))
      return true;
  }
  return false;
}

/// The calls that a rule looks at, each with whether only a constructor there will do.
using Demands = std::map<Path, bool>;

void add_demands(const Problem& problem, const Rule& rule, const Tree& pattern, const Tree& term,
                 Path path, Demands& demands) {
  for (std::size_t i = 0; i < term.children.size(); ++i) {
    const Tree& inner = pattern.is_variable() ? pattern : pattern.children[i];
    const bool is_strict = inner.is_variable() ? rule.guard && mentions(*rule.guard, inner.name)
                                               : !problem.is_call(inner);
    if (inner.is_variable() && !is_strict && !repeats_variable(rule.left)) continue;
    path.push_back(i);
    if (problem.is_call(term.children[i])) {
      demands[path] = is_strict;
    } else {
      add_demands(problem, rule, inner, term.children[i], path, demands);
    }
    path.pop_back();
  }
}

std::vector<Demands> demands_by_rule(const Problem& problem, const Tree& call) {
  std::vector<Demands> all;
  if (is_operation(call)) {
    const Rule operation{{call.name, {literal(0), literal(0)}}, call};
    add_demands(problem, operation, operation.left, call, {}, all.emplace_back());
  }
  for (const Rule& rule : problem.rules) {
    if (may_fire(problem, rule, call))
      add_demands(problem, rule, rule.left, call, {}, all.emplace_back());
  }
  return all;
}

void add_variables(const Tree& term, std::vector<std::string_view>& names) {
  if (term.is_variable()) names.emplace_back(term.name);
  for (const Tree& child : term.children) add_variables(child, names);
}

}  // namespace

bool repeats_variable(const Tree& left) {
  std::vector<std::string_view> names;
  add_variables(left, names);
  std::sort(names.begin(), names.end());
  return std::adjacent_find(names.begin(), names.end()) != names.end();
}

bool may_fire(const Problem& problem, const Rule& rule, const Tree& call) {
  if (rule.left.name != call.name || clashes(problem, rule.left, call)) return false;
  Bindings bindings;
  return !rule.guard || !match(rule.left, call, bindings) || rule.permits(bindings).value_or(true);
}

std::set<Path> awaited_calls(const Problem& problem, const Tree& call) {
  std::set<Path> awaited;
  for (const Demands& demands : demands_by_rule(problem, call)) {
    for (const auto& demand : demands) awaited.insert(demand.first);
  }
  return awaited;
}

std::vector<const Tree*> needed_calls(const Problem& problem, const Tree& call) {
  std::vector<const Tree*> needed{&call};
  for (std::size_t done = 0; done < needed.size(); ++done) {
    const std::vector<Demands> all = demands_by_rule(problem, *needed[done]);
    if (all.empty()) continue;
    for (const auto& demand : all[0]) {
      const Path& path = demand.first;
      const auto insists = [&](const Demands& other) {
        return other.contains(path) && other.at(path);
      };
      if (std::all_of(all.begin(), all.end(), insists)) needed.push_back(&at(*needed[done], path));
    }
  }
  needed.erase(needed.begin());
  return needed;
}

}  // namespace naive
