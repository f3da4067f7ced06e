// The flow analysis knows a range for each integer, but not how two of them are related, as in a
// counter that has passed its moving bound. The invariants of the calls that a call goes on with
// do.
#include "prover/productivity/traps.hpp"

#include "prover/integers/conditions.hpp"
#include "semantics/properness.hpp"

namespace artesian {

std::vector<steps::StateTerm> guess_traps(const Specification& specification, const Term& call,
                                          const Indices& avoided, const Stop& stop) {
  constexpr std::size_t most_functions = 6;
  const Signature& signature = *specification.signature;
  Variable unknown = 0;
  const auto applied = [&](const Term& state) {
    Application application{state.symbol(), {}};
    for (std::size_t i = 0; i < state.arity(); ++i) {
      const bool is_number =
          signature[state.symbol()].argument_sorts[i] == integer_sort && is_arithmetic(state[i]);
      application.measures.push_back(is_number ? state[i] : Term::variable(unknown++));
    }
    return application;
  };
  std::vector<Clause> clauses{{{}, {}, applied(call)}};
  std::vector<Symbol> functions{call.symbol()};
  const auto follow = [&](const auto& self, const Rule& rule, const Term& next) -> void {
    if (is_operation(next)) {
      for (const Term& operand : next.args()) self(self, rule, operand);
    }
    if (next.is_variable() || !is_defined(signature, next.symbol())) return;
    unknown = rule.variable_bound();
    clauses.push_back({{applied(rule.lhs)}, when_true(rule.guard), applied(next)});
    if (std::ranges::count(functions, next.symbol()) == 0) functions.push_back(next.symbol());
  };
  for (std::size_t done = 0; done < functions.size();) {
    if (done == most_functions) return {};
    for (std::size_t i : specification.rules.of(functions[done++])) {
      if (std::ranges::count(avoided, i) == 0)
        follow(follow, specification.rules[i], specification.rules[i].rhs);
    }
  }
  Summaries conditions;
  infer_conditions(clauses, {}, conditions, stop);
  std::vector<steps::StateTerm> traps;
  for (Symbol f : functions) {
    if (conditions[f] && !conditions[f].is_ground()) traps.push_back({f, conditions[f]});
  }
  return traps;
}

}  // namespace artesian
