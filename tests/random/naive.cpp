#include "tests/random/naive.hpp"

#include <algorithm>

namespace naive {
namespace {

Tree parse_from(const std::string& text, std::size_t& next) {
  const std::size_t end = std::min(text.find_first_of("(), ", next), text.size());
  Tree tree{text.substr(next, end - next)};
  next = end;
  if (next < text.size() && text[next] == '(') {
    while (text[next] != ')')
      tree.children.push_back(parse_from(text, next += text[next] == ',' ? 2 : 1));
    ++next;
  }
  return tree;
}

std::string ari_text(const Tree& term) {
  std::string text = term.name;
  for (const Tree& child : term.children) text += " " + ari_text(child);
  return term.children.empty() ? text : "(" + text + ")";
}

std::string active_list(const Symbol& symbol) {
  std::string text;
  for (std::size_t i = 0; i < symbol.arguments.size(); ++i) {
    if (!symbol.frozen.contains(i)) text += " " + std::to_string(i + 1);
  }
  return text;
}

std::string specification_text(const Problem& problem) {
  std::map<std::string, std::string> sorts;
  std::string text;
  for (const auto& [name, symbol] : problem.symbols) {
    Tree declaration{name};
    for (const std::string& sort : symbol.arguments) declaration.children.push_back({sort});
    const std::string written = declaration.text();
    if (symbol.constructor) {
      sorts[symbol.sort] += (sorts[symbol.sort].empty() ? " = " : " | ") + written;
    } else {
      const std::string arguments =
          symbol.arguments.empty()
              ? ""
              : written.substr(name.size() + 1, written.size() - name.size() - 2) + " -> ";
      text.append(name).append(" :: ").append(arguments).append(symbol.sort) += "\n";
    }
  }
  for (const auto& [sort, constructors] : sorts)
    text.append(sort[0] == 'C' ? "codata " : "data ").append(sort).append(constructors) += "\n";
  for (const Rule& rule : problem.rules)
    text += rule.left.text() + " -> " + rule.right.text() + "\n";
  for (const Tree& start : problem.starts) text += "start " + start.text() + "\n";
  return text;
}

}  // namespace

std::size_t Tree::size() const {
  std::size_t total = 1;
  for (const Tree& child : children) total += child.size();
  return total;
}

std::string Tree::text() const {
  std::string result = name;
  for (std::size_t i = 0; i < children.size(); ++i)
    result += (i == 0 ? "(" : ", ") + children[i].text();
  return children.empty() ? result : result + ")";
}

Tree parse(const std::string& text) {
  std::size_t next = 0;
  return parse_from(text, next);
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
  for (std::size_t i : path) here = &here->children[i];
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

std::vector<Tree> Problem::root_reducts(const Tree& term) const {
  std::vector<Tree> reducts;
  for (const Rule& rule : rules) {
    Bindings bindings;
    if (match(rule.left, term, bindings)) reducts.push_back(substitute(rule.right, bindings));
  }
  return reducts;
}

bool Problem::allows(const Tree& term, const Path& path) const {
  const Tree* here = &term;
  for (std::size_t i : path) {
    if (symbols.at(here->name).frozen.contains(i) || (outermost && !root_reducts(*here).empty()))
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

std::string Problem::text(bool as_wst) const {
  if (is_specification) return (weak ? "-- for --property weak\n" : "") + specification_text(*this);
  if (as_wst) {
    std::string result = "(VAR x y z)\n(STRATEGY CONTEXTSENSITIVE";
    for (const auto& [name, symbol] : symbols) result += " (" + name + active_list(symbol) + ")";
    result += ")\n(RULES\n";
    for (const Rule& rule : rules) result += rule.left.text() + " -> " + rule.right.text() + "\n";
    return result + ")\n";
  }
  std::string result =
      outermost ? "; for --strategy outermost\n(format CSTRS)\n" : "(format CSTRS)\n";
  for (const auto& [name, symbol] : symbols) {
    result += "(fun " + name + " " + std::to_string(symbol.arguments.size()) +
              " :replacement-map (" + active_list(symbol) + "))\n";
  }
  for (const Rule& rule : rules)
    result += "(rule " + ari_text(rule.left) + " " + ari_text(rule.right) + ")\n";
  return result;
}

Tree Problem::ground_term(Random& random, const std::string& sort, std::size_t depth) const {
  std::vector<std::string> names;
  for (const auto& [name, symbol] : symbols) {
    if (symbol.sort == sort && (depth > 0 || symbol.arguments.empty())) names.push_back(name);
  }
  if (names.empty()) return {};
  Tree term{random.one_of(names)};
  for (const std::string& argument : symbols.at(term.name).arguments) {
    if (term.children.emplace_back(ground_term(random, argument, random.below(depth))).name.empty())
      return {};
  }
  return term;
}

}  // namespace naive
