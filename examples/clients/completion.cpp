// Knuth-Bendix completion of the group axioms, with Artesian in place of a reduction order: an
// equation is oriented whichever way keeps all rules that were ever added terminating.
#include <algorithm>
#include <artesian/artesian.hpp>
#include <iostream>
#include <map>

namespace {

/// A variable has no name, but a number.
struct Term {
  std::string name;
  std::vector<Term> arguments{};
  int variable = 0;
  bool operator==(const Term& other) const {
    return name == other.name && variable == other.variable && arguments == other.arguments;
  }
};
using Equation = std::pair<Term, Term>;
using Bindings = std::map<int, Term>;

std::string show(const Term& term) {
  std::string text = term.name.empty() ? "x" + std::to_string(term.variable) : term.name;
  for (const Term& argument : term.arguments)
    text += (&argument == term.arguments.data() ? "(" : ", ") + show(argument);
  return term.arguments.empty() ? text : text + ")";
}

Term substitute(Term term, const Bindings& bindings) {
  if (term.name.empty() && bindings.count(term.variable) > 0) return bindings.at(term.variable);
  for (Term& argument : term.arguments) argument = substitute(argument, bindings);
  return term;
}

/// Numbers the variables from `first` on, in order.
Equation renumber(const Equation& equation, int first) {
  Bindings fresh;
  const std::function<void(const Term&)> visit = [&](const Term& term) {
    if (term.name.empty())
      fresh.emplace(term.variable, Term{"", {}, first + static_cast<int>(fresh.size())});
    for (const Term& argument : term.arguments) visit(argument);
  };
  visit(equation.first);
  visit(equation.second);
  return {substitute(equation.first, fresh), substitute(equation.second, fresh)};
}

bool match(const Term& pattern, const Term& term, Bindings& bindings) {
  if (pattern.name.empty()) return bindings.emplace(pattern.variable, term).first->second == term;
  return pattern.name == term.name &&
         std::equal(pattern.arguments.begin(), pattern.arguments.end(), term.arguments.begin(),
                    [&](const Term& p, const Term& t) { return match(p, t, bindings); });
}

bool unify(const Term& left, const Term& right, Bindings& bindings) {
  const Term a = substitute(left, bindings);
  const Term b = substitute(right, bindings);
  if (a == b) return true;
  if (a.name.empty()) {
    const Bindings step{{a.variable, b}};
    if (!(substitute(b, step) == b)) return false;
    for (auto& binding : bindings) binding.second = substitute(binding.second, step);
    bindings[a.variable] = b;
    return true;
  }
  if (b.name.empty()) return unify(b, a, bindings);
  return a.name == b.name &&
         std::equal(a.arguments.begin(), a.arguments.end(), b.arguments.begin(),
                    [&](const Term& s, const Term& t) { return unify(s, t, bindings); });
}

Term normalise(Term term, const std::vector<Equation>& rules) {
  for (Term& argument : term.arguments) argument = normalise(argument, rules);
  for (const auto& [left, right] : rules) {
    if (Bindings bindings; match(left, term, bindings))
      return normalise(substitute(right, bindings), rules);
  }
  return term;
}

void add_critical_pairs(Equation outer, const Equation& other, std::vector<Equation>& equations) {
  const Equation inner = renumber(other, 1000);
  const std::function<void(Term&)> visit = [&](Term& part) {
    if (Bindings bindings; !part.name.empty() && unify(part, inner.first, bindings)) {
      const Term original = part;
      part = inner.second;
      equations.emplace_back(substitute(outer.first, bindings), substitute(outer.second, bindings));
      part = original;
    }
    for (Term& argument : part.arguments) visit(argument);
  };
  visit(outer.first);
}

class Oracle {
 public:
  /// Adds the rule to the history if that still terminates.
  bool admits(const Equation& rule) {
    artesian::Builder builder;
    history_.push_back(rule);
    for (const auto& [left, right] : history_)
      builder.add_rule(build(builder, left), build(builder, right));
    const bool terminates = prover_.prove(builder.build()).verdict() == artesian::Verdict::yes;
    if (!terminates) history_.pop_back();
    return terminates;
  }

 private:
  static artesian::Builder::Term build(artesian::Builder& builder, const Term& term) {
    if (term.name.empty()) return builder.variable(show(term));
    std::vector<artesian::Builder::Term> arguments;
    for (const Term& argument : term.arguments) arguments.push_back(build(builder, argument));
    return builder.apply(term.name, arguments);
  }

  artesian::Prover prover_;
  std::vector<Equation> history_;
};

std::vector<Equation> complete(std::vector<Equation> equations) {
  Oracle oracle;
  std::vector<Equation> rules;
  const auto length = [](const Equation& e) {
    return show(e.first).size() + show(e.second).size();
  };
  for (;;) {
    for (Equation& e : equations)
      e = renumber({normalise(e.first, rules), normalise(e.second, rules)}, 1);
    equations.erase(std::remove_if(equations.begin(), equations.end(),
                                   [](const Equation& e) { return e.first == e.second; }),
                    equations.end());
    if (equations.empty()) return rules;
    Equation rule = *std::min_element(
        equations.begin(), equations.end(),
        [&](const Equation& a, const Equation& b) { return length(a) < length(b); });
    // Of two directions that may both do, the one from the later root symbol, or else the longer
    // side.
    if (std::pair(rule.first.name, show(rule.first).size()) <
        std::pair(rule.second.name, show(rule.second).size()))
      std::swap(rule.first, rule.second);
    if (!oracle.admits(rule) && !oracle.admits(rule = {rule.second, rule.first})) {
      throw std::runtime_error("cannot orient " + show(rule.first) + " = " + show(rule.second));
    }
    std::vector<Equation> kept{renumber(rule, 1)};
    for (const Equation& old : rules)
      (normalise(old.first, {rule}) == old.first ? kept : equations).push_back(old);
    rules = kept;
    for (Equation& other : rules) {
      other.second = normalise(other.second, kept);
      add_critical_pairs(rules[0], other, equations);
      add_critical_pairs(other, rules[0], equations);
    }
  }
}

}  // namespace

int main() {
  try {
    const auto x = [](int number) { return Term{"", {}, number}; };
    const auto f = [](const Term& a, const Term& b) { return Term{"f", {a, b}}; };
    const std::vector<Equation> rules =
        complete({{f({"e"}, x(1)), x(1)},
                  {f({"i", {x(1)}}, x(1)), {"e"}},
                  {f(f(x(1), x(2)), x(3)), f(x(1), f(x(2), x(3)))}});
    std::cout << rules.size() << " rules\n";
    for (const auto& [left, right] : rules)
      std::cout << show(left) << " -> " << show(right) << "\n";
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 1;
  }
}
