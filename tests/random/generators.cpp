#include "tests/random/generators.hpp"

#include <algorithm>

#include "tests/random/grammar.hpp"
#include "tests/random/terms.hpp"

namespace naive {
namespace {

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
  std::erase_if(variables,
                [](const auto& part) { return !part.first.is_variable() || part.second == "Int"; });
  if (variables.empty() || !random.chance(percent)) return cases.push_back(left);
  const auto [variable, sort] = random.one_of(variables);
  for (const auto& [name, symbol] : problem.symbols) {
    if (symbol.sort != sort || !(symbol.constructor || random.chance(2))) continue;
    const Tree pattern{name, std::vector<Tree>(symbol.arguments.size(), {"x"})};
    add_cases(problem, random, number_variables(substitute(left, {{variable.name, pattern}})),
              percent / 2, cases);
  }
}

/// No guard, or two that divide the values of the integer variables between them.
std::vector<std::optional<Tree>> guards_for(Parts parts, Random& random) {
  std::erase_if(parts,
                [](const auto& part) { return part.second != "Int" || !part.first.is_variable(); });
  if (parts.empty() || random.chance(35)) return {std::nullopt};
  const Tree& first = random.one_of(parts).first;
  const Tree guard = random_guard(random, first, random.one_of(parts).first);
  return {guard, rough_opposite(guard, random)};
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
    for (const std::optional<Tree>& guard : guards_for(parts, random)) {
      problem.rules.push_back(
          {left, build_from(problem, random, symbol.sort, parts, 1 + random.below(3), 72), guard});
    }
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

Problem random_specification(Random& random, bool with_integers) {
  Problem problem{true, false, random.chance(15)};
  if (random.chance(with_integers ? 80 : 45)) {
    Problem program = random_program(random, with_integers);
    program.weak = problem.weak;
    if (random.chance(20)) program.starts.clear();
    return random.chance(20) ? mutated(program, random) : program;
  }
  if (!with_integers && random.chance(4)) {
    add_filter(problem, random);
    return random.chance(50) ? mutated(problem, random) : problem;
  }
  std::map<std::string, Symbol>& symbols = problem.symbols;
  const std::string data = with_integers ? "Int" : "D";
  if (!with_integers) {
    symbols["o"] = {{}, "D", true};
    symbols["s"] = {std::vector<std::string>(random.below(2), "D"), "D", true};
  }
  symbols["c"] = {{data, "CS"}, "CS", true};
  if (random.chance(20)) symbols["nil"] = {{}, "CS", true};
  symbols["a"] = {{}, "CS"};
  std::vector<std::string> codata{"CS"};
  if (random.chance(15)) {
    codata.emplace_back("CT");
    symbols["node"] = {{random.one_of<std::string>({"CS", "CT", data}), "CT"}, "CT", true};
    symbols["t"] = {{}, "CT"};
  }
  for (std::size_t count = 1 + random.below(3); count > 0; --count) {
    Symbol& symbol = symbols["f" + std::to_string(count)] = {{}, random.one_of(codata)};
    while (symbol.arguments.size() < 3 &&
           random.chance(90 - 45 * std::min<std::size_t>(symbol.arguments.size(), 2) + 3)) {
      symbol.arguments.push_back(random.chance(30) ? data : random.one_of(codata));
    }
  }
  if (random.chance(35)) symbols["d"] = {std::vector<std::string>(random.below(3), data), data};
  if (random.chance(12)) symbols["h"] = {{"CS"}, data};

  for (std::size_t count = random.chance(45) ? 1 + random.below(5) / 4 : 0; count > 0; --count) {
    problem.starts.push_back(build_from(problem, random, random.one_of(codata), {}, 2, 5));
  }
  for (const auto& [name, symbol] : symbols) {
    if (!symbol.constructor) add_rules(problem, random, name);
  }
  return problem;
}

}  // namespace naive
