// A tree grammar that holds every subterm of every reduct of the start terms.
#pragma once

#include <set>

#include "core/budgets.hpp"
#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

/// The rules must be left-linear, with patterns of constructors.
class Flow {
 public:
  Flow(const Specification& specification, const Stop& stop);

  /// False only if no reduct of a start term holds an instance of this call on constructor
  /// patterns.
  bool may_arise(const Term& call);

 private:
  /// An occurrence of a symbol in a start term or a right side, or a variable of a rule.
  struct Node {
    Indices arguments{};
    /// The occurrences of constructors that it may come to.
    std::set<std::size_t> values{};
    Symbol symbol = 0;
  };
  /// The nodes of a rule that may fire.
  struct Activation {
    std::size_t first_variable;
    std::size_t right_side;
  };

  std::size_t add_nodes(const Term& term, std::size_t first_variable);
  Activation activate(std::size_t rule);
  bool may_match(const Term& pattern, std::size_t node);
  void bind(const Term& pattern, std::size_t node, std::size_t first_variable);
  void include(std::size_t target, std::size_t source);

  const Specification& specification_;
  const Stop& stop_;
  std::vector<Node> nodes_;
  Indices calls_;
  std::vector<std::optional<Activation>> activations_;
  bool changed_ = true;
  Fuel fuel_{budgets::flow_steps, "the flow analysis takes too long"};
};

}  // namespace artesian
