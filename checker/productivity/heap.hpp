// Lazy evaluation on a graph, in which equal calls are one node (docs/proofs.md, "The heap"). It
// makes no choice, and evaluates only what every rule needs.
#pragma once

#include <deque>

#include "core/budgets.hpp"
#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

class Heap {
 public:
  using Node = std::uint32_t;
  static constexpr Node none = ~Node{0};

  enum class Outcome {
    /// The node has a constructor or a literal.
    value,
    /// It needs a call that needs its own value.
    black_hole,
    /// It needs a call on which no rule is forced: there is a choice, or no rule at all.
    undecided,
    /// The steps have run out. Evaluating the same node again goes on from there.
    unfinished
  };
  /// Where a node was first made: at a subterm, in preorder, of the rule that fired on a call.
  struct Origin {
    Node call = none;
    std::uint32_t subterm = 0;
  };

  /// The rules must be plain. Throws LimitExceeded once all evaluations have taken `steps`.
  Heap(const Specification& specification, const Stop& stop,
       std::size_t steps = budgets::heap_steps);
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;

  Node add(const Term& ground);
  Outcome evaluate(Node node, std::size_t steps = budgets::heap_steps);

  /// The node's value if it has one, and else the node.
  Node current(Node node) const { return cells_[node].value == none ? node : cells_[node].value; }
  bool has_value(Node node) const { return cells_[node].value != none; }
  Symbol symbol(Node node) const { return cells_[node].symbol; }
  /// Null unless it is a literal.
  const Term& literal(Node node) const { return cells_[node].literal; }
  const std::vector<Node>& arguments(Node node) const { return cells_[node].arguments; }

  /// After an evaluation without a value: the node, and each call that the one before has become or
  /// waits for. After a black hole the last one also stands earlier.
  const std::vector<Node>& waiting() const { return waiting_; }
  /// Whether the call has been rewritten to the other, and does not just wait for it.
  bool has_become(Node call, Node other) const { return cells_[call].reduct == other; }
  std::optional<std::size_t> fired_rule(Node call) const;
  Origin origin(Node node) const { return cells_[node].origin; }
  std::size_t steps_made() const { return steps_made_; }

 private:
  struct Cell {
    Symbol symbol = 0;
    std::vector<Node> arguments{};
    Term literal{};
    Origin origin{};
    Node value = none;
    Node reduct = none;
    std::uint32_t rule = none;
    bool is_waiting = false;
    /// It stands for a call whose arguments had changed, and so gives way to no other.
    bool is_renewed = false;
  };
  struct Contents {
    const std::deque<Cell>& cells;
    std::size_t operator()(Node node) const;
    bool operator()(Node a, Node b) const;
  };
  /// How a rule stands to a call.
  struct Match {
    std::vector<Node> values{};
    std::vector<Node> waits{};
  };

  Node share(Cell cell);
  Node instance(const Term& term, const std::vector<Node>& values, Origin& origin);
  Node calculated(Node operation);
  Node renewed(Node node, std::size_t depth);
  bool may_match(const Term& pattern, Node node, Match& match) const;
  bool may_fire(const Rule& rule, Node call, Match& match) const;
  Node successor(Node call);

  const Specification& specification_;
  const Signature& signature_;
  const Stop& stop_;
  std::deque<Cell> cells_;
  std::unordered_set<Node, Contents, Contents> shared_{0, Contents{cells_}, Contents{cells_}};
  std::vector<Node> waiting_;
  bool may_resume_ = false;
  std::size_t steps_made_ = 0;
  Fuel fuel_;
};

}  // namespace artesian
