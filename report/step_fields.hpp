// The names under which the parts of each witness stand in a certificate. They are part of the
// format: renaming a member here needs a new version and a migration.
#pragma once

#include "core/proof.hpp"

namespace artesian {

template <class T>
struct Fields;

// NOLINTBEGIN(bugprone-macro-parentheses)
#define ARTESIAN_FIELD(member) visit(#member, value.member)
#define ARTESIAN_FIELDS(Type, ...)                                                       \
  template <>                                                                            \
  struct Fields<Type> {                                                                  \
    static void each([[maybe_unused]] auto& value, [[maybe_unused]] const auto& visit) { \
      __VA_ARGS__;                                                                       \
    }                                                                                    \
  }
// NOLINTEND(bugprone-macro-parentheses)
#define F ARTESIAN_FIELD

ARTESIAN_FIELDS(Rule, F(lhs), F(rhs));
ARTESIAN_FIELDS(RewriteStep, F(position), F(rule), F(extras));
ARTESIAN_FIELDS(Reduction, F(start), F(steps));
ARTESIAN_FIELDS(Monomial, F(coefficient), F(factors));
ARTESIAN_FIELDS(SymbolMeaning, F(symbol), F(components));
ARTESIAN_FIELDS(Interpretation, F(dimension), F(arctic), F(meanings));
ARTESIAN_FIELDS(PathSymbol, F(symbol), F(precedence), F(status), F(collapse));
ARTESIAN_FIELDS(PathOrder, F(weights), F(symbols));
ARTESIAN_FIELDS(GuardedMeaning, F(symbol), F(if_infinite), F(if_finite), F(summands), F(constant));
ARTESIAN_FIELDS(GuardedInterpretation, F(meanings));
ARTESIAN_FIELDS(Argument, F(symbol), F(index));
ARTESIAN_FIELDS(Periodic, F(values), F(period), F(increment));
ARTESIAN_FIELDS(steps::PairPosition, F(pair), F(position));
ARTESIAN_FIELDS(steps::Demand, F(function), F(arguments), F(stratum), F(rank));
ARTESIAN_FIELDS(steps::Residual, F(forced), F(folded));
ARTESIAN_FIELDS(steps::Definition, F(term), F(forced), F(focus), F(branches));
ARTESIAN_FIELDS(steps::Transition, F(constructor), F(arguments), F(result));

ARTESIAN_FIELDS(steps::NoRules, );
ARTESIAN_FIELDS(steps::RuleRemoval, F(order), F(removed));
ARTESIAN_FIELDS(steps::DependencyPairs, F(pairs));
ARTESIAN_FIELDS(steps::Uncurrying, F(application));
ARTESIAN_FIELDS(steps::Loop, F(reduction), F(hole));
ARTESIAN_FIELDS(steps::AnyStrategy, );
ARTESIAN_FIELDS(steps::RedexLabelling, F(labels));
ARTESIAN_FIELDS(steps::DependencyGraph, F(components));
ARTESIAN_FIELDS(steps::SubtermCriterion, F(projection), F(removed));
ARTESIAN_FIELDS(steps::SizeChange, );
ARTESIAN_FIELDS(steps::ReductionPair, F(order), F(usable), F(removed));
ARTESIAN_FIELDS(steps::PathOrderPair, F(order), F(usable), F(removed));
ARTESIAN_FIELDS(steps::GuardedPair, F(order), F(removed));
ARTESIAN_FIELDS(steps::MonotonePair, F(order), F(usable), F(removed), F(removed_rules));
ARTESIAN_FIELDS(steps::InnermostSwitch, );
ARTESIAN_FIELDS(steps::UsableRules, F(usable));
ARTESIAN_FIELDS(steps::PairRefinement, F(kind), F(targets), F(replacements));
ARTESIAN_FIELDS(steps::TerminatingArguments, F(arguments), F(activate));
ARTESIAN_FIELDS(steps::Flattening, F(patterns));
ARTESIAN_FIELDS(steps::Guardedness, );
ARTESIAN_FIELDS(steps::ContextSensitive, F(replacement_map));
ARTESIAN_FIELDS(steps::Reachability, F(parts));
ARTESIAN_FIELDS(steps::FlowAnalysis, F(dropped), F(constants), F(added));
ARTESIAN_FIELDS(steps::FairRedexes, F(order));
ARTESIAN_FIELDS(steps::Counting, F(light), F(demands), F(descents), F(counts_data));
ARTESIAN_FIELDS(steps::Specialization, F(definitions), F(right_sides), F(starts));
ARTESIAN_FIELDS(steps::DataAbstraction, F(transitions));
ARTESIAN_FIELDS(steps::Stall, F(approach), F(place), F(cycle), F(invariants));
ARTESIAN_FIELDS(steps::Choice, F(kept));
ARTESIAN_FIELDS(steps::InevitableStall, F(start), F(barren));
ARTESIAN_FIELDS(steps::LoopGroups, F(cuts));
ARTESIAN_FIELDS(steps::Oscillation, F(high), F(changes));

#undef F
#undef ARTESIAN_FIELDS
#undef ARTESIAN_FIELD

/// The words for the values of an enumeration, in their order.
inline std::vector<std::string_view> words_for(steps::Labels /*value*/) {
  return {"minimal", "maximal", "dynamic"};
}
inline std::vector<std::string_view> words_for(steps::Refinement /*value*/) {
  return {"instantiation", "forward-instantiation", "narrowing", "rewriting", "composition"};
}

}  // namespace artesian
