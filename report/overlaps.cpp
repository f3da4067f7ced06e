#include "report/overlaps.hpp"

#include "checker/productivity/lazy.hpp"

namespace artesian {

void Overlaps::look_at(const std::vector<RewriteStep>& steps, const std::vector<Term>& terms) {
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (steps[i].rule >= specification_.rules.size()) continue;
    for (const Candidate& other :
         candidates_for(specification_, subterm_at(terms[i], steps[i].position))) {
      if (other.rule < steps[i].rule) rivals_.insert({other.rule, steps[i].rule});
    }
  }
}

void Overlaps::add_avoided(std::size_t rule) {
  const RuleSet& rules = specification_.rules;
  for (std::size_t other : rules.of(rules[rule].lhs.symbol())) {
    if (other > rule && compatible(rules[rule].lhs, rules[other].lhs))
      rivals_.insert({rule, other});
  }
}

void Overlaps::tell(const Telling& out) const {
  if (rivals_.empty()) return;
  out.say(
      "These rules overlap, and rules have no priority: a later one may fire even where an "
      "earlier one fits, or would fit after more evaluation.",
      Writer(*specification_.signature)
          .entries(pick(specification_.rules.all(), {rivals_.begin(), rivals_.end()})));
}

std::vector<Entry> reduction_entries(const Specification& specification,
                                     const std::vector<RewriteStep>& steps,
                                     const std::vector<Term>& terms) {
  const RuleSet& rules = specification.rules;
  const Writer writer(*specification.signature);
  const auto describe_step = [&](std::size_t i) {
    const RewriteStep& step = steps[i];
    if (!step.extras.empty() && step.extras[0].is_integer())
      return "choosing " + writer.text(step.extras[0]) + " for any";
    if (step.rule >= rules.size()) return std::string("by the invariant");
    const Term& redex = subterm_at(terms[i], step.position);
    const auto matching = std::ranges::count_if(rules.of(redex.symbol()), [&](std::size_t k) {
      return static_cast<bool>(rewrite(rules, redex, {{}, k}));
    });
    return (matching > 1 ? "choosing " : "by ") + writer.entry(rules[step.rule]).text();
  };
  return writer.reduction(terms, steps, describe_step, rules);
}

}  // namespace artesian
