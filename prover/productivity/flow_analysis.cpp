// A missing case or a bad rule is harmless if the start terms never come to it, as with tail(nil)
// on an endless list. This search asks the checker's flow analysis which calls may arise, and gives
// a harmless right side to each rule that never fires and each missing case that never arises.
#include "checker/productivity/flow.hpp"
#include "prover/attempt.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_missing_cases = 500;

class Completion {
 public:
  Completion(const Specification& specification, Flow::Callers callers, const Stop& stop)
      : specification_(specification),
        signature_(*specification.signature),
        stop_(stop),
        flow_(specification, callers, stop),
        harmless_(signature_.sorts.size()) {
    find_finite_terms();
    for (Symbol f = 0; f < signature_.size(); ++f) {
      const Term call = Term::generic(f, signature_[f].arity());
      if (is_defined(signature_, f) && flow_.may_arise({call, call})) called_.push_back(f);
    }
  }

  Found<steps::FlowAnalysis> run() {
    for (Symbol f : called_) {
      for (std::size_t i : specification_.rules.of(f)) {
        const Rule& rule = specification_.rules[i];
        const bool is_constant = signature_.is_constructed(rule.rhs) && rule.rhs.arity() == 0;
        if (is_constant || rule.rhs == harmless_[signature_[f].sort] || is_made_up(rule) ||
            flow_.may_arise(rule))
          continue;
        step_.dropped.push_back(i);
        if (is_plain(signature_, rule)) add_rule_for(rule);
      }
    }
    for (std::size_t round = 0; round < most_missing_cases && add_missing_cases();) ++round;
    if (step_.added.empty() && step_.dropped.empty()) return {};
    return {std::move(step_)};
  }

 private:
  /// An earlier step of this kind has given it its right side.
  static bool is_made_up(const Rule& rule) {
    return rule.span.line == 0 && rule.rhs.is_ground() && rule.rhs.arity() == 0;
  }

  void find_finite_terms() {
    if (signature_.integers) harmless_[integer_sort] = Term::integer(0);
    for (bool changed = true; std::exchange(changed, false);) {
      stop_.poll();
      for (Symbol f = 0; f < signature_.size(); ++f) {
        if (!signature_[f].constructor || harmless_[signature_[f].sort]) continue;
        const std::vector<Term> arguments = pick(harmless_, signature_[f].argument_sorts);
        if (std::ranges::any_of(arguments, [](const Term& t) { return !t; })) continue;
        harmless_[signature_[f].sort] = Term::apply(f, arguments);
        changed = true;
      }
    }
  }

  /// A finite constructor term if the sort has one, or else a new constant with a guarded rule.
  Term harmless(Sort sort, std::size_t depth = 0) {
    if (harmless_[sort]) return harmless_[sort];
    if (depth > limits::term_depth) throw LimitExceeded("the sorts are nested too deeply");
    harmless_[sort] = Term::apply(signature_.add({"", {}, {}, sort}));
    step_.constants.push_back(sort);
    for (Symbol f = 0; f < specification_.signature->size(); ++f) {
      const SymbolInfo& info = (*specification_.signature)[f];
      if (!info.constructor || info.sort != sort) continue;
      std::vector<Term> arguments;
      for (Sort below : info.argument_sorts) arguments.push_back(harmless(below, depth + 1));
      step_.added.push_back({harmless_[sort], Term::apply(f, arguments)});
      break;
    }
    return harmless_[sort];
  }

  void add_rule_for(const Rule& calls) {
    Term right = harmless(signature_[calls.lhs.symbol()].sort);
    step_.added.push_back({.lhs = calls.lhs, .rhs = std::move(right), .guard = calls.guard});
  }

  /// One more case for each function. A stuck data call goes away once its own function is whole.
  bool add_missing_cases() {
    std::vector<Rule> rules = specification_.rules.all();
    rules.insert(rules.end(), step_.added.begin(), step_.added.end());
    const Specification so_far{share(signature_), RuleSet(std::move(rules))};
    const Coverage coverage(so_far, widest_data(so_far), stop_);
    const std::size_t before = step_.added.size();
    for (Symbol f : called_) {
      const std::optional<Rule> gap = coverage.first_gap(f, so_far.rules.of(f));
      if (gap && is_plain(signature_, *gap) && !flow_.may_arise(*gap)) add_rule_for(*gap);
    }
    return step_.added.size() > before;
  }

  const Specification& specification_;
  Signature signature_;
  const Stop& stop_;
  Flow flow_;
  std::vector<Term> harmless_;
  std::vector<Symbol> called_;
  steps::FlowAnalysis step_;
};

}  // namespace

Found<steps::FlowAnalysis> find_flow_analysis(const Specification& specification, Attempt& attempt,
                                              Flow::Callers callers) {
  if (specification.starts.empty()) return {};
  return Completion(specification, callers, attempt.stop).run();
}

}  // namespace artesian
