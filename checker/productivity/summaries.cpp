// A structural function has a value on all values. Its summary is a condition on the measures of
// its arguments and its value. If each rule keeps it, given the summaries of the calls on its right
// side, then it always holds, by induction on the list of functions and on the argument.
#include "checker/productivity/summaries.hpp"

#include "checker/require.hpp"
#include "semantics/arithmetic.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Term with_summaries(Term facts, const std::vector<Application>& applications,
                    const Summaries& summaries) {
  for (const auto& [function, measures] : applications) {
    if (const Term& condition = summaries.at(function))
      facts = conjunction(facts, Substitution(measures)(condition));
  }
  return facts;
}

bool is_structural(const Specification& specification, Symbol function, std::size_t argument,
                   const Summaries& earlier, const Stop& stop) {
  const Signature& signature = *specification.signature;
  if (function >= signature.size() || !is_defined(signature, function) ||
      touches_codata(signature, function))
    return false;
  for (std::size_t i : specification.rules.of(function)) {
    const Rule& rule = specification.rules[i];
    const auto may_fail = [&](const Term& t) {
      if (!signature.is_call(t) || earlier.contains(t.symbol())) return false;
      if (is_builtin(signature, t)) return may_divide_by_zero(rule, t, stop);
      return t.symbol() != function || argument >= t.arity() || t[argument] == rule.lhs[argument] ||
             !any_subterm(rule.lhs[argument],
                          [&](const Term& part) { return part == t[argument]; });
    };
    if (!is_plain(signature, rule) || any_subterm(rule.rhs, may_fail)) return false;
  }
  return !Coverage(specification, Coverage::values, stop).missing_case(function);
}

std::vector<Clause> clauses_of(const Specification& specification, const Measures& measures,
                               const Choices& choices, Symbol function) {
  const Signature& signature = *specification.signature;
  const SymbolInfo& info = signature[function];
  std::vector<Clause> clauses;
  for (std::size_t i : specification.rules.of(function)) {
    const Rule& rule = specification.rules[i];
    RuleMeasurer measurer(measures, rule,
                          {[&](const Term& term) { return !choices.holds_choice(term); },
                           [&](Symbol f) { return !is_builtin(signature, f); }});
    Application conclusion{function, {}};
    for (std::size_t j = 0; j < info.arity(); ++j)
      measurer.append(rule.lhs[j], info.argument_sorts[j], conclusion.measures);
    measurer.append(rule.rhs, info.sort, conclusion.measures);
    clauses.push_back({measurer.applications, measurer.facts, std::move(conclusion)});
  }
  return clauses;
}

Summaries require_summaries(const Specification& specification, const Measures& measures,
                            const Choices& choices, const std::vector<steps::Summary>& listed,
                            const Stop& stop) {
  Summaries summaries;
  for (const auto& [function, argument, condition] : listed) {
    require(!summaries.contains(function) &&
                is_structural(specification, function, argument, summaries, stop),
            "a function with a summary is not structural, or is listed twice");
    const SymbolInfo& info = (*specification.signature)[function];
    std::size_t count = measures.count(info.sort);
    for (Sort sort : info.argument_sorts) count += measures.count(sort);
    require(!condition || (is_condition(*condition) && condition->variable_bound() <= count),
            "a summary is no condition on the measures of its function");
    summaries[function] = condition.value_or(Term());
    for (const Clause& clause : clauses_of(specification, measures, choices, function)) {
      if (entails(with_summaries(clause.facts, clause.premises, summaries),
                  with_summaries({}, {clause.conclusion}, summaries), stop))
        continue;
      throw Rejection("a rule of " + info.name + " does not keep its summary");
    }
  }
  return summaries;
}

}  // namespace artesian
