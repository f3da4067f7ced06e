// Forgetting the numbers (docs/proofs.md, "Integer abstraction"). Let no repeated variable be of a
// sort that can hold an integer. Let a function with guards have plain rules only, which leave no
// gap: a call that matches a left side, with literals where its guard looks, is a redex. Put one
// constructor for all literals and drop the guards, so that the rules overlap; a division that may
// be by zero may also get stuck. Each step of a term is then one of its image, which has no further
// redex but those that wait for a calculation. So if the images are strongly productive, the terms
// are.
#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "core/graph.hpp"
#include "semantics/arithmetic.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

class NumberEraser {
 public:
  NumberEraser(const Specification& specification, const Stop& stop)
      : old_(specification), stop_(stop), signature_{old_.signature->sorts, {}} {
    const std::vector<SymbolInfo>& symbols = old_.signature->symbols;
    signature_.symbols.assign(symbols.begin() + builtin_count, symbols.end());
    number_ = Term::apply(signature_.add({supply_.fresh("number"), {}, {}, integer_sort, true}));
  }

  Specification run() {
    for (const Rule& rule : old_.rules) {
      require_of(*old_.signature, rule, !compares_numbers(rule),
                 "repeats a variable that may hold an integer");
      if (rule.guard) require_no_gap(rule);
      Term lhs = image(rule.lhs, rule);
      rules_.push_back(rule.derive(lhs, image(rule.rhs, rule), Term()));
    }
    std::vector<Term> starts;
    for (const Term& start : old_.starts) starts.push_back(image(start, {start, start}));
    rules_.insert(rules_.end(), built_in_.begin(), built_in_.end());
    return old_.with(share(std::move(signature_)), RuleSet(without_repeats(rules_)),
                     std::move(starts));
  }

 private:
  void require_no_gap(const Rule& guarded) const {
    const Signature& signature = *old_.signature;
    const std::vector<Rule> rivals = old_.rules.rules_of(guarded.lhs.symbol());
    for (const Rule& rule : rivals) {
      require_of(signature, rule, is_plain(signature, rule),
                 "is not plain, and may keep a guard from its numbers");
    }
    require_of(signature, guarded, is_covered(signature, without_condition(guarded), rivals, stop_),
               "has a guard whose other cases no rule takes");
  }

  bool compares_numbers(const Rule& rule) const {
    if (is_linear(rule.lhs)) return false;
    const Signature& signature = *old_.signature;
    Graph above(signature.sorts.size());
    for (const SymbolInfo& info : signature.symbols) {
      for (Sort sort : info.argument_sorts) above[sort].push_back(info.sort);
    }
    const Indices holders = reachable_from(above, {integer_sort});
    VariableSorts sorts;
    has_sort(signature, rule.lhs, signature[rule.lhs.symbol()].sort, sorts);
    const Indices counts = occurrence_counts(rule.lhs);
    return std::ranges::any_of(all_indices(counts.size()), [&](std::size_t x) {
      return counts[x] > 1 && std::ranges::binary_search(holders, sorts[x].value_or(integer_sort));
    });
  }

  /// It still waits for the same literals.
  static Rule without_condition(Rule rule) {
    rule.guard = disjunction(rule.guard, make(Builtin::equal, Term::integer(0), Term::integer(0)));
    return rule;
  }

  Term image(const Term& term, const Rule& rule) {
    if (term.is_variable()) return rule.is_guarded(term.var()) ? number_ : term;
    if (term.is_integer()) return number_;
    std::vector<Term> arguments;
    for (const Term& argument : term.args()) arguments.push_back(image(argument, rule));
    if (!is_builtin(*old_.signature, term))
      return Term::apply(term.symbol() - builtin_count, arguments);
    const bool may_fail = may_divide_by_zero(rule, term, stop_);
    if (!may_fail && std::ranges::count(arguments, number_) == std::ssize(arguments))
      return number_;
    return Term::apply(may_fail ? partial_operation() : total_operation(), arguments);
  }

  Symbol add_operation(const char* name) {
    const Symbol f = signature_.add(
        {supply_.fresh(name), {true, true}, {integer_sort, integer_sort}, integer_sort});
    built_in_.push_back({Term::apply(f, {number_, number_}), number_});
    return f;
  }

  Symbol total_operation() { return total_ ? *total_ : total_.emplace(add_operation("calculate")); }

  Symbol partial_operation() {
    if (partial_) return *partial_;
    const Symbol f = add_operation("divide");
    const Symbol stuck = signature_.add({supply_.fresh("by_zero"), {}, {}, integer_sort});
    built_in_.push_back({built_in_.back().lhs, Term::apply(stuck)});
    return partial_.emplace(f);
  }

  const Specification& old_;
  const Stop& stop_;
  Signature signature_;
  NameSupply supply_{*old_.signature};
  Term number_;
  std::optional<Symbol> total_;
  std::optional<Symbol> partial_;
  std::vector<Rule> rules_;
  std::vector<Rule> built_in_;
};

}  // namespace

Subproblems steps::check(const Specification& specification, const IntegerAbstraction& /*step*/,
                         const Stop& stop) {
  require(specification.signature->integers, "there are no integers");
  return {NumberEraser(specification, stop).run()};
}

}  // namespace artesian
