// Specialization: narrowing with all reducts, and folding (docs/proofs.md, "Specialization").
//
// In a left-linear constructor system, give a term t a name g(xs). After any forced steps on t,
// narrow it at a position that it needs, with every rule that may fire there; the variables that
// this instantiates must occur once, since each copy of an argument chooses anew. That gives the
// rules of g. In these, in the old rules and in the start terms, make any forced steps, and write
// any named term by its name. Whatever a term may produce, and wherever it may stall, its new
// form may too; so if the new specification is strongly productive, the old one is.
#include "checker/productivity/specialization.hpp"

#include "checker/productivity/lazy.hpp"
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

bool is_needed(const Specification& specification, const Term& call, Path position) {
  if (position.empty()) return true;
  for (const Position& next : needed_calls(call, candidates_for(specification, call))) {
    if (next.size() <= position.size() && std::ranges::equal(next, position.first(next.size()))) {
      return is_needed(specification, subterm_at(call, next), position.subspan(next.size()));
    }
  }
  return false;
}

class SpecializationCheck {
 public:
  SpecializationCheck(const Specification& specification, const steps::Specialization& step,
                      const Stop& stop)
      : old_(specification), step_(step), signature_(*old_.signature), forcer_(old_, stop) {}

  Specification run() {
    NameSupply supply(signature_);
    for (const steps::Definition& definition : step_.definitions) declare(definition.term, supply);
    require(
        step_.right_sides.size() == old_.rules.size() && step_.starts.size() == old_.starts.size(),
        "a rule or a start term is missing");
    std::vector<Rule> rules;
    for (std::size_t i = 0; i < old_.rules.size(); ++i) {
      const Rule& rule = old_.rules[i];
      rules.push_back(rule.derive(rule.lhs, residual(rule.rhs, step_.right_sides[i])));
    }
    Symbol name = old_.signature->size();
    for (const steps::Definition& definition : step_.definitions) {
      const auto branches =
          narrow_at_focus(old_, Term::generic(name++, definition.term.variable_bound()),
                          forced(definition.term, definition.forced), definition.focus);
      require(branches.has_value(),
              "a focus is not needed, or waits for a call or a repeated variable");
      require(branches->size() == definition.branches.size(), "a case of a definition is missing");
      for (std::size_t i = 0; i < branches->size(); ++i) {
        const Rule& branch = (*branches)[i];
        rules.push_back(branch.derive(branch.lhs, residual(branch.rhs, definition.branches[i])));
      }
    }
    std::vector<Term> starts;
    for (std::size_t i = 0; i < old_.starts.size(); ++i) {
      starts.push_back(residual(old_.starts[i], step_.starts[i]));
    }
    return old_.with(share(std::move(signature_)), RuleSet(std::move(rules)), std::move(starts));
  }

 private:
  void declare(const Term& term, NameSupply& supply) {
    const Signature& old = *old_.signature;
    VariableSorts sorts;
    require(old.declares(term) && old.is_call(term) && old.is_codata(term.symbol()) &&
                term == Renumbering()(term) && has_sort(old, term, old[term.symbol()].sort, sorts),
            "a named term is not a well-sorted call of a codata function");
    SymbolInfo info{supply.fresh(old[term.symbol()].name), std::vector(sorts.size(), true)};
    for (const std::optional<Sort>& sort : sorts) info.argument_sorts.push_back(sort.value_or(0));
    info.sort = old[term.symbol()].sort;
    signature_.add(std::move(info));
  }

  Term forced(Term term, const std::vector<Position>& positions) {
    for (const Position& position : positions) {
      term = forcer_.force(term, position);
      require(static_cast<bool>(term), "a step is not forced");
    }
    return term;
  }

  Term expand(const Term& term) const {
    Term inner = map_arguments(term, [&](std::size_t, const Term& t) { return expand(t); });
    if (term.is_variable() || term.symbol() < old_.signature->size()) return inner;
    const Substitution arguments({inner.args().begin(), inner.args().end()});
    return arguments(step_.definitions[term.symbol() - old_.signature->size()].term);
  }

  Term residual(const Term& term, const steps::Residual& witness) {
    require(signature_.declares(witness.folded) &&
                expand(witness.folded) == forced(term, witness.forced),
            "a folded term does not stand for the term that the steps give");
    return witness.folded;
  }

  const Specification& old_;
  const steps::Specialization& step_;
  Signature signature_;
  Forcer forcer_;
};

}  // namespace

std::optional<std::vector<Rule>> narrow_at_focus(const Specification& specification,
                                                 const Term& call, const Term& body,
                                                 const Position& focus) {
  if (!specification.signature->is_call(body) || !is_needed(specification, body, focus)) {
    return std::nullopt;
  }
  const Term& redex = subterm_at(body, focus);
  const Indices counts = occurrence_counts(body);
  std::vector<Rule> branches;
  for (const Candidate& candidate : candidates_for(specification, redex)) {
    const Rule rule = specification.rules[candidate.rule].shifted(call.variable_bound());
    Substitution cases;
    for (const Position& position : candidate.waits) {
      const Term& awaited = subterm_at(redex, position);
      if (!awaited.is_variable() || counts[awaited.var()] != 1) return std::nullopt;
      cases.bind(awaited.var(), subterm_at(rule.lhs, position));
    }
    branches.push_back(rule.derive(
        cases(call), rewrite(specification.rules, cases(body), {focus, candidate.rule})));
  }
  return branches;
}

Subproblems steps::check(const Specification& specification, const Specialization& step,
                         const Stop& stop) {
  require_no(find_non_constructor_rule(specification));
  return {SpecializationCheck(specification, step, stop).run()};
}

}  // namespace artesian
