#include "tests/random/grammar.hpp"

#include <algorithm>
#include <sstream>

#include "tests/random/integers.hpp"

namespace naive {
namespace {

std::vector<std::string> split(const std::string& text, const std::string& separator) {
  std::vector<std::string> parts;
  for (std::size_t from = 0; from <= text.size();) {
    const std::size_t end = std::min(text.find(separator, from), text.size());
    parts.push_back(text.substr(from, end - from));
    from = end + separator.size();
  }
  return parts;
}

struct Definition {
  Symbol symbol;
  std::vector<std::string> rules{};
};

struct Grammar {
  std::map<std::string, std::vector<Rule>> macros;
  std::map<std::string, std::vector<Definition>> definitions;

  Grammar(const std::string& text, const std::string& element) {
    std::istringstream lines(text);
    std::string name;
    for (std::string line; std::getline(lines, line);) {
      if (line.empty() || line.starts_with("--")) continue;
      if (line[0] == '@') {
        const std::vector<std::string> sides = split(line, " = ");
        const Tree head = parse(sides[0]);
        for (const std::string& body : split(sides.at(1), " | "))
          macros[head.name].push_back({head, parse(body)});
      } else if (const std::vector<std::string> sides = split(line, " :: "); sides.size() == 2) {
        std::vector<std::string> sorts;
        for (const std::string& side : split(sides[1], " -> ")) {
          for (const std::string& sort : split(side, ", "))
            sorts.push_back(sort == "E" ? element : sort);
        }
        name = sides[0];
        definitions[name].push_back({{{sorts.begin(), sorts.end() - 1}, sorts.back(), true}});
      } else {
        definitions.at(name).back().symbol.constructor = false;
        definitions.at(name).back().rules.push_back(line);
      }
    }
  }

  /// Arguments are expanded first, so that the copies of one agree.
  Tree expand(Tree term, Random& random) const {
    for (Tree& child : term.children) child = expand(std::move(child), random);
    if (term.name[0] != '@') return term;
    if (term.name == "@or") return random.one_of(term.children);
    return expand(random.one_of(macros.at(term.name)).apply(term).value_or(Tree{"@"}), random);
  }
};

const Grammar& grammar_for(bool with_integers) {
  static const Grammar integers(std::string(stream_grammar) + integer_grammar, "Int");
  static const Grammar numerals(std::string(stream_grammar) + numeral_grammar, "D");
  return with_integers ? integers : numerals;
}

class Program {
 public:
  Program(const Grammar& grammar, Random& random) : grammar_(grammar), random_(random) {}

  Problem draw() {
    problem_.is_specification = true;
    problem_.starts = {term("@start")};
    define_all_in(problem_.starts[0]);
    define("a");
    drop_needless_nil();
    return problem_;
  }

 private:
  Tree term(const std::string& text) { return grammar_.expand(parse(text), random_); }

  void define_all_in(const Tree& part) {
    if (!part.is_variable() && !is_builtin(part)) define(part.name);
    for (const Tree& child : part.children) define_all_in(child);
  }

  void define(const std::string& name) {
    if (problem_.symbols.contains(name)) return;
    const Definition& definition = random_.one_of(grammar_.definitions.at(name));
    const Symbol& symbol = problem_.symbols[name] = definition.symbol;
    for (const auto& [other, choices] : grammar_.definitions) {
      const Symbol& candidate = choices[0].symbol;
      if (candidate.constructor &&
          (candidate.sort == symbol.sort ||
           std::count(symbol.arguments.begin(), symbol.arguments.end(), candidate.sort) > 0))
        define(other);
    }
    std::optional<Tree> guard;
    for (std::string line : definition.rules) {
      const bool is_rare = line.starts_with("? ");
      const bool is_opposite = line.ends_with(" otherwise");
      line = split(line.substr(is_rare ? 2 : 0), " otherwise")[0];
      const std::vector<std::string> parts = split(line, " when ");
      if (is_opposite && guard) {
        guard = rough_opposite(*guard, random_);
      } else {
        guard = parts.size() > 1 ? std::optional(term(parts[1])) : std::nullopt;
      }
      if (!random_.chance(is_rare ? 7 : 99)) continue;
      const std::vector<std::string> sides = split(parts[0], " -> ");
      const Rule rule{term(sides[0]), term(sides.at(1)), guard};
      problem_.rules.push_back(rule);
      define_all_in(rule.left);
      define_all_in(rule.right);
    }
  }

  /// If nothing makes a list end, the sort is mostly one of streams. Otherwise some functions
  /// forget about the end.
  void drop_needless_nil() {
    const auto takes_nil = [](const Rule& rule) { return mentions(rule.left, "nil"); };
    const auto makes_nil = [&](const Rule& rule) {
      return !takes_nil(rule) && mentions(rule.right, "nil");
    };
    const bool stays = std::any_of(problem_.rules.begin(), problem_.rules.end(), makes_nil) ||
                       mentions(problem_.starts[0], "nil") || random_.chance(15);
    std::erase_if(problem_.rules, [&](const Rule& rule) {
      return takes_nil(rule) && (!stays || random_.chance(6));
    });
    if (!stays) problem_.symbols.erase("nil");
  }

  const Grammar& grammar_;
  Random& random_;
  Problem problem_;
};

Tree negation(const Tree& guard) {
  static const std::map<std::string, std::string> opposite{{"==", "!="}, {"!=", "=="}, {"<", ">="},
                                                           {">=", "<"},  {">", "<="},  {"<=", ">"},
                                                           {"&&", "||"}, {"||", "&&"}};
  if (guard.name == "!") return guard.children[0];
  Tree result{opposite.at(guard.name), guard.children};
  if (guard.name == "&&" || guard.name == "||") {
    for (Tree& child : result.children) child = negation(child);
  }
  return result;
}

}  // namespace

Problem random_program(Random& random, bool with_integers) {
  return Program(grammar_for(with_integers), random).draw();
}

Tree random_guard(Random& random, const Tree& first, const Tree& second) {
  const Tree macro = first == second ? Tree{"@test", {first}} : Tree{"@relate", {first, second}};
  return grammar_for(true).expand(macro, random);
}

std::optional<Tree> rough_opposite(const Tree& guard, Random& random) {
  if (random.chance(4)) return std::nullopt;
  if (random.chance(20)) return Tree{"!", {guard}};
  Tree result = negation(guard);
  if (random.chance(85)) return result;
  Tree* comparison = &result;
  while (comparison->name == "!" || comparison->name == "&&" || comparison->name == "||")
    comparison = &comparison->children[random.below(comparison->children.size())];
  Tree& bound = comparison->children[1];
  bound = folded({random.chance(50) ? "+" : "-", {bound, literal(1)}});
  return result;
}

}  // namespace naive
