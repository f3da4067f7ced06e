#include "core/laws.hpp"

namespace artesian {

std::string letters_for(Laws laws) {
  return std::string(laws.associative ? "A" : "") + (laws.commutative ? "C" : "");
}

std::optional<Laws> laws_named(std::string_view letters) {
  if (letters != "A" && letters != "C" && letters != "AC") return std::nullopt;
  return Laws{letters.starts_with('A'), letters.ends_with('C')};
}

std::vector<Rule> axioms_of(Symbol symbol, Laws laws) {
  const auto f = [&](const Term& a, const Term& b) { return Term::apply(symbol, {a, b}); };
  const Term x = Term::variable(0);
  const Term y = Term::variable(1);
  const Term z = Term::variable(2);
  std::vector<Rule> axioms;
  if (laws.associative) axioms = {{f(f(x, y), z), f(x, f(y, z))}, {f(x, f(y, z)), f(f(x, y), z)}};
  if (laws.commutative) axioms.push_back({f(x, y), f(y, x)});
  for (Rule& axiom : axioms) axiom.role = Role::axiom;
  return axioms;
}

std::optional<std::map<Symbol, Laws>> laws_in(const RuleSet& rules) {
  std::map<Symbol, std::array<bool, 3>> stated;
  for (const Rule& rule : rules) {
    if (rule.role != Role::axiom) continue;
    if (rule.lhs.arity() != 2) return std::nullopt;
    const std::vector<Rule> axioms = axioms_of(rule.lhs.symbol(), {true, true});
    const auto same = std::ranges::find_if(
        axioms, [&](const Rule& axiom) { return axiom.lhs == rule.lhs && axiom.rhs == rule.rhs; });
    if (same == axioms.end()) return std::nullopt;
    stated[rule.lhs.symbol()][static_cast<std::size_t>(same - axioms.begin())] = true;
  }
  std::map<Symbol, Laws> laws;
  for (const auto& [symbol, has] : stated) {
    if (has[0] != has[1]) return std::nullopt;
    laws[symbol] = {has[0], has[2]};
  }
  return laws;
}

}  // namespace artesian
