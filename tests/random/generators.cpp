#include "tests/random/generators.hpp"

#include <algorithm>

namespace naive {
namespace {

/// The terms that a right side may be built from, with their sorts.
using Parts = std::vector<std::pair<Tree, std::string>>;

Tree build_from(const Problem& problem, Random& random, const std::string& sort, const Parts& parts,
                std::size_t depth, std::size_t constructor_percent) {
  std::vector<Tree> fitting;
  for (const auto& [part, its_sort] : parts) {
    if (its_sort == sort) fitting.push_back(part);
  }
  if (!fitting.empty() && random.chance(depth == 0 ? 85 : 30)) return random.one_of(fitting);
  const bool constructor = random.chance(constructor_percent);
  std::vector<std::string> names;
  for (const bool picky : {true, false}) {
    for (const auto& [name, symbol] : problem.symbols) {
      if (symbol.sort == sort && (depth > 0 || symbol.arguments.empty()) &&
          (!picky || symbol.constructor == constructor))
        names.push_back(name);
    }
    if (!names.empty()) break;
  }
  Tree term{random.one_of(names)};
  for (const std::string& argument : problem.symbols.at(term.name).arguments) {
    term.children.push_back(
        build_from(problem, random, argument, parts, depth - 1, argument[0] == 'D' ? 75 : 35));
  }
  return term;
}

/// The proper subterms of a left side; variables count thrice.
Parts parts_of(const Problem& problem, const Tree& left) {
  Parts parts;
  for (Path path : paths_of(left)) {
    if (path.empty()) continue;
    const Tree& part = at(left, path);
    const std::size_t i = path.back();
    path.pop_back();
    parts.insert(parts.end(), part.is_variable() ? 3 : 1,
                 {part, problem.symbols.at(at(left, path).name).arguments[i]});
  }
  return parts;
}

Tree number_variables(Tree term) {
  std::size_t count = 0;
  for (const Path& path : paths_of(term)) {
    if (at(term, path).is_variable()) term = replace(term, path, {"x" + std::to_string(count++)});
  }
  return term;
}

/// Left sides that cover all cases, by splitting variables.
void add_cases(const Problem& problem, Random& random, const Tree& left, std::size_t percent,
               std::vector<Tree>& cases) {
  Parts variables = parts_of(problem, left);
  std::erase_if(variables, [](const auto& part) { return !part.first.is_variable(); });
  if (variables.empty() || !random.chance(percent)) return cases.push_back(left);
  const auto [variable, sort] = random.one_of(variables);
  for (const auto& [name, symbol] : problem.symbols) {
    if (symbol.sort != sort || !(symbol.constructor || random.chance(2))) continue;
    const Tree pattern{name, std::vector<Tree>(symbol.arguments.size(), {"x"})};
    add_cases(problem, random, number_variables(substitute(left, {{variable.name, pattern}})),
              percent / 2, cases);
  }
}

void add_rules(Problem& problem, Random& random, const std::string& function) {
  const Symbol& symbol = problem.symbols.at(function);
  const Tree general =
      number_variables({function, std::vector<Tree>(symbol.arguments.size(), {"x"})});
  std::vector<Tree> cases;
  add_cases(problem, random, general, 85, cases);
  if (random.chance(problem.starts.empty() ? 5 : 20)) cases.pop_back();
  if (random.chance(25)) {
    std::vector<Tree> more;
    add_cases(problem, random, general, 70, more);
    cases.push_back(random.one_of(more));
  }
  for (Tree& left : cases) {
    Parts parts = parts_of(problem, left);
    if (parts.size() > 1 && random.chance(6)) {
      const auto [first, sort] = random.one_of(parts);
      const auto [second, other_sort] = random.one_of(parts);
      if (first.is_variable() && second.is_variable() && sort == other_sort)
        left = substitute(left, {{first.name, second}});
      parts = parts_of(problem, left);
    }
    problem.rules.push_back(
        {left, build_from(problem, random, symbol.sort, parts, 1 + random.below(3), 72)});
  }
}

/// A filter on a counter, with a random test: productive or not by the arithmetic of its data.
void add_filter(Problem& problem, Random& random) {
  const auto successors = [&](std::string text, std::size_t count) {
    while (count-- > 0) text = "s(" + text + ")";
    return text;
  };
  const auto add = [&](const std::string& left, const std::string& right) {
    problem.rules.push_back({parse(left), parse(right)});
  };
  problem.symbols = {{"o", {{}, "D", true}},
                     {"s", {{"D"}, "D", true}},
                     {"c", {{"D", "CS"}, "CS", true}},
                     {"d", {{"D"}, "D"}},
                     {"a", {{}, "CS"}},
                     {"from", {{"D"}, "CS"}},
                     {"keep", {{"CS"}, "CS"}},
                     {"test", {{"D", "CS"}, "CS"}}};
  const std::size_t period = 1 + random.below(3);
  for (std::size_t i = 0; i < period; ++i)
    add("d(" + successors("o", i) + ")", successors("o", random.below(2)));
  add("d(" + successors("x", period) + ")", random.chance(80) ? "d(x)" : "x");
  add("from(x)", "c(x, from(" + successors("x", 1 + random.below(3)) + "))");
  add("a", "c(o, a)");
  add("keep(c(x, y))", "test(d(x), y)");
  add("test(o, y)", "c(o, keep(y))");
  add("test(s(x), y)", "keep(y)");
  problem.starts = {parse("keep(from(" + successors("o", random.below(3)) + "))")};
}

void rename(Tree& term, const std::map<std::string, std::string>& names) {
  if (!term.is_variable()) term.name = names.at(term.name);
  for (Tree& child : term.children) rename(child, names);
}

}  // namespace

Problem random_system(Random& random) {
  Problem problem;
  problem.outermost = random.chance(20);
  const std::size_t frozen_percent = problem.outermost || random.chance(40) ? 0 : 40;
  const bool applicative = random.chance(10);
  const bool recursive = random.chance(40);
  const std::size_t defined = applicative ? 1 : 1 + random.below(3);
  std::vector<std::string> functions;
  const auto declare = [&](const std::string& name, std::size_t arity, bool constructor) {
    Symbol& symbol =
        problem.symbols[name] = {std::vector<std::string>(arity, "T"), "T", constructor};
    for (std::size_t i = 0; i < arity; ++i) {
      if (random.chance(frozen_percent)) symbol.frozen.insert(i);
    }
  };
  while (functions.size() < defined) {
    functions.push_back("f" + std::to_string(functions.size()));
    declare(functions.back(), applicative ? 2 : random.one_of<std::size_t>({0, 1, 1, 1, 2, 2, 3}),
            false);
  }
  declare("a", 0, true);
  declare("s", applicative ? 0 : 1, true);
  if (random.chance(50)) declare("c", applicative ? 0 : random.below(3), true);
  // An infinite lazy term, which is what makes waking dangerous.
  if (frozen_percent > 0 && !applicative && random.chance(35)) {
    declare("inf", 0, false);
    problem.symbols["s"].frozen = {0};
    problem.rules.push_back({{"inf"}, parse("s(inf)")});
  }
  const Parts variables{{{"x"}, "T"}, {{"y"}, "T"}, {{"z"}, "T"}};
  for (std::size_t count = 1 + random.below(5); count > 0; --count) {
    Tree left{random.one_of(functions)};
    for (std::size_t i = 0; i < problem.symbols[left.name].arguments.size(); ++i) {
      const Parts own = random.chance(15) ? variables : Parts{variables[i]};
      left.children.push_back(
          random.chance(35)
              ? own[0].first
              : build_from(problem, random, "T", own, 1 + random.below(2), applicative ? 50 : 80));
    }
    const Parts parts = random.chance(1) ? variables : parts_of(problem, left);
    Tree right = build_from(problem, random, "T", parts, 1 + random.below(3), 45);
    // A call of the first function on changed arguments is what needs an order.
    if (recursive && left.name == functions[0]) {
      right = left;
      for (Tree& argument : right.children)
        argument = build_from(problem, random, "T", parts, random.below(3), 55);
    }
    problem.rules.push_back({left, right});
  }
  return problem;
}

Problem random_specification(Random& random) {
  Problem problem{true, false, random.chance(15)};
  if (random.chance(4)) {
    add_filter(problem, random);
    return random.chance(50) ? mutated(problem, random) : problem;
  }
  std::map<std::string, Symbol>& symbols = problem.symbols;
  symbols["o"] = {{}, "D", true};
  symbols["s"] = {std::vector<std::string>(random.below(2), "D"), "D", true};
  symbols["c"] = {{"D", "CS"}, "CS", true};
  if (random.chance(20)) symbols["nil"] = {{}, "CS", true};
  symbols["a"] = {{}, "CS"};
  std::vector<std::string> codata{"CS"};
  if (random.chance(15)) {
    codata.emplace_back("CT");
    symbols["node"] = {{random.one_of<std::string>({"CS", "CT", "D"}), "CT"}, "CT", true};
    symbols["t"] = {{}, "CT"};
  }
  for (std::size_t count = 1 + random.below(3); count > 0; --count) {
    Symbol& symbol = symbols["f" + std::to_string(count)] = {{}, random.one_of(codata)};
    while (symbol.arguments.size() < 3 &&
           random.chance(90 - 45 * std::min<std::size_t>(symbol.arguments.size(), 2) + 3)) {
      symbol.arguments.push_back(random.chance(30) ? "D" : random.one_of(codata));
    }
  }
  if (random.chance(35)) symbols["d"] = {std::vector<std::string>(random.below(3), "D"), "D"};
  if (random.chance(12)) symbols["h"] = {{"CS"}, "D"};

  for (std::size_t count = random.chance(45) ? 1 + random.below(5) / 4 : 0; count > 0; --count) {
    problem.starts.push_back(build_from(problem, random, random.one_of(codata), {}, 2, 5));
  }
  for (const auto& [name, symbol] : symbols) {
    if (!symbol.constructor) add_rules(problem, random, name);
  }
  return problem;
}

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
  Path path = random.one_of(paths_of(rule.right));
  const Tree& part = at(rule.right, path);
  if (part.is_variable() || (!problem.is_specification && random.chance(25))) {
    problem.symbols.at(part.is_variable() ? rule.left.name : part.name).frozen.clear();
    return problem;
  }
  const std::string sort = problem.symbols.at(part.name).sort;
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
      const Tree& right = problem.rules[i].right;
      for (const Path& path : paths_of(right)) {
        const Tree& part = at(right, path);
        for (std::size_t k = 0; k < part.children.size(); ++k) {
          const Symbol& symbol = problem.symbols.at(part.name);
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
