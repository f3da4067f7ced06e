// A naive rewriter that shares no code with the prover: terms are trees of strings.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <vector>

namespace naive {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}
  std::size_t below(std::size_t bound) { return engine_() % bound; }
  bool chance(std::size_t percent) { return below(100) < percent; }
  template <class T>
  const T& one_of(const std::vector<T>& all) {
    return all[below(all.size())];
  }
  template <class T>
  void shuffle(std::vector<T>& all) {
    for (std::size_t i = all.size(); i > 1; --i) std::swap(all[i - 1], all[below(i)]);
  }

 private:
  std::mt19937_64 engine_;
};

/// Names that start with x, y or z are variables, and a literal is named by its digits.
struct Tree {
  std::string name;
  std::vector<Tree> children{};

  bool is_variable() const { return name[0] >= 'x' && name[0] <= 'z'; }
  std::size_t size() const;
  std::string text() const;
  bool operator==(const Tree& other) const {
    return name == other.name && children == other.children;
  }
};
Tree parse(const std::string& text);

using Path = std::vector<std::size_t>;
using Bindings = std::map<std::string, Tree>;
bool match(const Tree& pattern, const Tree& term, Bindings& bindings);
bool is_instance(const Tree& term, const Tree& pattern);
Tree substitute(const Tree& term, const Bindings& bindings);
const Tree& at(const Tree& term, const Path& path);
Tree replace(Tree term, const Path& path, Tree part);
std::vector<Path> paths_of(const Tree& term);
bool mentions(const Tree& term, const std::string& name);

struct Rule {
  Tree left;
  Tree right;
  std::optional<Tree> guard{};

  /// Whether the guard lets the rule fire; open while one of its variables is no literal.
  std::optional<bool> permits(const Bindings& bindings) const;
  std::optional<Tree> apply(const Tree& term) const;
};

struct Symbol {
  std::vector<std::string> arguments{};
  std::string sort{};
  bool constructor = false;
  std::set<std::size_t> frozen{};
};

/// A rewrite system or a specification. Sorts whose names start with C are codata.
struct Problem {
  bool is_specification = false;
  bool outermost = false;
  bool weak = false;
  std::map<std::string, Symbol> symbols{};
  std::vector<Rule> rules{};
  std::vector<Tree> starts{};
  /// The literals that stand for all the reducts of `any`.
  std::vector<Tree> choices{{"-7"}, {"-2"}, {"-1"}, {"0"}, {"1"},
                            {"2"},  {"3"},  {"4"},  {"5"}, {"13"}};

  bool has_integers() const;
  /// The root of a term that is no variable, which may be built in.
  const Symbol& symbol_of(const Tree& term) const;
  /// Whether the term is one of those whose productivity is in question.
  bool asks_about(const Tree& term) const;
  bool is_codata(const Tree& term) const { return symbol_of(term).sort[0] == 'C'; }
  bool is_call(const Tree& term) const {
    return !term.is_variable() && !symbol_of(term).constructor;
  }
  std::vector<Tree> root_reducts(const Tree& term) const;
  /// Whether the replacement map and the strategy allow a step there.
  bool allows(const Tree& term, const Path& path) const;
  struct Step {
    Path path;
    Tree result;
  };
  std::vector<Step> steps(const Tree& term) const;

  /// As a specification, or in ARI or WST.
  std::string text(bool as_wst = false) const;
  /// The null name if the sort has no ground term that shallow.
  Tree ground_term(Random& random, const std::string& sort, std::size_t depth) const;
};

/// What a problem came to, and what is wrong with that; nothing if all is well.
struct Judgement {
  std::string verdict;
  std::string complaint{};
  std::set<std::string> techniques{};
  /// What looks wrong, although it may only need more patience than the naive rewriter has.
  std::string suspicion{};
};

}  // namespace naive
