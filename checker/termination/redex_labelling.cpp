// From outermost to context-sensitive rewriting (Endrullis and Hendriks, LMCS 2010). Label each
// symbol of a term by what an algebra of redexes says about its arguments, and freeze the
// arguments of the symbols that it knows to be redexes. An outermost step is then at an active
// position, but it may change the labels above it.
//
// Context extension puts each rule into all contexts that are no redex, until both sides have the
// same value or the top is reached. Labels are minimal (redex or not) or maximal (the values of
// the arguments). Dynamic labelling instead sends the change of value upwards, one symbol a step.
//
// Either way each outermost step, on any term, is matched by at least one μ-step
// (docs/proofs.md, "Redex labelling"). A rule that is not left-linear freezes nothing, which only
// adds steps.
#include <set>

#include "checker/require.hpp"
#include "checker/termination/redex_algebra.hpp"
#include "checker/termination/steps.hpp"
#include "core/budgets.hpp"

namespace artesian {
namespace {

class Labeller {
 public:
  Labeller(const System& system, steps::Labels labels, const Stop& stop)
      : system_(system),
        original_(*system.signature),
        labels_(labels),
        algebra_(system, stop),
        stop_(stop) {}

  System run() {
    top_ = signature_.add({supply_.fresh("top"), {true}});
    for (const Rule& rule : system_.rules) {
      for_each_tuple(Indices(rule.variable_bound(), algebra_.size()), [&](const Indices& values) {
        const Labelled lhs = label(rule.lhs, values);
        const Labelled rhs = label(rule.rhs, values);
        if (labels_ == steps::Labels::dynamic) return add(rule, lhs.term, announce(lhs.value, rhs));
        extend(rule, lhs, rhs, rule.variable_bound(), 0);
      });
    }
    for (std::size_t done = 0; done < changes_.size();) pass_up(changes_[done++]);
    return {share(std::move(signature_)), RuleSet(std::move(rules_))};
  }

 private:
  struct Labelled {
    Term term;
    std::size_t value;
    bool is_redex = false;
  };
  using Change = std::pair<std::size_t, std::size_t>;

  Labelled apply(Symbol symbol, const std::vector<Labelled>& arguments) {
    stop_.poll();
    work_.burn();
    Indices values;
    std::vector<Term> terms;
    for (const Labelled& argument : arguments) {
      values.push_back(argument.value);
      terms.push_back(argument.term);
    }
    const RedexAlgebra::Entry entry = algebra_(symbol, values);
    if (labels_ == steps::Labels::minimal) values.clear();
    const auto [known, added] =
        symbols_.emplace(std::tuple(symbol, entry.is_redex, values), signature_.size());
    if (added) {
      std::string name = original_[symbol].name;
      for (std::size_t value : values) name += "_" + std::to_string(value);
      signature_.add({supply_.fresh(entry.is_redex ? name + "*" : name),
                      std::vector<bool>(terms.size(), !entry.is_redex)});
    }
    return {Term::apply(known->second, terms), entry.value, entry.is_redex};
  }

  Labelled label(const Term& term, const Indices& values) {
    if (term.is_variable()) return {term, values[term.var()]};
    std::vector<Labelled> arguments;
    for (const Term& argument : term.args()) arguments.push_back(label(argument, values));
    return apply(term.symbol(), arguments);
  }

  void add(const Rule& origin, const Term& lhs, const Term& rhs) {
    Rule rule = origin.derive(lhs, rhs);
    if (!seen_.insert(rule).second) return;
    count_.burn();
    rules_.push_back(std::move(rule));
  }

  /// Calls `visit(C[lhs], C[rhs], next variable)` for each context C of depth 1 that is no redex
  /// around the left side.
  template <class Visit>
  void for_each_context(const Labelled& lhs, const Labelled& rhs, Variable next, Visit&& visit) {
    for (Symbol f = 0; f < original_.size(); ++f) {
      const auto arity = static_cast<Variable>(original_[f].arity());
      for (std::size_t hole = 0; hole < arity; ++hole) {
        Indices sizes(arity, algebra_.size());
        sizes[hole] = 1;
        for_each_tuple(sizes, [&](const Indices& values) {
          std::vector<Labelled> arguments;
          for (Variable i = 0; i < arity; ++i)
            arguments.push_back({Term::variable(next + i), values[i]});
          arguments[hole] = lhs;
          const Labelled outer = apply(f, arguments);
          if (outer.is_redex) return;
          arguments[hole] = rhs;
          visit(outer, apply(f, arguments), next + arity);
        });
      }
    }
  }

  void extend(const Rule& origin, const Labelled& lhs, const Labelled& rhs, Variable next,
              std::size_t depth) {
    if (lhs.value == rhs.value) return add(origin, lhs.term, rhs.term);
    if (depth > budgets::labelled_context_depth) throw LimitExceeded("the contexts grow too deep");
    add(origin, Term::apply(top_, {lhs.term}), Term::apply(top_, {rhs.term}));
    for_each_context(lhs, rhs, next, [&](const Labelled& l, const Labelled& r, Variable after) {
      extend(origin, l, r, after, depth + 1);
    });
  }

  /// The term, under a frozen note to its parent if its value is no longer `before`.
  Term announce(std::size_t before, const Labelled& after) {
    if (before == after.value) return after.term;
    const auto [known, added] = notes_.emplace(Change(before, after.value), signature_.size());
    if (added) {
      signature_.add(
          {supply_.fresh("relabel_" + std::to_string(before) + "_" + std::to_string(after.value)),
           {false}});
      changes_.push_back(known->first);
    }
    return Term::apply(known->second, {after.term});
  }

  void pass_up(Change change) {
    const Labelled after{Term::variable(0), change.second};
    const Labelled noted{announce(change.first, after), change.first};
    add({}, Term::apply(top_, {noted.term}), Term::apply(top_, {after.term}));
    for_each_context(noted, after, 1, [&](const Labelled& l, const Labelled& r, Variable /*next*/) {
      add({}, l.term, announce(l.value, r));
    });
  }

  const System& system_;
  const Signature& original_;
  steps::Labels labels_;
  RedexAlgebra algebra_;
  const Stop& stop_;
  Signature signature_;
  NameSupply supply_;
  Symbol top_ = 0;
  std::map<std::tuple<Symbol, bool, Indices>, Symbol> symbols_;
  std::map<Change, Symbol> notes_;
  std::vector<Change> changes_;
  std::unordered_set<Rule, RuleHash> seen_;
  std::vector<Rule> rules_;
  Fuel work_{budgets::labelled_symbols, "the labelled system is too large"};
  Fuel count_{budgets::labelled_rules, "the labelled system has too many rules"};
};

}  // namespace

std::string_view steps::word_for(Labels labels) {
  switch (labels) {
    case Labels::minimal:
      return "minimal";
    case Labels::maximal:
      return "maximal";
    case Labels::dynamic:
      return "dynamic";
  }
  return "";
}

Subproblems steps::check(const System& system, const RedexLabelling& step, const Stop& stop) {
  return {Labeller(system, step.labels, stop).run()};
}

}  // namespace artesian
