#include "prover/search_tree.hpp"

namespace artesian {

namespace {

constexpr std::size_t cost_of_repeating = 12;

}  // namespace

SearchTree::SearchTree(Question question, std::shared_ptr<const Strategy> strategy)
    : strategy_(std::move(strategy)) {
  Node& root = nodes_.emplace_back(Node{std::move(question), nullptr, nullptr, nullptr});
  root.may_refute = true;
  schedule(root, 0);
  for (const Technique& technique : strategy_->for_question(root.question)) {
    if (technique.refutes) add_task(root, technique, 1, technique.cost);
  }
}

void SearchTree::add_task(Node& node, const Technique& technique, std::size_t effort,
                          std::size_t cost) {
  ++node.tasks;
  // Free techniques go depth first, so that no more problems are open at once than need be.
  const std::size_t number = technique.cost == 0 ? ~++tasks_made_ : ++tasks_made_;
  queue_.push({node.handicap + cost, number, &node, &technique, effort});
}

// Queues the next free technique from `first` on, or all the others if there is none.
void SearchTree::schedule(Node& node, std::size_t first) {
  if (node.depth + 1 >= limits::proof_depth) return;
  const std::vector<Technique>& techniques = strategy_->for_question(node.question);
  for (const Technique& technique : std::span(techniques).subspan(first)) {
    std::size_t uses = 0;
    for (const Node* n = &node; technique.most_uses <= node.depth && n->parent != nullptr;
         n = n->parent) {
      if (n->made_by->name == technique.name) ++uses;
    }
    if (uses >= technique.most_uses || technique.refutes) continue;
    // What has just removed some pairs is the likeliest to remove more.
    const bool again = &technique == node.last_success && technique.cost > cost_of_repeating;
    const std::size_t effort = again ? node.last_effort : 1;
    add_task(node, technique, effort, again ? cost_of_repeating * effort : technique.cost);
    if (technique.cost == 0) return;
  }
}

std::optional<SearchTree::Task> SearchTree::next_task() {
  while (!queue_.empty()) {
    const Task task = queue_.top();
    queue_.pop();
    if (is_wanted(task)) return task;
  }
  return std::nullopt;
}

bool SearchTree::is_wanted(const Task& task) const {
  if (is_decided() || task.technique->refutes) return !is_decided();
  if (task.node->chosen != nullptr) return false;
  const bool hopeful = task.node->may_refute;
  for (const Node* node = task.node; node != nullptr; node = node->parent) {
    if (node->solved || (node->failed && !hopeful)) return false;
    if (node->parent == nullptr) break;
    const Branch* chosen = node->parent->chosen;
    if ((node->branch->failed && !hopeful) || (chosen != nullptr && chosen != node->branch))
      return false;
  }
  return true;
}

void SearchTree::report(const Task& task, Result result) {
  if (result.refutation && !is_decided()) refutation_ = std::move(result.refutation);
  if (!is_wanted(task)) return;
  Node& node = *task.node;
  --node.tasks;
  for (auto& [step, consequence] : result.steps) {
    if (node.chosen == nullptr)
      add_branch(task, std::move(step), std::move(consequence.subproblems));
  }
  if (node.chosen != nullptr && !task.technique->refutes) return;
  if (result.hopeless) {
    Node* system = &node;
    while (std::holds_alternative<PairProblem>(system->question)) system = system->parent;
    return mark_failed(system);
  }
  if (task.technique->cost == 0) {
    const Technique* first = strategy_->for_question(node.question).data();
    schedule(node, static_cast<std::size_t>(task.technique - first) + 1);
  } else if (result.retry && task.effort < task.technique->most_effort) {
    add_task(node, *task.technique, 4 * task.effort, 4 * task.effort * task.technique->cost);
  }
  if (is_exhausted(node)) mark_failed(&node);
}

void SearchTree::add_branch(const Task& task, StepPointer step, std::vector<Question> subproblems) {
  Node& node = *task.node;
  const bool alternative = task.technique->is_alternative;
  Branch& branch = node.branches.emplace_back(Branch{std::move(step), {}, subproblems.size()});
  if (!alternative) node.chosen = &branch;
  for (Question& question : subproblems) {
    Node& child = nodes_.emplace_back(Node{std::move(question), &node, &branch, task.technique});
    child.depth = node.depth + 1;
    const bool is_costly = task.technique->cost > cost_of_repeating &&
                           task.technique->most_uses == limits::proof_depth;
    child.last_success = is_costly ? task.technique : node.last_success;
    child.last_effort = is_costly ? task.effort : node.last_effort;
    child.handicap = alternative ? task.priority : node.handicap;
    child.may_refute = node.may_refute && std::holds_alternative<System>(root()) &&
                       (std::holds_alternative<PairProblem>(child.question) ||
                        std::holds_alternative<steps::RuleRemoval>(*branch.step));
    branch.children.push_back(&child);
    schedule(child, 0);
  }
  if (subproblems.empty()) mark_solved(&node, &branch);
}

void SearchTree::mark_solved(Node* node, Branch* branch) {
  for (;;) {
    node->solved = true;
    node->chosen = branch;
    if (node->parent == nullptr || --node->branch->unsolved > 0) return;
    branch = node->branch;
    node = node->parent;
  }
}

bool SearchTree::is_exhausted(const Node& node) {
  if (node.chosen != nullptr) return node.chosen->failed;
  return node.tasks == 0 && std::ranges::all_of(node.branches, &Branch::failed);
}

void SearchTree::mark_failed(Node* node) {
  do {
    node->failed = true;
    if (node->parent == nullptr) return;
    node->branch->failed = true;
    node = node->parent;
  } while (is_exhausted(*node));
}

Proof SearchTree::proof() const {
  return refutation_ ? Proof{refutation_} : proof_of(nodes_.front());
}

Proof SearchTree::proof_of(const Node& node) {
  Proof proof{node.chosen->step};
  for (const Node* child : node.chosen->children) proof.subproofs.push_back(proof_of(*child));
  return proof;
}

CheckedProof SearchTree::progress_of(const Node& node) {
  CheckedProof progress{node.question};
  progress.answer = node.solved ? Answer::yes : Answer::maybe;
  const Branch* branch = node.chosen;
  // Of the alternatives, the first that stays close to the user's own rules tells the most.
  for (const Branch& other : node.branches) {
    const Step& step = *other.step;
    const bool plain = !std::holds_alternative<steps::Specialization>(step) &&
                       !std::holds_alternative<steps::DataAbstraction>(step) &&
                       !std::holds_alternative<steps::Uncurrying>(step) &&
                       !std::holds_alternative<steps::PairRefinement>(step);
    if (branch == nullptr && plain) branch = &other;
  }
  if (branch == nullptr) return progress;
  progress.step = branch->step;
  for (const Node* child : branch->children) progress.subproofs.push_back(progress_of(*child));
  return progress;
}

}  // namespace artesian
