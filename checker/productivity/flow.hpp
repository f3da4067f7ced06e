// A tree grammar that holds every subterm of every reduct of the start terms, with a range for each
// integer (docs/proofs.md, "Flow analysis").
#pragma once

#include <map>

#include "core/budgets.hpp"
#include "semantics/choices.hpp"
#include "semantics/range.hpp"

namespace artesian {

class Flow {
 public:
  /// Whether the calls of a function from different places are followed apart.
  enum Callers { together, apart };
  /// Start terms of any sort will do. With `chosen`, `any` always takes that value.
  Flow(const Specification& specification, Callers callers, const Stop& stop,
       const std::optional<Integer>& chosen = std::nullopt);

  /// False only if no reduct of a start term holds a call that the rule would fire on. A function
  /// in its pattern must stand in a pattern of the specification too.
  bool may_arise(const Rule& rule);
  /// None if it cannot fire. Otherwise the values that each of its integer variables may come to.
  std::optional<std::vector<IntegerSet>> numbers_in(const Rule& rule);
  /// The values that calls of an integer function may come to.
  IntegerSet results_of(Symbol function) const;

  bool may_divide_by_zero() const { return may_divide_by_zero_; }
  /// For the first start term.
  bool may_give_constructor() const;
  bool may_give_finite_value() const;

 private:
  /// An occurrence of a symbol in a start term or a right side, or a variable of a rule.
  struct Node {
    Indices arguments{};
    /// The occurrences of constructors, and of functions that stand in patterns, that it may come
    /// to.
    std::set<std::size_t> values{};
    GrowingRange numbers{};
    Symbol symbol = 0;
  };
  /// The call that led into the present group of mutually recursive functions.
  struct Context {
    std::size_t entry = 0;
    std::size_t depth = 0;
  };
  struct Call {
    std::size_t node;
    /// Of the rules that fire on it.
    Context context;
  };
  /// The nodes of a rule that may fire.
  struct Activation {
    const Rule* rule;
    Context context;
    std::size_t first_variable;
    std::size_t right_side = 0;
  };
  /// A largest subterm of operations, over one variable for each node of `operands`.
  struct Calculation {
    std::size_t node;
    Term term;
    Term guard;
    Indices operands;
  };
  /// For each variable of a left side, the nodes that it may stand for.
  using Binding = std::vector<Indices>;

  std::size_t add_nodes(const Term& term, const Activation& owner);
  std::size_t add_calculation(const Term& term, const Activation& owner);
  const Activation& activate(std::size_t rule, Context context);
  void fire(const Call& call, std::size_t rule);
  void calculate(const Calculation& calculation);
  bool may_match(const Term& pattern, std::size_t node);
  void bind(const Term& pattern, std::size_t node, Binding& binding);
  std::optional<std::vector<IntegerSet>> numbers_under(const Rule& rule, const Binding& binding);
  const IntegerSet& range(const Term& term, const Term& condition);
  void include(std::size_t target, std::size_t source);
  void include(std::size_t target, const IntegerSet& numbers);

  const Specification& specification_;
  const Signature& signature_;
  const Stop& stop_;
  Range any_;
  /// Of mutually recursive functions; empty if callers are taken together.
  Indices groups_;
  std::optional<Choices> choices_;
  std::unordered_set<Symbol> in_patterns_;
  std::set<Integer> landmarks_;
  std::vector<Node> nodes_;
  Indices starts_;
  std::vector<Call> calls_;
  std::vector<Calculation> calculations_;
  /// By rule and entry.
  std::map<std::pair<std::size_t, std::size_t>, Activation> activations_;
  std::unordered_map<Rule, IntegerSet, RuleHash> ranges_;
  bool may_divide_by_zero_ = false;
  bool changed_ = true;
  Fuel fuel_{budgets::flow_steps, "the flow analysis takes too long"};
};

}  // namespace artesian
