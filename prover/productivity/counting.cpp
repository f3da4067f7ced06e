// Shows that a definition produces more than it consumes of itself. demands.cpp works out how much
// of each argument a function needs for k elements. The calls that then still need as much as their
// caller must get somewhere in another way: by reading past elements that do not count, or by data
// that runs out. Every constructor counts at first. If that fails, those that a rule may read
// without producing anything are tried as light ones, alone and in pairs.
#include "prover/productivity/counting.hpp"

#include "prover/productivity/demands.hpp"
#include "prover/productivity/summaries.hpp"
#include "prover/projection.hpp"

namespace artesian {
namespace {

std::vector<std::vector<Term>> light_candidates(const Specification& specification) {
  const Signature& signature = *specification.signature;
  std::vector<Term> patterns;
  for (const Rule& rule : specification.rules) {
    for_each_subterm(rule.lhs, [&](const Term& t) {
      if (!signature.is_constructed(t) || !signature.is_codata(t.symbol()) || t.arity() == 0)
        return;
      Variable next = t.variable_bound();
      const Term pattern = Renumbering()(map_arguments(t, [&](std::size_t, const Term& argument) {
        return !signature.is_constructed(argument) || signature.is_codata(argument.symbol())
                   ? Term::variable(next++)
                   : argument;
      }));
      const bool is_pattern = is_linear(pattern) && !has_function_in_pattern(signature, pattern);
      if (is_pattern && !signature.is_constructed(rule.rhs) && patterns.size() < 8 &&
          std::ranges::count(patterns, pattern) == 0) {
        patterns.push_back(pattern);
      }
    });
  }
  std::vector<std::vector<Term>> candidates{{}};
  for (const Term& pattern : patterns) candidates.push_back({pattern});
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) candidates.push_back({patterns[j], patterns[i]});
  }
  if (patterns.size() > 2) candidates.push_back(patterns);
  return candidates;
}

/// Fills in the descents, and returns the calls that are left to the data.
std::vector<Rule> add_descents(steps::Counting& step, const Units& units, std::vector<Rule> calls,
                               const Stop& stop) {
  std::unordered_map<Symbol, const steps::Demand*> demands;
  for (const steps::Demand& demand : step.demands) demands.emplace(demand.function, &demand);
  const auto is_demanded = [&](Symbol f, std::size_t i) {
    const Indices& values = demands.at(f)->arguments[i].values;
    return !units.tracks_argument(f, i) || values.empty() || values[0] > 0;
  };
  const auto order = [&](const Rule& call, std::size_t i, std::size_t j) {
    if (!is_demanded(call.lhs.symbol(), i) || !is_demanded(call.rhs.symbol(), j) ||
        !units.descends(call.lhs[i], call.rhs[j])) {
      return Comparison::none;
    }
    return call.lhs[i] == call.rhs[j] ? Comparison::weak : Comparison::strict;
  };
  for (;;) {
    std::vector<Argument> round;
    std::vector<Rule> left;
    for (std::vector<Rule>& group : recursive_groups(calls)) {
      if (const auto projection = find_projection(group, order, stop)) {
        round.insert(round.end(), projection->arguments.begin(), projection->arguments.end());
        group = pick(group, complement(projection->strict, group.size()));
      }
      left.insert(left.end(), group.begin(), group.end());
    }
    if (round.empty()) return left;
    step.descents.push_back(std::move(round));
    calls = std::move(left);
  }
}

/// Whether some cycle of these calls does not look at its data at all.
bool ignores_data(const Signature& signature, std::vector<Rule> calls) {
  std::erase_if(calls, [&](const Rule& call) {
    return call.guard || std::ranges::any_of(call.lhs.args(), [&](const Term& pattern) {
             return !pattern.is_variable() && !signature.is_codata(pattern.symbol());
           });
  });
  return !recursive_groups(calls).empty();
}

/// Tries less and less knowledge, since each part of it has a budget.
bool add_measuring(const Specification& specification, steps::Counting& step,
                   const std::vector<Rule>& calls, Attempt& attempt) {
  if (calls.empty() && attempt.accepts(specification, step)) return true;
  const bool has_starts = !specification.starts.empty();
  for (const steps::Measuring& measuring :
       {steps::Measuring{has_starts, summaries_for(specification, calls, attempt.stop)},
        steps::Measuring()}) {
    step.measuring = measuring;
    if (attempt.accepts(specification, step)) return true;
  }
  return false;
}

}  // namespace

Found<steps::Counting> find_counting(const Specification& specification, Attempt& attempt,
                                     DataIs data) {
  const bool counts_data = data != DataIs::terminating;
  if (!counts_data && !has_pure_data(specification)) return {};
  const Coverage coverage(specification, counts_data ? Coverage::values : Coverage::normal_forms,
                          attempt.stop);
  const bool is_large = specification.rules.size() > 400;
  attempt.gave_up = attempt.effort == 1 && !is_large;
  Found<steps::Counting> found;
  for (std::vector<Term>& light : light_candidates(specification)) {
    steps::Counting step{std::move(light), {}, {}, counts_data};
    const Units units(specification, step);
    auto result =
        DemandSearch{specification,           units, coverage, attempt.stop, 40 * attempt.effort,
                     data == DataIs::measured}
            .run();
    if (!result) break;
    step.demands = std::move(result->demands);
    const std::vector<Rule> left =
        add_descents(step, units, std::move(result->level_calls), attempt.stop);
    if ((left.empty() || found.empty()) && !ignores_data(*specification.signature, left) &&
        (data == DataIs::measured ? add_measuring(specification, step, left, attempt)
                                  : attempt.accepts(specification, step))) {
      attempt.gave_up = false;
      if (left.empty()) return {step};
      found.emplace_back(step);
    }
    if (is_large) break;
  }
  return found;
}

}  // namespace artesian
