#include "prover/generalisation.hpp"

namespace artesian {

Term generalise(const Term& a, const Term& b, bool linear) {
  std::vector<Rule> differences;
  const auto visit = [&](const auto& self, const Term& s, const Term& t) -> Term {
    if (s.is_ground() && s == t) return s;
    if (!s.is_variable() && t.has_root_of(s)) {
      return map_arguments(
          s, [&](std::size_t i, const Term& inner) { return self(self, inner, t[i]); });
    }
    const auto known = linear ? differences.end() : std::ranges::find(differences, Rule{s, t});
    const auto number = static_cast<Variable>(known - differences.begin());
    if (number == differences.size()) differences.push_back({s, t});
    return Term::variable(number);
  };
  return visit(visit, a, b);
}

}  // namespace artesian
