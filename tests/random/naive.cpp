#include "tests/random/naive.hpp"

#include <algorithm>

#include "tests/random/integers.hpp"

namespace naive {

std::size_t Tree::size() const {
  std::size_t total = 1;
  for (const Tree& child : children) total += child.size();
  return total;
}

bool match(const Tree& pattern, const Tree& term, Bindings& bindings) {
  if (pattern.is_variable()) return bindings.emplace(pattern.name, term).first->second == term;
  if (pattern.name != term.name) return false;
  for (std::size_t i = 0; i < term.children.size(); ++i) {
    if (!match(pattern.children[i], term.children[i], bindings)) return false;
  }
  return true;
}

bool is_instance(const Tree& term, const Tree& pattern) {
  Bindings bindings;
  return match(pattern, term, bindings);
}

Tree substitute(const Tree& term, const Bindings& bindings) {
  if (term.is_variable() && bindings.contains(term.name)) return bindings.at(term.name);
  Tree result{term.name};
  for (const Tree& child : term.children) result.children.push_back(substitute(child, bindings));
  return result;
}

const Tree& at(const Tree& term, const Path& path) {
  const Tree* here = &term;
  for (std::size_t i : path) here = &here->children.at(i);
  return *here;
}

Tree replace(Tree term, const Path& path, Tree part) {
  Tree* here = &term;
  for (std::size_t i : path) here = &here->children[i];
  *here = std::move(part);
  return term;
}

std::vector<Path> paths_of(const Tree& term) {
  std::vector<Path> paths{{}};
  for (std::size_t done = 0; done < paths.size(); ++done) {
    for (std::size_t i = 0; i < at(term, paths[done]).children.size(); ++i) {
      Path longer = paths[done];
      longer.push_back(i);
      paths.push_back(std::move(longer));
    }
  }
  return paths;
}

bool mentions(const Tree& term, const std::string& name) {
  return term.name == name || std::any_of(term.children.begin(), term.children.end(),
                                          [&](const Tree& child) { return mentions(child, name); });
}

std::optional<bool> Rule::permits(const Bindings& bindings) const {
  if (!guard) return true;
  for (const auto& [variable, value] : bindings) {
    if (!is_literal(value) && mentions(*guard, variable)) return std::nullopt;
  }
  return is_true(substitute(*guard, bindings));
}

std::optional<Tree> Rule::apply(const Tree& term) const {
  Bindings bindings;
  if (!match(left, term, bindings) || !permits(bindings).value_or(false)) return std::nullopt;
  return substitute(right, bindings);
}

bool Problem::has_integers() const {
  return std::any_of(symbols.begin(), symbols.end(), [](const auto& entry) {
    const Symbol& symbol = entry.second;
    return symbol.sort == "Int" ||
           std::count(symbol.arguments.begin(), symbol.arguments.end(), "Int") > 0;
  });
}

const Symbol& Problem::symbol_of(const Tree& term) const {
  static const Symbol number{{}, "Int", true};
  static const Symbol operation{{"Int", "Int"}, "Int"};
  static const Symbol any{{}, "Int"};
  if (!is_builtin(term)) return symbols.at(term.name);
  return is_literal(term) ? number : is_operation(term) ? operation : any;
}

bool Problem::asks_about(const Tree& term) const {
  if (!starts.empty()) {
    return std::any_of(starts.begin(), starts.end(),
                       [&](const Tree& start) { return folded(start) == folded(term); });
  }
  const std::vector<Path> paths = paths_of(term);
  return is_codata(term) && std::none_of(paths.begin(), paths.end(), [&](const Path& path) {
           return is_builtin(at(term, path)) && !is_literal(at(term, path));
         });
}

std::vector<Tree> Problem::root_reducts(const Tree& term) const {
  if (term.name == "any") return choices;
  if (std::optional<Tree> value = calculate(term)) return {*value};
  std::vector<Tree> reducts;
  for (const Rule& rule : rules) {
    if (std::optional<Tree> reduct = rule.apply(term)) reducts.push_back(std::move(*reduct));
  }
  return reducts;
}

bool Problem::allows(const Tree& term, const Path& path) const {
  const Tree* here = &term;
  for (std::size_t i : path) {
    if (symbol_of(*here).frozen.contains(i) || (outermost && !root_reducts(*here).empty()))
      return false;
    here = &here->children[i];
  }
  return true;
}

std::vector<Problem::Step> Problem::steps(const Tree& term) const {
  std::vector<Step> all;
  for (const Path& path : paths_of(term)) {
    for (Tree& reduct : root_reducts(at(term, path))) {
      if (allows(term, path)) all.push_back({path, replace(term, path, std::move(reduct))});
    }
  }
  return all;
}

Tree Problem::ground_term(Random& random, const std::string& sort, std::size_t depth) const {
  std::vector<std::string> names;
  for (const auto& [name, symbol] : symbols) {
    if (symbol.sort == sort && (depth > 0 || symbol.arguments.empty())) names.push_back(name);
  }
  if (sort == "Int" && (names.empty() || random.chance(85)))
    return literal(static_cast<std::int64_t>(random.below(21)) - 7);
  if (names.empty()) return {};
  Tree term{random.one_of(names)};
  for (const std::string& argument : symbols.at(term.name).arguments) {
    if (term.children.emplace_back(ground_term(random, argument, random.below(depth))).name.empty())
      return {};
  }
  return term;
}

}  // namespace naive
