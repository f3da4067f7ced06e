#include "checker/productivity/measured_calls.hpp"

#include "checker/productivity/summaries.hpp"
#include "core/integers.hpp"

namespace artesian {
namespace {

class CallMeasurer {
 public:
  CallMeasurer(const Specification& specification, const std::vector<steps::Demand>& demands,
               const steps::Measuring& measuring, const Stop& stop)
      : specification_(specification),
        signature_(*specification.signature),
        measures_(signature_),
        choices_(specification, stop),
        summaries_(
            require_summaries(specification, measures_, choices_, measuring.summaries, stop)),
        measured_(signature_.size()) {
    if (measuring.uses_flow && !specification.starts.empty())
      flow_.emplace(specification, Flow::apart, stop);
    for (const steps::Demand& demand : demands) {
      for (std::size_t i = 0; i < demand.arguments.size(); ++i) {
        const bool is_data =
            !signature_.sorts[signature_[demand.function].argument_sorts[i]].codata;
        if (is_data && periodic::at_most(periodic::constant(1), demand.arguments[i]))
          measured_[demand.function].push_back(i);
      }
    }
  }

  IntegerProblem run(const LeftOver& left) {
    std::vector<Rule> calls;
    for (const Rule& call : left.level_calls) add(call, Kind::call, calls);
    for (const Rule& gap : left.gaps) add(gap, Kind::gap, calls);
    for (const Rule& divisor : left.divisors) add(divisor, Kind::divisor, calls);
    std::optional<std::vector<Rule>> approaches;
    if (!specification_.starts.empty()) approaches = approaches_to(left);
    return {share(std::move(states_)), std::move(calls), std::move(approaches)};
  }

 private:
  enum class Kind { call, gap, divisor };

  /// A run may start in a state without measures, so the way there does not matter.
  std::vector<Rule> approaches_to(const LeftOver& left) {
    Graph callers(signature_.size());
    for (const Rule& call : left.calls) {
      if (call.lhs && !measured_[call.rhs.symbol()].empty())
        callers[call.rhs.symbol()].push_back(call.lhs.symbol());
    }
    Indices targets;
    for (const auto& [function, state] : numbers_) {
      if (function < signature_.size()) targets.push_back(function);
    }
    const Indices relevant = reachable_from(callers, targets);
    std::vector<Rule> approaches;
    for (const Rule& call : left.calls) {
      if (!measured_[call.rhs.symbol()].empty() &&
          std::ranges::binary_search(relevant, call.rhs.symbol())) {
        add(call, Kind::call, approaches);
      }
    }
    return without_repeats(approaches);
  }

  Term state_of(const Term& call, RuleMeasurer& measurer) {
    std::vector<Term> values;
    for (std::size_t i : call ? measured_[call.symbol()] : Indices()) {
      measurer.append(call[i], signature_[call.symbol()].argument_sorts[i], values);
    }
    const auto [entry, added] =
        numbers_.emplace(call ? call.symbol() : signature_.size(), states_.size());
    if (added) {
      states_.add({call ? signature_[call.symbol()].name : "start",
                   std::vector(values.size(), true), std::vector(values.size(), integer_sort),
                   integer_sort});
    }
    return Term::apply(entry->second, values);
  }

  void add(const Rule& given, Kind kind, std::vector<Rule>& out) {
    RuleMeasurer::Knowledge knowledge{
        [&](const Term& term) { return choices_.is_fixed(given, term); },
        [&](Symbol f) {
          return summaries_.contains(f) && measured_[f].size() == signature_[f].arity();
        },
        flow_ ? &*flow_ : nullptr};
    if (flow_ && given.lhs) {
      auto numbers = flow_->numbers_in(given);
      if (!numbers) return;
      knowledge.numbers = std::move(*numbers);
    }
    RuleMeasurer measurer(measures_, given, std::move(knowledge));
    const Term before = state_of(given.lhs, measurer);
    const Term after = kind == Kind::call ? state_of(given.rhs, measurer) : before;
    Term guard = kind == Kind::divisor
                     ? make(Builtin::equal, measurer.value_of(given.rhs), Term::integer(0))
                     : Term();
    TermSet seen;
    const Term generic = map_arguments(before, [&](std::size_t, const Term& value) {
      if (value.is_variable() && seen.insert(value).second) return value;
      Term variable = measurer.new_variable();
      guard = conjunction(guard, make(Builtin::equal, variable, value));
      return variable;
    });
    guard = with_summaries(conjunction(guard, measurer.facts), measurer.applications, summaries_);
    const Rule named{generic, after, given.span,
                     std::make_shared<const std::vector<std::string>>(measurer.names)};
    out.push_back(named.derive(generic, after, guard));
  }

  const Specification& specification_;
  const Signature& signature_;
  Measures measures_;
  Choices choices_;
  Summaries summaries_;
  std::optional<Flow> flow_;
  /// For each function, the data arguments that have a value whenever it is asked for anything.
  std::vector<Indices> measured_;
  Signature states_ = integer_signature();
  /// Of the states, by function. The start comes after the functions.
  std::map<Symbol, Symbol> numbers_;
};

}  // namespace

IntegerProblem measured_calls(const Specification& specification,
                              const std::vector<steps::Demand>& demands,
                              const steps::Measuring& measuring, const LeftOver& left,
                              const Stop& stop) {
  return CallMeasurer(specification, demands, measuring, stop).run(left);
}

}  // namespace artesian
