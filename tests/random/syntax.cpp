// Terms and problems as text. Infix operators have a space on either side.
#include <algorithm>
#include <stdexcept>

#include "tests/random/naive.hpp"

namespace naive {
namespace {

constexpr int tightest = 7;

int precedence(const std::string& name) {
  static const std::map<std::string, int> infix{{":", 1},  {"||", 2}, {"&&", 3}, {"==", 4},
                                                {"!=", 4}, {"<", 4},  {"<=", 4}, {">", 4},
                                                {">=", 4}, {"+", 5},  {"-", 5},  {"*", 6}};
  const auto found = infix.find(name);
  return found == infix.end() ? tightest : found->second;
}

std::string word_at(const std::string& text, std::size_t next) {
  return text.substr(next, text.find_first_of("(), ", next) - next);
}

Tree parse_from(const std::string& text, std::size_t& next, int loosest) {
  Tree tree{word_at(text, next)};
  next += tree.name.size();
  if (next < text.size() && text[next] == '(') {
    while (text.at(next) != ')')
      tree.children.push_back(parse_from(text, next += text[next] == ',' ? 2 : 1, 0));
    ++next;
  }
  if (tree.name.empty()) tree = Tree(tree.children.at(0));
  while (next < text.size() && text[next] == ' ') {
    const std::string name = word_at(text, next + 1);
    const int level = precedence(name);
    if (level == tightest) throw std::invalid_argument("cannot read " + text);
    if (level < loosest) break;
    Tree right = parse_from(text, next += name.size() + 2, name == ":" ? level : level + 1);
    tree = Tree{name == ":" ? "c" : name, {std::move(tree), std::move(right)}};
  }
  return tree;
}

std::string operand_text(const Tree& term, int loosest) {
  return precedence(term.name) < loosest ? "(" + term.text() + ")" : term.text();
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
  for (const Rule& rule : problem.rules) {
    text += rule.left.text() + " -> " + rule.right.text();
    text += rule.guard ? " when " + rule.guard->text() + "\n" : "\n";
  }
  for (const Tree& start : problem.starts) text += "start " + start.text() + "\n";
  return text;
}

}  // namespace

std::string Tree::text() const {
  if (const int level = precedence(name); level < tightest)
    return operand_text(children[0], level) + " " + name + " " +
           operand_text(children[1], level + 1);
  std::string result = name;
  for (std::size_t i = 0; i < children.size(); ++i)
    result += (i == 0 ? "(" : ", ") + children[i].text();
  return children.empty() ? result : result + ")";
}

Tree parse(const std::string& text) {
  std::size_t next = 0;
  return parse_from(text, next, 0);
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

}  // namespace naive
