// Stalls: counterexamples to productivity (docs/proofs.md, "Stalls").
//
// A call is blocked if each of its rules clashes with it, or waits for a subterm that never gets a
// constructor. A cycle u →⁺ v shows that instances of u never get one if, assuming just that, v is
// blocked; or if v is an instance of u and the cycle has a root step. Repeating the cycle wherever
// it applies, and reducing everything else fairly, is outermost-fair: a blocked call is never a
// redex, and no redex survives a step above it. The witness reduces a start term until such a term
// stands below constructors only.
//
// Invariants are equations on the data in u: they hold on entry, and again for each instance that
// the cycle leads to. If every step is forced, and the data rules behind any invariant overlap only
// trivially, no other reduction fares better, and the witness also refutes weak productivity.
#include "checker/productivity/stall.hpp"

#include "checker/productivity/lazy.hpp"
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "checker/termination/critical_pairs.hpp"
#include "core/budgets.hpp"
#include "semantics/properness.hpp"
#include "semantics/reduction.hpp"

namespace artesian {

bool Blockage::rules_out(const Rule& rule, const Term& call) {
  if (never_matches(rule.lhs, call)) return true;
  if (!rule.guard) return false;
  const Signature& signature = *specification_.signature;
  const auto operands = guarded_operands(signature, rule, call);
  return has_false_guard(signature, rule, call) ||
         std::ranges::any_of(operands, [&](const auto& operand) {
           return is_barren(subterm_at(call, operand.second));
         });
}

bool Blockage::is_stuck_operation(const Term& term) {
  return is_operation(term) && ((is_division(term) && term[1] == Term::integer(0)) ||
                                is_barren(term[0]) || is_barren(term[1]));
}

bool Blockage::never_matches(const Term& lhs, const Term& call) {
  const Signature& signature = *specification_.signature;
  for (std::size_t i = 0; i < lhs.arity(); ++i) {
    const Term& pattern = lhs[i];
    const Term& term = call[i];
    if (pattern.is_variable()) continue;
    if (signature.is_constructed(term) || is_blocked(term)) {
      if (term.symbol() != pattern.symbol() || never_matches(pattern, term)) return true;
    } else if (signature.is_constructed(pattern) && is_assumed(term)) {
      return true;
    }
  }
  return false;
}

bool Blockage::is_blocked(const Term& term) {
  if (!specification_.signature->is_call(term)) return false;
  if (const auto known = blocked_.find(term); known != blocked_.end()) return known->second;
  const RuleSet& rules = specification_.rules;
  const auto is_built_in = [&](const Term& t) {
    return is_builtin(*specification_.signature, t) && !t.is_integer();
  };
  const bool blocked =
      is_built_in(term)
          ? is_stuck_operation(term)
          : std::ranges::all_of(rules.of(term.symbol()),
                                [&](std::size_t i) { return rules_out(rules[i], term); }) ||
                (term.is_ground() && rules.is_normal_form(term) && !any_subterm(term, is_built_in));
  return blocked_[term] = blocked;
}

bool Blockage::is_spoilt(const Term& term) {
  const Signature& signature = *specification_.signature;
  if (!signature.is_constructed(term)) {
    if (!is_blocked(term)) return is_assumed(term);
    if (signature.is_codata(term.symbol())) return true;
  }
  return std::ranges::any_of(term.args(), [&](const Term& t) { return is_spoilt(t); });
}

void require_start_term(const Specification& specification, const Term& term) {
  const Signature& signature = *specification.signature;
  require(signature.declares(term) && term.is_ground() && is_well_sorted(signature, term) &&
              signature.is_codata(term.symbol()),
          "the term is not a well-sorted ground term of a codata sort");
  const auto calculates = [&](const Term& t) {
    return is_builtin(signature, t) && !t.is_integer();
  };
  require(specification.starts.empty() ? !any_subterm(term, calculates)
                                       : std::ranges::count(specification.starts, term) > 0,
          "the term is not a start term");
}

std::vector<Term> terms_of(const Specification& specification, const Reduction& reduction,
                           const std::vector<Rule>& invariants, const Stop& stop) {
  std::vector<Term> terms{folded(specification, reduction.start)};
  for (const RewriteStep& step : reduction.steps) {
    stop.poll();
    const Term& term = terms.back();
    Term reduct = reduce(specification, term, step);
    const std::size_t i = step.rule - specification.rules.size();
    if (step.rule >= specification.rules.size() && i < invariants.size() &&
        has_position(term, step.position) && subterm_at(term, step.position) == invariants[i].lhs) {
      reduct = replace_at(term, step.position, invariants[i].rhs);
    }
    require(static_cast<bool>(reduct), "a rule does not apply where it is used");
    terms.push_back(std::move(reduct));
  }
  return terms;
}

namespace {

class StallCheck {
 public:
  StallCheck(const Specification& specification, const steps::Stall& step, const Stop& stop)
      : specification_(specification),
        signature_(*specification.signature),
        step_(step),
        stop_(stop) {}

  void run() {
    if (step_.cycle) check_cycle(*step_.cycle);
    require(step_.cycle || step_.invariants.empty(), "there are invariants but no cycle");
    require_start_term(specification_, step_.approach.start);
    const Term reached = follow(step_.approach, {});
    const Term* place = &reached;
    for (std::size_t i : step_.place) {
      require(signature_.is_constructed(*place) && i < place->arity(),
              "the place does not lie below constructors only");
      place = &(*place)[i];
    }
    Blockage blockage(specification_, [&](const Term& t) { return enters_cycle(t, {}); });
    require(blockage.is_barren(*place) && blockage.is_spoilt(*place),
            "the term at the place does not stall");
  }

 private:
  bool is_weak() const { return specification_.property != Productivity::strong; }

  Term follow(const Reduction& reduction, const std::vector<Rule>& invariants) const {
    const std::vector<Term> terms = terms_of(specification_, reduction, invariants, stop_);
    if (is_weak() && !reduction.steps.empty())
      require_no(find_non_constructor_rule(specification_));
    for (std::size_t i = 0; is_weak() && i < reduction.steps.size(); ++i) {
      const RewriteStep& step = reduction.steps[i];
      require((step.rule >= specification_.rules.size() && step.extras.empty()) ||
                  forced_rule(specification_, subterm_at(terms[i], step.position)) == step.rule,
              "a step is a choice, so another reduction may do better");
    }
    return terms.back();
  }

  bool enters_cycle(const Term& term, const std::vector<Rule>& facts) {
    stop_.poll();
    const auto matcher = step_.cycle ? match(step_.cycle->start, term) : std::nullopt;
    return matcher && std::ranges::all_of(step_.invariants, [&](const Rule& invariant) {
             return normalise(specification_.rules, (*matcher)(invariant.lhs), fuel_, facts) ==
                    invariant.rhs;
           });
  }

  void check_cycle(const Reduction& cycle) {
    VariableSorts sorts;
    require(signature_.declares(cycle.start) && !cycle.start.is_variable() &&
                is_defined(signature_, cycle.start.symbol()) &&
                has_sort(signature_, cycle.start, signature_[cycle.start.symbol()].sort, sorts),
            "the cycle does not start with a well-sorted call");
    for (const Rule& invariant : step_.invariants) {
      require(
          signature_.declares(invariant.lhs) && signature_.is_call(invariant.lhs) &&
              !signature_.is_codata(invariant.lhs.symbol()) &&
              has_sort(signature_, invariant.lhs, signature_[invariant.lhs.symbol()].sort, sorts) &&
              Rule{cycle.start, invariant.lhs}.extra_variables().empty() &&
              signature_.declares(invariant.rhs) && signature_.is_constructed(invariant.rhs) &&
              invariant.rhs.is_ground() && has_pure_data(specification_) && !signature_.integers &&
              !invariant.guard,
          "an invariant does not give a value to pure data of the cycle");
      require(!is_weak() || has_only_trivial_overlaps(data_system(specification_).rules, stop_),
              "an invariant rests on data rules that overlap");
    }
    const Term end = follow(cycle, step_.invariants);
    const bool has_root_step = std::ranges::any_of(
        cycle.steps, [](const RewriteStep& step) { return step.position.empty(); });
    Blockage blockage(specification_,
                      [&](const Term& t) { return enters_cycle(t, step_.invariants); });
    require(!cycle.steps.empty() &&
                (has_root_step ? blockage.is_barren(end) : blockage.is_blocked(end)) &&
                blockage.is_spoilt(end),
            "the cycle neither comes back with a root step nor ends in a blocked call");
  }

  const Specification& specification_;
  const Signature& signature_;
  const steps::Stall& step_;
  const Stop& stop_;
  Fuel fuel_{budgets::invariant_steps, "an invariant takes too long to evaluate"};
};

}  // namespace

Refutation steps::check(const Specification& specification, const Stall& step, const Stop& stop) {
  StallCheck(specification, step, stop).run();
  return {};
}

}  // namespace artesian
