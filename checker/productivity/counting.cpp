// Counting production (after Endrullis, Grabmayer and Hendriks; docs/proofs.md, "Counting").
//
// A term is k-good if every fair reduction gives it k units along each path that is that long. A
// demand says: f(t₁, ..., tₙ) is k-good if each tᵢ is dᵢ(k)-good. In a left-linear constructor
// system all demands hold if, for each function,
//   - the rules that look no deeper than dᵢ(1) cover all cases;
//   - for each of its rules, whichever fires, the right side is k-good by the demands of the calls
//     in it, asking no more of a variable than its argument has left;
// and no sequence of such calls is infinite. A call must go to a lower stratum, or not raise the
// rank. Those that may keep the rank must descend past constructors that are no unit, or else
// their data arguments must admit no infinite chain.
#include "checker/productivity/counting.hpp"

#include <map>

#include "checker/productivity/lazy.hpp"
#include "checker/productivity/periodic.hpp"
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "core/graph.hpp"
#include "semantics/properness.hpp"

namespace artesian {

Units::Units(const Specification& specification, const steps::Counting& step)
    : signature_(*specification.signature), light_(step.light), pure_(!step.counts_data) {
  require(step.counts_data || has_pure_data(specification),
          "data that looks into codata must be counted");
  for (const Term& pattern : light_) {
    require(signature_.declares(pattern) && signature_.is_constructed(pattern) &&
                is_linear(pattern) && is_well_sorted(signature_, pattern) &&
                !has_nested_pattern(signature_, pattern) &&
                !any_subterm(pattern, [&](const Term& t) { return signature_.is_call(t); }),
            "a light pattern is not one constructor over linear data patterns");
  }
}

std::size_t Units::least_above(const Term& term, std::size_t argument) const {
  const bool may_be_light = std::ranges::any_of(light_, [&](const Term& pattern) {
    return pattern.symbol() == term.symbol() && !clashes(signature_, pattern, term);
  });
  return may_be_light ? 0 : most_above(term, argument);
}

std::size_t Units::most_above(const Term& term, std::size_t argument) const {
  const bool codata = signature_.sorts[signature_[term.symbol()].argument_sorts[argument]].codata;
  const auto matches = [&](const Term& pattern) { return is_instance(term, pattern); };
  return codata && std::ranges::none_of(light_, matches) ? 1 : 0;
}

std::size_t Units::lookahead(const Term& pattern) const {
  if (pattern.is_variable() || !tracks(signature_[pattern.symbol()].sort)) return 0;
  std::size_t units = 1;
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    if (const std::size_t below = lookahead(pattern[i])) {
      units = std::max(units, most_above(pattern, i) + below);
    }
  }
  return units;
}

std::vector<Units::Origin> Units::origins(const Term& lhs) const {
  std::vector<Origin> result(lhs.variable_bound());
  const auto visit = [&](const auto& self, const Term& term, Origin origin) -> void {
    if (term.is_variable()) result[term.var()] = origin;
    for (std::size_t i = 0; i < term.arity(); ++i) {
      self(self, term[i], {origin.argument, origin.depth + most_above(term, i)});
    }
  };
  for (std::size_t i = 0; i < lhs.arity(); ++i) visit(visit, lhs[i], {i, 0});
  return result;
}

bool Units::descends(const Term& outer, const Term& inner) const {
  for (std::size_t i = 0; i < outer.arity(); ++i) {
    if (most_above(outer, i) == 0 && descends(outer[i], inner)) return true;
  }
  return outer == inner;
}

std::vector<std::vector<Rule>> recursive_groups(const std::vector<Rule>& calls) {
  Graph graph;
  for (const Rule& call : calls) {
    graph.resize(
        std::max<std::size_t>({graph.size(), call.lhs.symbol() + 1, call.rhs.symbol() + 1}));
    graph[call.lhs.symbol()].push_back(call.rhs.symbol());
  }
  const Indices component = component_numbers(graph);
  std::map<std::size_t, std::vector<Rule>> groups;
  for (const Rule& call : calls) {
    const std::size_t number = component[call.lhs.symbol()];
    if (number == component[call.rhs.symbol()]) groups[number].push_back(call);
  }
  std::vector<std::vector<Rule>> result;
  result.reserve(groups.size());
  for (auto& [number, group] : groups) result.push_back(std::move(group));
  return result;
}

namespace {

class CountingCheck {
 public:
  CountingCheck(const Specification& specification, const steps::Counting& step, const Stop& stop)
      : specification_(specification),
        signature_(*specification.signature),
        step_(step),
        units_(specification, step),
        stop_(stop) {}

  Subproblems run() {
    for (const steps::Demand& demand : step_.demands) record(demand);
    const Coverage coverage(specification_, stop_);
    for (const steps::Demand& demand : step_.demands) check_function(demand, coverage);
    for (const Term& start : specification_.starts) ask(start, periodic::infinite(), nullptr);
    for (Symbol f = 0; specification_.starts.empty() && f < signature_.size(); ++f) {
      if (!signature_[f].constructor && units_.tracks(signature_[f].sort)) demand_of(f);
    }
    for (const std::vector<Argument>& projection : step_.descents) descend(projection);
    Subproblems subproblems = data_chains();
    if (units_.is_pure()) subproblems.emplace_back(data_system(specification_));
    return subproblems;
  }

 private:
  /// The rule whose right side is being read.
  struct Caller {
    const Rule& rule;
    const steps::Demand& demand;
    std::vector<Units::Origin> origins;
  };

  void record(const steps::Demand& demand) {
    const Symbol f = demand.function;
    require(f < signature_.size() && !signature_[f].constructor &&
                units_.tracks(signature_[f].sort) && demands_.emplace(f, &demand).second,
            "a demand is not for a function, or is listed twice");
    require(demand.arguments.size() == signature_[f].arity() &&
                std::ranges::all_of(demand.arguments, periodic::is_well_formed) &&
                periodic::is_well_formed(demand.rank) && !periodic::is_infinite(demand.rank),
            "a demand or a rank is malformed");
  }

  const steps::Demand& demand_of(Symbol f) const {
    const auto found = demands_.find(f);
    if (found == demands_.end()) throw Rejection(signature_[f].name + " has no demand");
    return *found->second;
  }

  void check_function(const steps::Demand& demand, const Coverage& coverage) {
    Indices sure;
    for (std::size_t i : specification_.rules.of(demand.function)) {
      const Rule& rule = specification_.rules[i];
      bool within = true;
      for (std::size_t j = 0; j < rule.lhs.arity(); ++j) {
        within = within && periodic::at_most(periodic::constant(units_.lookahead(rule.lhs[j])),
                                             demand.arguments[j]);
      }
      if (within) sure.push_back(i);
      const Caller caller{rule, demand, units_.origins(rule.lhs)};
      ask(rule.rhs,
          signature_.is_codata(demand.function) ? periodic::plus(0) : periodic::constant(1),
          &caller);
    }
    if (const Term call = coverage.missing_case(demand.function, sure)) {
      throw Rejection("within its demand, " + describe_missing_case(specification_, call));
    }
  }

  /// Checks that the term is wanted(k)-good whenever the caller is asked for k units.
  void ask(const Term& term, const Periodic& wanted, const Caller* caller) {
    stop_.poll();
    if (periodic::is_zero(wanted)) return;
    if (term.is_variable()) {
      const Units::Origin origin = caller->origins[term.var()];
      require_of(signature_, caller->rule,
                 periodic::at_most(periodic::compose(periodic::plus(origin.depth), wanted),
                                   caller->demand.arguments[origin.argument]),
                 "needs more of an argument than the demand says");
      return;
    }
    const steps::Demand* callee = signature_.is_call(term) ? &demand_of(term.symbol()) : nullptr;
    if (callee != nullptr && caller != nullptr) check_call(*caller, term, *callee, wanted);
    for (std::size_t i = 0; i < term.arity(); ++i) {
      if (!units_.tracks_argument(term.symbol(), i)) continue;
      Periodic below = wanted;
      if (callee != nullptr) {
        below = periodic::compose(callee->arguments[i], wanted);
      } else if (units_.least_above(term, i) > 0) {
        below = periodic::compose(periodic::minus_one(), wanted);
      }
      // Data is good or it is not.
      const bool codata = signature_.sorts[signature_[term.symbol()].argument_sorts[i]].codata;
      ask(term[i], codata ? below : periodic::compose(periodic::constant(1), below), caller);
    }
  }

  void check_call(const Caller& caller, const Term& call, const steps::Demand& callee,
                  const Periodic& wanted) {
    if (callee.stratum < caller.demand.stratum) return;
    const Periodic rank = periodic::compose(callee.rank, wanted);
    require_of(
        signature_, caller.rule,
        callee.stratum == caller.demand.stratum && periodic::at_most(rank, caller.demand.rank),
        "makes a call of a higher stratum or rank");
    if (periodic::at_most(rank, caller.demand.rank, 1)) return;
    level_calls_.push_back({caller.rule.lhs, call, caller.rule.span, caller.rule.names});
  }

  void descend(const std::vector<Argument>& arguments) {
    std::unordered_map<Symbol, std::size_t> projection;
    for (const auto& [f, i] : arguments) {
      require(demands_.contains(f) && i < signature_[f].arity() && projection.emplace(f, i).second,
              "a projected argument does not exist, or a function has two");
      require(!units_.tracks_argument(f, i) ||
                  periodic::at_most(periodic::constant(1), demand_of(f).arguments[i]),
              "a projected argument is not demanded");
    }
    std::vector<Rule> kept;
    for (const std::vector<Rule>& group : recursive_groups(level_calls_)) {
      stop_.poll();
      for (const Rule& call : group) {
        const bool projected = projection.contains(call.lhs.symbol());
        require(projected == projection.contains(call.rhs.symbol()),
                "a cycle is projected in part");
        if (projected) {
          const Term& outer = call.lhs[projection.at(call.lhs.symbol())];
          const Term& inner = call.rhs[projection.at(call.rhs.symbol())];
          require_of(signature_, call, units_.descends(outer, inner), "does not descend");
          if (outer != inner) continue;
        }
        kept.push_back(call);
      }
    }
    level_calls_ = std::move(kept);
  }

  Subproblems data_chains() const {
    Signature signature = *specification_.signature;
    signature.sorts.clear();
    NameSupply supply(signature);
    std::unordered_map<Symbol, Symbol> marks;
    const auto data_part = [&](const Term& call) {
      std::vector<Term> data;
      for (std::size_t i = 0; i < call.arity(); ++i) {
        if (!units_.tracks_argument(call.symbol(), i)) data.push_back(call[i]);
      }
      const auto [mark, added] = marks.emplace(call.symbol(), signature.size());
      if (added) {
        signature.add(
            {supply.fresh(signature_[call.symbol()].name + "#"), std::vector(data.size(), true)});
      }
      return Term::apply(mark->second, data);
    };
    std::vector<Rule> pairs;
    for (const std::vector<Rule>& group : recursive_groups(level_calls_)) {
      for (const Rule& call : group) {
        require_of(signature_, call, units_.is_pure(), "may be called again and again");
        const Term lhs = data_part(call.lhs);
        pairs.push_back(call.derive(lhs, data_part(call.rhs)));
      }
    }
    return without_pairs(
        {share(std::move(signature)), without_repeats(pairs), data_system(specification_).rules},
        {});
  }

  const Specification& specification_;
  const Signature& signature_;
  const steps::Counting& step_;
  Units units_;
  const Stop& stop_;
  std::unordered_map<Symbol, const steps::Demand*> demands_;
  /// The calls that may keep the rank.
  std::vector<Rule> level_calls_;
};

}  // namespace

Subproblems steps::check(const Specification& specification, const Counting& step,
                         const Stop& stop) {
  require_no(find_non_constructor_rule(specification));
  return CountingCheck(specification, step, stop).run();
}

}  // namespace artesian
