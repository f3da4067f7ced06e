// No choice helps (docs/proofs.md, "Inevitable stalls"). In a left-linear constructor system, a
// call that gets a constructor does so by a step at any position that it needs, with one of the
// rules that match there. Let each listed call lead, by such steps and for every choice, to an
// instance of a listed call or to a call that waits for one. By induction on the length of an
// evaluation, none of them ever gets a constructor. A start term whose every choice leads to one
// of them, below constructors, is not even weakly productive.
#include "checker/productivity/inevitable_stall.hpp"

#include "checker/productivity/lazy.hpp"
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "core/budgets.hpp"
#include "semantics/properness.hpp"

namespace artesian {

AllChoices::AllChoices(const Specification& specification, const std::vector<Term>& barren,
                       const Stop& stop)
    : specification_(specification),
      stop_(stop),
      blockage_(specification, [&barren](const Term& term) {
        return std::ranges::any_of(barren,
                                   [&](const Term& call) { return is_instance(term, call); });
      }) {}

bool AllChoices::ends_badly(const Term& term, bool anywhere, std::size_t depth) {
  stop_.poll();
  fuel_.burn();
  if (term.is_variable() || !specification_.signature->is_codata(term.symbol()) ||
      depth > budgets::followed_depth)
    return false;
  if (!specification_.signature->is_constructed(term)) {
    return is_barren(term) || all_reducts(term, anywhere, depth);
  }
  return anywhere && std::ranges::any_of(term.args(), [&](const Term& argument) {
           return ends_badly(argument, true, depth + 1);
         });
}

bool AllChoices::all_reducts(const Term& call, bool anywhere, std::size_t depth) {
  const std::optional<std::vector<Term>> reducts = choices(call);
  return reducts && std::ranges::all_of(*reducts, [&](const Term& reduct) {
           return ends_badly(reduct, anywhere, depth + 1);
         });
}

std::optional<std::vector<Term>> AllChoices::choices(const Term& call) {
  for (Position focus;;) {
    const Term& redex = subterm_at(call, focus);
    std::vector<Candidate> live = candidates_for(specification_, redex);
    std::erase_if(live, [&](const Candidate& candidate) {
      return blockage_.rules_out(specification_.rules[candidate.rule], redex);
    });

    if (std::ranges::all_of(live, [](const Candidate& c) { return c.waits.empty(); })) {
      std::vector<Term> reducts;
      for (const Candidate& candidate : live) {
        reducts.push_back(rewrite(specification_.rules, call, {focus, candidate.rule}));
      }
      return reducts;
    }
    const std::vector<Position> needed = needed_calls(redex, live);
    if (needed.empty()) return std::nullopt;
    focus = concatenate(focus, needed[0]);
  }
}

Refutation steps::check(const Specification& specification, const InevitableStall& step,
                        const Stop& stop) {
  const Signature& signature = *specification.signature;
  require_no(find_non_constructor_rule(specification));
  require_start_term(specification, step.start);
  for (const Term& call : step.barren) {
    require(signature.declares(call) && signature.is_call(call) && is_well_sorted(signature, call),
            "a barren term is not a well-sorted call");
  }
  for (const Term& call : step.barren) {
    require(AllChoices(specification, step.barren, stop).stays_barren(call),
            "some choice may give a listed call a constructor");
  }
  require(AllChoices(specification, step.barren, stop).always_stalls(step.start),
          "some choice may let the start term go on");
  return {};
}

}  // namespace artesian
