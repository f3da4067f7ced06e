// Specialization: narrowing with all reducts, and folding (docs/proofs.md, "Specialization").
//
// Give a term t a name g(xs). After any forced steps on t, narrow it at a position that it needs,
// with every rule that may fire there; a variable that this instantiates or guards must occur once
// or be free of choices, since each copy of an argument chooses anew. That gives the rules of g. In
// these, in the old rules and in the start terms, make any forced steps, and write any named term
// by its name. Whatever a term may produce, and wherever it may stall, its new form may too; so if
// the new specification is strongly productive, the old one is.
//
// Data gets a name only if no new data is ever stuck. What a rule that is not plain can see is left
// as it is.
#include "checker/productivity/specialization.hpp"

#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

class SpecializationCheck {
 public:
  SpecializationCheck(const Specification& specification, const steps::Specialization& step,
                      const Stop& stop)
      : old_(specification),
        step_(step),
        signature_(*old_.signature),
        forcer_(old_, stop),
        narrower_(old_, forcer_.watched(), stop) {}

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
          narrower_.at_focus(Term::generic(name++, definition.term.variable_bound()),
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
    require(old.declares(term) && !term.is_variable() && is_defined(old, term.symbol()) &&
                term == Renumbering()(term) && has_sort(old, term, old[term.symbol()].sort, sorts),
            "a named term is not a well-sorted call");
    require(!forcer_.watched().symbols[term.symbol()],
            "a rule that is not plain may see a named term");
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
  Narrower narrower_;
};

}  // namespace

bool Narrower::is_needed(const Term& call, Path position) const {
  if (call.is_variable() || !is_defined(*specification_.signature, call.symbol()) ||
      watched_.symbols[call.symbol()])
    return false;
  if (position.empty()) return true;
  for (const Position& next : needed_calls(call, candidates_for(specification_, call))) {
    if (next.size() <= position.size() && std::ranges::equal(next, position.first(next.size()))) {
      return is_needed(subterm_at(call, next), position.subspan(next.size()));
    }
  }
  return false;
}

bool Narrower::may_repeat(Sort sort) {
  if (!choices_) choices_.emplace(specification_, stop_);
  return choices_->is_fixed(sort) && !watched_.sorts[sort];
}

std::optional<std::vector<Rule>> Narrower::at_focus(const Term& call, const Term& body,
                                                    const Position& focus) {
  if (!is_needed(body, focus)) return std::nullopt;
  const Term& redex = subterm_at(body, focus);
  const Indices counts = occurrence_counts(body);
  std::vector<Rule> branches;
  for (const Candidate& candidate : candidates_for(specification_, redex)) {
    const Rule rule = specification_.rules[candidate.rule].shifted(call.variable_bound());
    Substitution cases;
    for (const Position& position : candidate.waits) {
      const Term& awaited = subterm_at(redex, position);
      if (!awaited.is_variable()) return std::nullopt;
      const Symbol above = subterm_at(redex, Path(position).first(position.size() - 1)).symbol();
      const Sort sort = (*specification_.signature)[above].argument_sorts[position.back()];
      const bool is_repeated = counts[awaited.var()] > 1;
      if (is_repeated && !may_repeat(sort)) return std::nullopt;
      if (is_integer_sort(*specification_.signature, sort)) continue;
      if (cases.find(awaited.var()) != nullptr) return std::nullopt;
      cases.bind(awaited.var(), subterm_at(rule.lhs, position));
    }
    const auto matcher = match(rule.lhs, cases(redex));
    if (!matcher) ARTESIAN_UNREACHABLE();
    // The rule waits for literals, so an operand that divides by zero keeps it from firing.
    Term guard = rule.guard ? (*matcher)(rule.guard) : Term();
    for (Variable x : rule.guard ? variables_of(rule.guard) : std::vector<Variable>()) {
      guard = conjunction(divisors_nonzero((*matcher)(Term::variable(x))), guard);
    }
    if (guard && guard.is_ground() && is_true(guard)) guard = Term();
    branches.push_back(
        rule.derive(cases(call), replace_at(cases(body), focus, (*matcher)(rule.rhs)), guard));
  }
  return branches;
}

Subproblems steps::check(const Specification& specification, const Specialization& step,
                         const Stop& stop) {
  Specification result = SpecializationCheck(specification, step, stop).run();
  const auto is_data = [&](const Definition& definition) {
    return !specification.signature->is_codata(definition.term.symbol());
  };
  if (std::ranges::any_of(step.definitions, is_data)) require_no(find_stuck_data(result, stop));
  return {std::move(result)};
}

}  // namespace artesian
