// A call is trapped if its function has a condition on some of its integer arguments, and these are
// arithmetic on literals, free of division by zero, that meets it. Let each rule that may fire on a
// trapped call give another, perhaps as an operand. Then a trapped call never gives a constructor.
// If it is data, some rule must always apply, so that it is never a normal form either. To plain
// rules it is then no different from a constant that rewrites to itself.
#include "checker/productivity/traps.hpp"

#include "checker/integers/states.hpp"
#include "checker/require.hpp"
#include "semantics/arithmetic.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

class Traps {
 public:
  Traps(const Specification& specification, const std::vector<steps::StateTerm>& traps,
        const Stop& stop)
      : specification_(specification),
        signature_(*specification.signature),
        stop_(stop),
        conditions_(terms_by_function(signature_, traps, is_condition)) {
    for (const steps::StateTerm& trap : traps) {
      for (Variable i : variables_of(trap.term)) {
        require(is_defined(signature_, trap.function) &&
                    signature_[trap.function].argument_sorts[i] == integer_sort,
                "a trap is not about the integer arguments of a function");
      }
      require(is_defined(signature_, trap.function) && !divisors_nonzero(trap.term),
              "a trap is for a constructor, or may divide by zero");
    }
    for (const steps::StateTerm& trap : traps) require_closed(trap.function);
  }

  /// Under the facts, whose variables stand for numbers.
  bool is_trapped(const Term& term, const Term& facts) const {
    if (term.is_variable() || !conditions_[term.symbol()]) return false;
    const auto is_unknown = [&](const Term& t) {
      return t.is_variable() && !(facts && occurs(t.var(), facts));
    };
    Term claim;
    for (Variable i : variables_of(conditions_[term.symbol()])) {
      if (!is_arithmetic(term[i]) || any_subterm(term[i], is_unknown)) return false;
      claim = conjunction(claim, divisors_nonzero(term[i]));
    }
    return entails(facts, conjunction(claim, at_state(conditions_[term.symbol()], term)), stop_);
  }

 private:
  bool holds_trapped(const Term& term, const Term& facts) const {
    return is_operation(term) ? holds_trapped(term[0], facts) || holds_trapped(term[1], facts)
                              : is_trapped(term, facts);
  }

  void require_closed(Symbol f) const {
    const std::vector<Rule> rules = specification_.rules.rules_of(f);
    for (const Rule& rule : rules) {
      const Term facts = conjunction(at_state(conditions_[f], rule.lhs), when_true(rule.guard));
      require_of(signature_, rule, !may_hold(facts, stop_) || holds_trapped(rule.rhs, facts),
                 "may lead out of the trap");
    }
    const Term call = Term::generic(f, signature_[f].arity());
    require(signature_.is_codata(f) ||
                is_covered(signature_, {.lhs = call, .rhs = call, .guard = conditions_[f]}, rules,
                           stop_),
            "trapped data may get stuck, and so have a value");
  }

  const Specification& specification_;
  const Signature& signature_;
  const Stop& stop_;
  std::vector<Term> conditions_;
};

}  // namespace

Specification with_traps_sprung(const Specification& specification, const Term& term,
                                const std::vector<steps::StateTerm>& traps, const Stop& stop) {
  require(specification.signature->integers, "there are traps but no integers");
  require_no(find_non_constructor_rule(specification));
  const Traps known(specification, traps, stop);
  Signature signature = *specification.signature;
  std::vector<Rule> rules = specification.rules.all();
  const auto spring = [&](const auto& self, const Term& t) -> Term {
    if (!known.is_trapped(t, {}))
      return map_arguments(t, [&](std::size_t, const Term& inner) { return self(self, inner); });
    const Term loop = Term::apply(signature.add({"...", {}, {}, signature[t.symbol()].sort}));
    return rules.emplace_back(Rule{loop, loop}).lhs;
  };
  const Term start = spring(spring, term);
  return specification.with(share(std::move(signature)), RuleSet(std::move(rules)), {start});
}

}  // namespace artesian
