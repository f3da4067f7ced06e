// A discrimination tree: finds the few stored terms that may unify with a query, so that systems
// of thousands of rules under one root symbol are not searched one by one.
#pragma once

#include <map>

#include "core/term.hpp"

namespace artesian {

class TermIndex {
 public:
  void insert(const Term& term, std::size_t value);
  /// The values of all stored terms that are compatible with `query`, and perhaps more; ascending.
  Indices candidates(const Term& query) const;

 private:
  struct Edge {
    std::size_t target;
    std::size_t arity;
  };
  struct Node {
    std::map<Symbol, Edge> edges;
    /// The terms whose key ends here. Long terms are stored by a prefix.
    Indices values;
  };
  struct Pending;
  void collect(std::size_t node, std::size_t skip, const Pending* rest, Indices& found) const;

  std::vector<Node> nodes_{1};
};

}  // namespace artesian
