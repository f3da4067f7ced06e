// Finite abstraction of data (docs/proofs.md, "Data abstraction"). Let data be pure, and let each
// data term have one value: the data rules terminate, cover all cases and do not overlap. A
// complete tree automaton sorts the values into classes, such that each data pattern of a codata
// rule matches all values of a class or none. Take the classes as the only data constructors, and
// give every old data symbol a rule for each class that it may yield. The new specification can do
// whatever the old one can, and waits wherever it waits.
#include <map>
#include <set>

#include "checker/productivity/steps.hpp"
#include "checker/require.hpp"
#include "checker/termination/critical_pairs.hpp"
#include "core/budgets.hpp"
#include "core/notation.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

class Abstraction {
 public:
  Abstraction(const Specification& specification, const steps::DataAbstraction& step,
              const Stop& stop)
      : old_(specification),
        signature_(*old_.signature),
        step_(step),
        stop_(stop),
        classes_(signature_.sorts.size()),
        tables_(signature_.size()) {}

  Specification run() {
    read_automaton();
    tabulate_functions();
    Signature signature = signature_;
    NameSupply supply(signature);
    const Notation notation(signature_);
    for (Symbol f = 0; f < signature_.size(); ++f) {
      if (!signature_.is_codata(f)) signature.symbols[f].constructor = false;
    }
    for (const Term& example : examples_) {
      signature.add(
          {supply.fresh("[" + (example.size() <= 100 ? notation(example) : "class") + "]"),
           {},
           {},
           signature_[example.symbol()].sort,
           true});
    }
    std::vector<Rule> rules;
    for (Symbol f = 0; f < signature_.size(); ++f) {
      for (const auto& [arguments, results] : tables_[f]) {
        std::vector<Term> constants;
        for (std::size_t argument : arguments) constants.push_back(constant(argument));
        for (std::size_t result : results)
          rules.push_back({Term::apply(f, constants), constant(result)});
      }
    }
    for (const Rule& rule : old_.rules) {
      if (old_.is_codata_rule(rule)) abstract(rule, rules);
    }
    return old_.with(share(std::move(signature)), RuleSet(without_repeats(rules)), old_.starts);
  }

 private:
  using Classes = std::set<std::size_t>;

  Term constant(std::size_t number) const {
    return Term::apply(signature_.size() + static_cast<Symbol>(number));
  }

  /// Calls `visit(choice)` for each choice of one class from each set.
  template <class Visit>
  void for_each_choice(const std::vector<Classes>& sets, Visit&& visit) {
    Indices sizes;
    for (const Classes& set : sets) sizes.push_back(set.size());
    for_each_tuple(sizes, [&](Indices choice) {
      stop_.poll();
      fuel_.burn();
      for (std::size_t i = 0; i < sets.size(); ++i) {
        choice[i] = *std::next(sets[i].begin(), static_cast<std::ptrdiff_t>(choice[i]));
      }
      visit(choice);
    });
  }

  // Classes are numbered as they first appear as results, so each has a value to show for it.
  void read_automaton() {
    for (const auto& [f, arguments, result] : step_.transitions) {
      require(f < signature_.size() && signature_[f].constructor && !signature_.is_codata(f) &&
                  arguments.size() == signature_[f].arity() && !tables_[f].contains(arguments),
              "a transition is not for a data constructor, or is listed twice");
      for (std::size_t i = 0; i < arguments.size(); ++i) {
        require(classes_[signature_[f].argument_sorts[i]].contains(arguments[i]),
                "a transition reads a class that is not yet known, or has the wrong sort");
      }
      if (result == examples_.size()) {
        examples_.push_back(Term::apply(f, pick(examples_, arguments)));
        classes_[signature_[f].sort].insert(result);
      }
      require(classes_[signature_[f].sort].contains(result), "a class has two sorts");
      tables_[f][arguments] = {result};
    }
    for (Symbol f = 0; f < signature_.size(); ++f) {
      if (!signature_[f].constructor || signature_.is_codata(f)) continue;
      for_each_choice(pick(classes_, signature_[f].argument_sorts), [&](const Indices& arguments) {
        require(tables_[f].contains(arguments), "a transition is missing");
      });
    }
  }

  Classes evaluate(const Term& term, const Indices& values) {
    if (term.is_variable()) return {values[term.var()]};
    std::vector<Classes> arguments;
    for (const Term& argument : term.args()) arguments.push_back(evaluate(argument, values));
    Classes results;
    for_each_choice(arguments, [&](const Indices& choice) {
      const Classes& known = tables_[term.symbol()][choice];
      results.insert(known.begin(), known.end());
    });
    return results;
  }

  /// The classes that each variable ranges over, if `splits` says so; one dummy otherwise.
  std::vector<Classes> ranges(const Term& lhs, const std::vector<bool>& splits) const {
    VariableSorts sorts;
    has_sort(signature_, lhs, signature_[lhs.symbol()].sort, sorts);
    std::vector<Classes> result;
    for (Variable x = 0; x < sorts.size(); ++x) {
      result.push_back(splits[x] ? classes_[sorts[x].value_or(0)] : Classes{0});
    }
    return result;
  }

  void tabulate_functions() {
    const RuleSet rules = data_system(old_).rules;
    for (bool changed = true; std::exchange(changed, false);) {
      for (const Rule& rule : rules) {
        const std::vector<bool> all(rule.variable_bound(), true);
        for_each_choice(ranges(rule.lhs, all), [&](const Indices& values) {
          Indices arguments;
          for (const Term& pattern : rule.lhs.args())
            arguments.push_back(*evaluate(pattern, values).begin());
          for (std::size_t result : evaluate(rule.rhs, values)) {
            changed |= tables_[rule.lhs.symbol()][arguments].insert(result).second;
          }
        });
      }
    }
  }

  /// The classes with a value that the pattern does not match.
  Classes escaping(const Term& pattern) {
    Classes result;
    if (pattern.is_variable()) return result;
    std::vector<Classes> below;
    for (const Term& argument : pattern.args()) below.push_back(escaping(argument));
    for (const auto& [f, arguments, number] : step_.transitions) {
      fuel_.burn();
      bool escapes = f != pattern.symbol();
      for (std::size_t i = 0; !escapes && i < arguments.size(); ++i)
        escapes = below[i].contains(arguments[i]);
      if (escapes) result.insert(number);
    }
    return result;
  }

  void abstract(const Rule& rule, std::vector<Rule>& rules) {
    std::vector<bool> splits(rule.variable_bound());
    for_each_subterm(rule.lhs, [&](const Term& t) {
      if (t.is_variable() || signature_.is_codata(t.symbol())) return;
      for (Variable x : variables_of(t)) splits[x] = true;
    });
    for_each_choice(ranges(rule.lhs, splits), [&](const Indices& values) {
      const auto classify = [&](const auto& self, const Term& term) -> Term {
        if (term.is_variable() || signature_.is_codata(term.symbol())) {
          return map_arguments(term, [&](std::size_t, const Term& t) { return self(self, t); });
        }
        const std::size_t number = *evaluate(term, values).begin();
        require_of(signature_, rule, !escaping(term).contains(number),
                   "has a pattern that matches only part of a class");
        return constant(number);
      };
      Substitution chosen;
      for (Variable x = 0; x < splits.size(); ++x) {
        if (splits[x]) chosen.bind(x, constant(values[x]));
      }
      rules.push_back(rule.derive(classify(classify, rule.lhs), chosen(rule.rhs)));
    });
  }

  const Specification& old_;
  const Signature& signature_;
  const steps::DataAbstraction& step_;
  const Stop& stop_;
  std::vector<Classes> classes_;
  std::vector<Term> examples_;
  std::vector<std::map<Indices, Classes>> tables_;
  Fuel fuel_{budgets::abstraction_entries, "the abstraction is too large"};
};

}  // namespace

Subproblems steps::check(const Specification& specification, const DataAbstraction& step,
                         const Stop& stop) {
  require(has_pure_data(specification), "a data function looks into codata");
  require_no(find_non_constructor_rule(specification));
  require(!Coverage(specification, Coverage::normal_forms, stop).has_partial_data(),
          "a data function lacks a case");
  const System data = data_system(specification);
  require(has_only_trivial_overlaps(data.rules, stop), "data rules overlap");
  return {Abstraction(specification, step, stop).run(), data};
}

}  // namespace artesian
