#include "tests/random/terms.hpp"

#include "tests/random/integers.hpp"

namespace naive {
namespace {

Tree build_integer(const Problem& problem, Random& random, const Parts& parts, std::size_t depth) {
  if (random.chance(6)) return {"any"};
  if (depth == 0 || random.chance(30))
    return literal(static_cast<std::int64_t>(random.below(7)) - 2);
  return {random.one_of<std::string>({"+", "+", "+", "-", "-", "-", "*", "div", "mod"}),
          {build_from(problem, random, "Int", parts, depth - 1, 75),
           random.chance(60) ? literal(random.one_of<std::int64_t>({1, 1, 2, 3}))
                             : build_from(problem, random, "Int", parts, depth - 1, 75)}};
}

}  // namespace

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
  if (sort == "Int" && (constructor || names.empty()))
    return build_integer(problem, random, parts, depth);
  // A record has no constant.
  if (names.empty()) return build_from(problem, random, sort, parts, 1, 100);
  Tree term{random.one_of(names)};
  for (const std::string& argument : problem.symbols.at(term.name).arguments) {
    term.children.push_back(build_from(problem, random, argument, parts, depth - 1,
                                       argument == "D" || argument == "Int" ? 75 : 35));
  }
  return term;
}

Parts parts_of(const Problem& problem, const Tree& left) {
  Parts parts;
  for (Path path : paths_of(left)) {
    if (path.empty()) continue;
    const Tree& part = at(left, path);
    const std::size_t i = path.back();
    path.pop_back();
    parts.insert(parts.end(), part.is_variable() ? 3 : 1,
                 {part, problem.symbol_of(at(left, path)).arguments[i]});
  }
  return parts;
}

}  // namespace naive
