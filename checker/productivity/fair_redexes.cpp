// Redexes that fairness must contract (docs/proofs.md, "Fair redexes"). Let data be pure and
// terminate, the codata rules be left-linear and not collapsing, and no reduction have infinitely
// many root steps. Then each reduction has a limit, and that of a fair one is a normal form. A
// function cannot stand in it if its rules cover all arguments that can; this is shown for the
// codata functions one after the other, with the later ones still counted as possible arguments.
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "checker/termination/dependency_pairs.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Subproblems steps::check(const Specification& specification, const FairRedexes& step,
                         const Stop& stop) {
  const Signature& signature = *specification.signature;
  require(has_pure_data(specification), "a data function looks into codata");
  require_no(find_nonlinear_rule(specification));
  Coverage coverage(specification, Coverage::normal_forms, stop);
  std::unordered_set<Symbol> possible;
  for (Symbol f = 0; f < signature.size(); ++f) {
    if (signature[f].constructor || !signature.is_codata(f)) continue;
    coverage.admit(f);
    possible.insert(f);
  }
  for (Symbol f : step.order) {
    require(possible.erase(f) == 1, "a symbol is no codata function, or is listed twice");
    if (const Term call = coverage.missing_case(f)) {
      throw Rejection(describe_missing_case(specification, call));
    }
    coverage.exclude(f);
  }
  require(possible.empty(), "a codata function is not listed");

  MarkedSignature marked(signature, specification.rules);
  std::vector<Rule> root_steps;
  for (const Rule& rule : specification.rules) {
    if (!specification.is_codata_rule(rule)) continue;
    require_of(signature, rule, !rule.rhs.is_variable(), "is collapsing");
    if (!specification.rules.defines(rule.rhs)) continue;
    root_steps.push_back(rule.derive(marked.mark(rule.lhs), marked.mark(rule.rhs)));
  }
  Subproblems subproblems = without_pairs(
      {share(std::move(marked.signature)), root_steps, specification.rules, false}, {});
  subproblems.emplace_back(data_system(specification));
  return subproblems;
}

}  // namespace artesian
