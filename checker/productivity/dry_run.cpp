// Running dry (docs/proofs.md, "Running dry"). Reduce a start term until a term t stands below
// constructors only. The flow analysis from t describes all its reducts. If t is codata and none of
// them has a constructor at its root, or if t is data and none of them is a normal form, then every
// reduction of t spoils the limit, and a fair one exists.
//
// The analysis may leave out a rule that is a redex only where a kept one is, and fix the value of
// `any`: that takes away choices, but no redex. Against the weak property no choice may be made.
// It may also take a trapped call (traps.cpp) for one that loops.
#include "checker/productivity/dry_run.hpp"

#include "checker/productivity/flow.hpp"
#include "checker/productivity/lazy.hpp"
#include "checker/productivity/stall.hpp"
#include "checker/productivity/traps.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"
#include "semantics/reduction.hpp"

namespace artesian {
namespace {

bool may_get_stuck(const Specification& specification, Flow& flow, const Stop& stop) {
  const Signature& signature = *specification.signature;
  const Coverage coverage(specification, Coverage::values, stop);
  for (Symbol f = 0; f < signature.size(); ++f) {
    const Term call = Term::generic(f, signature[f].arity());
    if (!is_defined(signature, f) || signature.is_codata(f) || !flow.may_arise({call, call}))
      continue;
    if (std::ranges::any_of(coverage.gaps(f), [&](const Rule& gap) { return flow.may_arise(gap); }))
      return true;
  }
  return flow.may_divide_by_zero();
}

}  // namespace

Term end_of(const Specification& specification, Term term, const std::vector<RewriteStep>& steps,
            const Stop& stop) {
  const bool is_weak = specification.property != Productivity::strong;
  term = folded(specification, term);
  for (const RewriteStep& step : steps) {
    stop.poll();
    Term reduct = reduce(specification, term, step);
    require(static_cast<bool>(reduct), "a rule does not apply where it is used");
    require(!is_weak || forced_rule(specification, subterm_at(term, step.position)) == step.rule,
            "a step is a choice, so another reduction may do better");
    term = std::move(reduct);
  }
  return term;
}

Specification from_term(const Specification& specification, const Term& term,
                        const steps::DryRun& step, const Stop& stop) {
  const std::vector<Rule>& all = specification.rules.all();
  const Specification chosen = specification.with(
      specification.signature,
      step.avoided.empty() ? specification.rules
                           : RuleSet(pick(all, complement(step.avoided, all.size()))),
      {term});
  return step.traps ? with_traps_sprung(chosen, term, *step.traps, stop) : chosen;
}

bool is_dry(const Specification& specification, const Term& term, const steps::DryRun& step,
            const Stop& stop) {
  const Specification from_there = from_term(specification, term, step, stop);
  Flow flow(from_there, Flow::apart, stop,
            step.any ? std::optional(step.any->integer()) : std::nullopt);
  if (specification.signature->is_codata(term.symbol())) return !flow.may_give_constructor();
  return !flow.may_give_finite_value() && !may_get_stuck(from_there, flow, stop);
}

Refutation steps::check(const Specification& specification, const DryRun& step, const Stop& stop) {
  const Signature& signature = *specification.signature;
  require_start_term(specification, step.start);
  require_indices(step.avoided, specification.rules.size(), "rule");
  require(!step.any || step.any->is_integer(), "the value of any is no literal");
  if (specification.property != Productivity::strong) {
    require(step.avoided.empty() && !step.any,
            "a choice is made, so another reduction may do better");
    require_no(find_non_constructor_rule(specification));
  }
  const std::vector<Rule> kept =
      pick(specification.rules.all(), complement(step.avoided, specification.rules.size()));
  for (const Rule& rule : pick(specification.rules.all(), step.avoided)) {
    require_of(signature, rule, is_covered(signature, rule, kept, stop),
               "may be the only rule that applies");
  }
  Term term = step.start;
  for (const Leg& leg : step.approach) {
    const Term reached = end_of(specification, term, leg.steps, stop);
    require(signature.is_constructed(reached) && leg.argument < reached.arity(),
            "the place does not lie below constructors only");
    term = reached[leg.argument];
  }
  require(is_dry(specification, end_of(specification, term, step.last_steps, stop), step, stop),
          "the term at the place may still produce");
  return {};
}

}  // namespace artesian
