// The state of a proof search: a tree whose problems are solved by any one of their branches, and
// whose branches need all of their subproblems. It hands out tasks and takes their results; it
// knows nothing of threads.
#pragma once

#include <deque>
#include <queue>

#include "prover/strategy.hpp"

namespace artesian {

class SearchTree {
 public:
  struct Node;
  struct Task {
    /// Its technique's cost at this effort, and its problem's handicap.
    std::size_t priority;
    /// Orders the tasks of one priority; the least goes first.
    std::ptrdiff_t turn;
    Node* node;
    const Technique* technique;
    std::size_t effort;
    bool operator>(const Task& other) const {
      return std::tie(priority, turn) > std::tie(other.priority, other.turn);
    }
  };
  struct Branch {
    StepPointer step;
    std::vector<Node*> children{};
    std::size_t unsolved = 0;
    bool failed = false;
  };
  struct Node {
    /// These four never change, so a task may read them without a lock.
    const Question question;
    Node* const parent;
    Branch* const branch;
    const Technique* const made_by;
    std::size_t depth = 0;
    /// Added to the cost of its tasks: what the alternatives above it cost.
    std::size_t handicap = 0;
    /// The last costly technique that worked on the way here.
    const Technique* last_success = nullptr;
    std::size_t last_effort = 1;
    /// A loop that is found here is one of the input, so it is worth looking for even when no proof
    /// can come of this problem any more.
    bool may_refute = false;
    std::deque<Branch> branches{};
    /// The branch that solved it, or that replaced it for good.
    Branch* chosen = nullptr;
    bool solved = false;
    bool failed = false;
    std::size_t tasks = 0;

    /// The problem itself, or for pairs the one that they were taken from. It never changes either.
    Node* origin() {
      return std::holds_alternative<PairProblem>(question) ? parent->origin() : this;
    }
  };
  /// What a task came to. Each step has passed the checker.
  struct Result {
    std::vector<std::pair<StepPointer, Subproblems>> steps{};
    /// It refutes the origin of the task's problem.
    StepPointer refutation{};
    bool retry = false;
  };

  SearchTree(Question question, std::shared_ptr<const Strategy> strategy);

  const Question& root() const { return nodes_.front().question; }
  std::optional<Task> next_task();
  bool is_wanted(const Task& task) const;
  void report(const Task& task, Result result);

  bool is_decided() const { return refutation_.step || nodes_.front().solved; }
  Proof proof() const;
  /// How far the search has come, with the problems that are left as open leaves.
  CheckedProof progress() const { return progress_of(nodes_.front()); }

 private:
  void add_task(Node& node, const Technique& technique, std::size_t effort, std::size_t cost);
  void schedule(Node& node, std::size_t first);
  void add_branch(const Task& task, StepPointer step, Subproblems subproblems);
  void refute(Node* node, StepPointer step);
  static void mark_solved(Node* node, Branch* branch);
  static void mark_failed(Node* node);
  static bool is_exhausted(const Node& node);
  static Proof proof_of(const Node& node);
  static CheckedProof progress_of(const Node& node);

  std::shared_ptr<const Strategy> strategy_;
  std::deque<Node> nodes_;
  std::priority_queue<Task, std::vector<Task>, std::greater<>> queue_;
  std::ptrdiff_t tasks_made_ = 0;
  Proof refutation_;
};

}  // namespace artesian
