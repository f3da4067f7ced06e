// One function for each kind of step. It throws Rejection, or returns the subproblems; for a
// refutation it returns nothing.
#pragma once

#include "checker/checker.hpp"

namespace artesian {

using Subproblems = std::vector<Question>;

Subproblems check(const System&, const steps::NoRules&, const Stop&);
Subproblems check(const System&, const steps::RuleRemoval&, const Stop&);
Subproblems check(const System&, const steps::DependencyPairs&, const Stop&);
Subproblems check(const System&, const steps::Uncurrying&, const Stop&);
Subproblems check(const System&, const steps::AnyStrategy&, const Stop&);
Subproblems check(const System&, const steps::RedexLabelling&, const Stop&);
void check(const System&, const steps::Loop&, const Stop&);

Subproblems check(const PairProblem&, const steps::DependencyGraph&, const Stop&);
Subproblems check(const PairProblem&, const steps::SubtermCriterion&, const Stop&);
Subproblems check(const PairProblem&, const steps::SizeChange&, const Stop&);
Subproblems check(const PairProblem&, const steps::ReductionPair&, const Stop&);
Subproblems check(const PairProblem&, const steps::PathOrderPair&, const Stop&);
Subproblems check(const PairProblem&, const steps::GuardedPair&, const Stop&);
Subproblems check(const PairProblem&, const steps::MonotonePair&, const Stop&);
Subproblems check(const PairProblem&, const steps::InnermostSwitch&, const Stop&);
Subproblems check(const PairProblem&, const steps::UsableRules&, const Stop&);
Subproblems check(const PairProblem&, const steps::PairRefinement&, const Stop&);
Subproblems check(const PairProblem&, const steps::TerminatingArguments&, const Stop&);
Subproblems check(const PairProblem&, const steps::Flattening&, const Stop&);

Subproblems check(const Specification&, const steps::Guardedness&, const Stop&);
Subproblems check(const Specification&, const steps::ContextSensitive&, const Stop&);
Subproblems check(const Specification&, const steps::Reachability&, const Stop&);
Subproblems check(const Specification&, const steps::FlowAnalysis&, const Stop&);
Subproblems check(const Specification&, const steps::FairRedexes&, const Stop&);
Subproblems check(const Specification&, const steps::Counting&, const Stop&);
Subproblems check(const Specification&, const steps::Specialization&, const Stop&);
Subproblems check(const Specification&, const steps::DataAbstraction&, const Stop&);
Subproblems check(const Specification&, const steps::Choice&, const Stop&);
void check(const Specification&, const steps::Stall&, const Stop&);
void check(const Specification&, const steps::InevitableStall&, const Stop&);

Subproblems check(const Circuit&, const steps::LoopGroups&, const Stop&);
void check(const Circuit&, const steps::Oscillation&, const Stop&);

inline void require(bool condition, const char* otherwise) {
  if (!condition) throw Rejection(otherwise);
}
/// Rejects with the flaw, if there is one.
inline void require_no(const std::optional<std::string>& flaw) {
  if (flaw) throw Rejection(*flaw);
}
/// Rejects with "`rule` `otherwise`" unless the condition holds.
void require_of(const Signature& signature, const Rule& rule, bool condition,
                const char* otherwise);
/// The indices are distinct and below `count`.
void require_indices(const Indices& indices, std::size_t count, const char* what);
/// The two lists hold the same pairs.
void require_same_pairs(const Signature& signature, const std::vector<Rule>& listed,
                        const std::vector<Rule>& derived);

/// The problem without the pairs at these indices; no subproblem if no pair is left.
Subproblems without_pairs(const PairProblem& problem, const Indices& removed);

}  // namespace artesian
