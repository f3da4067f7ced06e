// Problems near a given one.
#include <algorithm>

#include "tests/random/generators.hpp"
#include "tests/random/grammar.hpp"
#include "tests/random/integers.hpp"
#include "tests/random/terms.hpp"

namespace naive {
namespace {

void rename(Tree& term, const std::map<std::string, std::string>& names) {
  if (!term.is_variable() && !is_builtin(term)) term.name = names.at(term.name);
  for (Tree& child : term.children) rename(child, names);
}

}  // namespace

Problem disguised(const Problem& problem, Random& random) {
  Problem result = problem;
  result.symbols.clear();
  std::map<std::string, std::string> names;
  for (const auto& [name, symbol] : problem.symbols) {
    result.symbols[names[name] = "n" + std::to_string(random.below(1000)) + "_" +
                                 std::to_string(result.symbols.size())] = symbol;
  }
  for (Rule& rule : result.rules) {
    rename(rule.left, names);
    rename(rule.right, names);
  }
  for (Tree& start : result.starts) rename(start, names);
  random.shuffle(result.rules);
  return result;
}

Problem mutated(Problem problem, Random& random) {
  if (problem.rules.empty()) return problem;
  Rule& rule = problem.rules[random.below(problem.rules.size())];
  if (rule.guard && random.chance(40)) {
    rule.guard = rough_opposite({"!", {*rule.guard}}, random);
    return problem;
  }
  Path path = random.one_of(paths_of(rule.right));
  const Tree& part = at(rule.right, path);
  if (part.is_variable() || (!problem.is_specification && random.chance(25))) {
    problem.symbols.at(part.is_variable() ? rule.left.name : part.name).frozen.clear();
    return problem;
  }
  const std::string sort = problem.symbol_of(part).sort;
  rule.right = replace(
      rule.right, path,
      build_from(problem, random, sort, parts_of(problem, rule.left), 1 + random.below(2), 20));
  return problem;
}

Problem shrunk(Problem problem, const std::function<bool(const Problem&)>& fails) {
  for (bool changed = true; changed;) {
    std::vector<Problem> smaller;
    for (std::size_t i = 0; problem.starts.size() > 1 && i < problem.starts.size(); ++i)
      smaller.emplace_back(problem).starts = {problem.starts[i]};
    for (std::size_t i = 0; i < problem.rules.size(); ++i) {
      std::vector<Rule>& rules = smaller.emplace_back(problem).rules;
      rules.erase(rules.begin() + static_cast<std::ptrdiff_t>(i));
      const std::optional<Tree>& guard = problem.rules[i].guard;
      if (guard && (guard->name == "&&" || guard->name == "||")) {
        for (const Tree& half : guard->children)
          smaller.emplace_back(problem).rules[i].guard = half;
      }
      const Tree& right = problem.rules[i].right;
      for (const Path& path : paths_of(right)) {
        const Tree& part = at(right, path);
        for (std::size_t k = 0; k < part.children.size(); ++k) {
          const Symbol& symbol = problem.symbol_of(part);
          if (symbol.arguments[k] == symbol.sort)
            smaller.emplace_back(problem).rules[i].right = replace(right, path, part.children[k]);
        }
      }
    }
    const auto next = std::find_if(smaller.begin(), smaller.end(), fails);
    changed = next != smaller.end();
    if (changed) problem = *next;
  }
  return problem;
}

}  // namespace naive
