// Counting production (after Endrullis, Grabmayer and Hendriks; docs/proofs.md, "Counting").
//
// A term is k-good if every fair reduction gives it k units along each path that is that long. A
// demand says: f(t₁, ..., tₙ) is k-good if each tᵢ is dᵢ(k)-good. All demands hold if, for each
// function that has one,
//   - its rules are countable, and those that look no deeper than dᵢ(1) cover all cases;
//   - for each of its rules, whichever fires, the right side is k-good by the demands of the calls
//     in it, asking no more of a variable than its argument has left;
// and no sequence of such calls is infinite. A call must go to a lower stratum, or not raise the
// rank. Those that may keep the rank must descend past constructors that are no unit, or else
// their data arguments must admit no infinite chain. Where the data is measured, a missing case or
// a division by zero may be left to that problem too, which must show that it does not arise.
#include "checker/productivity/measured_calls.hpp"
#include "checker/productivity/units.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"

namespace artesian {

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
    const Coverage coverage(specification_,
                            units_.is_pure() ? Coverage::normal_forms : Coverage::values, stop_);
    for (const steps::Demand& demand : step_.demands) check_function(demand, coverage);
    for (const Term& start : specification_.starts) ask(start, periodic::infinite(), nullptr);
    for (Symbol f = 0; specification_.starts.empty() && f < signature_.size(); ++f) {
      if (is_defined(signature_, f) && units_.tracks(signature_[f].sort)) demand_of(f);
    }
    for (const std::vector<Argument>& projection : step_.descents) descend(projection);
    if (step_.measuring) return runs_on_measures(*step_.measuring);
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
    require(f < signature_.size() && is_defined(signature_, f) &&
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
      if (!units_.is_countable(rule)) throw Rejection(describe_odd_rule(signature_, rule));
      bool within = true;
      for (std::size_t j = 0; j < rule.lhs.arity(); ++j) {
        const bool is_met = periodic::at_most(
            periodic::constant(units_.lookahead(rule, rule.lhs[j])), demand.arguments[j]);
        require_of(signature_, rule, is_met || !signature_.is_call(rule.lhs[j]),
                   "has a function as the pattern of an argument that is not demanded");
        within = within && is_met;
      }
      if (within) sure.push_back(i);
      const Caller caller{rule, demand, units_.origins(rule.lhs)};
      ask(rule.rhs,
          signature_.is_codata(demand.function) ? periodic::plus(0) : periodic::constant(1),
          &caller);
    }
    if (step_.measuring) {
      std::ranges::move(coverage.gaps(demand.function, sure), std::back_inserter(left_.gaps));
    } else if (const Term call = coverage.missing_case(demand.function, sure)) {
      throw Rejection("within its demand, " + describe_missing_case(specification_, call));
    }
  }

  /// Checks that the term is wanted(k)-good whenever the caller is asked for k units.
  void ask(const Term& term, const Periodic& wanted, const Caller* caller) {
    stop_.poll();
    if (periodic::is_zero(wanted)) return;
    if (term.is_variable()) return check_supply(*caller, term.var(), wanted);
    const steps::Demand* callee =
        is_defined(signature_, term.symbol()) ? &demand_of(term.symbol()) : nullptr;
    if (callee != nullptr && caller != nullptr) check_call(*caller, term, *callee, wanted);
    if (callee != nullptr && step_.measuring) left_.calls.push_back(part_of(caller, term));
    if (signature_.integers &&
        may_divide_by_zero(caller != nullptr ? caller->rule : Rule{term, term}, term, stop_)) {
      require(step_.measuring.has_value(), "a divisor may be zero");
      left_.divisors.push_back(part_of(caller, term[1]));
    }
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

  static Rule part_of(const Caller* caller, const Term& part) {
    Rule rule = caller != nullptr ? caller->rule : Rule();
    rule.rhs = part;
    return rule;
  }

  /// A guarded variable is a literal by the time that the rule fires.
  void check_supply(const Caller& caller, Variable x, const Periodic& wanted) const {
    if (caller.rule.is_guarded(x)) return;
    const auto& [argument, depth, through] = caller.origins[x];
    Periodic supply = caller.demand.arguments[argument];
    if (through)
      supply = periodic::compose(demand_of(through->symbol).arguments[through->index], supply);
    require_of(signature_, caller.rule,
               periodic::at_most(periodic::compose(periodic::plus(depth), wanted), supply),
               "needs more of an argument than the demand says");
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
    level_calls_.push_back(part_of(&caller, call));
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

  Subproblems runs_on_measures(const steps::Measuring& measuring) {
    for (const std::vector<Rule>& group : recursive_groups(level_calls_)) {
      left_.level_calls.insert(left_.level_calls.end(), group.begin(), group.end());
    }
    if (left_.is_empty()) return {};
    return {measured_calls(specification_, step_.demands, measuring, left_, stop_)};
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
  LeftOver left_;
};

}  // namespace

Subproblems steps::check(const Specification& specification, const Counting& step,
                         const Stop& stop) {
  return CountingCheck(specification, step, stop).run();
}

}  // namespace artesian
