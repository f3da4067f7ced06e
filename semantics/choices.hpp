// Where choices may arise. A term without one is *fixed*: the rules that it reaches are orthogonal,
// so all its copies behave alike.
#pragma once

#include "core/graph.hpp"
#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

/// An edge from each function to those on its right sides.
Graph call_graph(const Specification& specification);
/// The symbols that reach `any`, rules that overlap, or a rule that is not plain.
std::vector<bool> choosing_symbols(const Specification& specification, const Stop& stop);

class Choices {
 public:
  Choices(const Specification& specification, const Stop& stop);

  bool holds_choice(const Term& term) const;
  /// All terms of the sort are fixed.
  bool is_fixed(Sort sort) const { return fixed_sorts_[sort]; }
  /// For a term over the rule's variables: it is fixed whenever the rule fires in a reduct of a
  /// term that the specification asks about.
  bool is_fixed(const Rule& rule, const Term& term) const;

 private:
  void find_fixed_sorts(const Specification& specification);
  bool mark_arguments(const Rule& rule);

  std::vector<bool> chooses_;
  std::vector<bool> fixed_sorts_;
  /// For each symbol, the arguments that may hold a choice.
  std::vector<std::vector<bool>> open_;
};

}  // namespace artesian
