#include "prover/task.hpp"

namespace artesian {
namespace {

/// The loop with its rules numbered as in a system that has more of them.
steps::Loop renumbered(steps::Loop loop, const RuleSet& from, const RuleSet& to) {
  for (RewriteStep& step : loop.reduction.steps) {
    step.rule = static_cast<std::size_t>(std::ranges::find(to, from[step.rule]) - to.begin());
  }
  return loop;
}

void take_step(const SearchTree::Node& node, const Attempt& attempt, Step step,
               SearchTree::Result& result) {
  const SearchTree::Node* root = &node;
  while (root->parent != nullptr) root = root->parent;
  if (const auto* loop = std::get_if<steps::Loop>(&step)) {
    if (!node.may_refute) {
      result.hopeless = true;
      return;
    }
    step = renumbered(*loop, attempt.origin->rules, std::get<System>(root->question).rules);
  }
  const bool is_loop = std::holds_alternative<steps::Loop>(step);
  Consequence consequence =
      check_step(is_loop ? root->question : node.question, step, attempt.stop);
  auto shared = std::make_shared<const Step>(std::move(step));
  if (consequence.refutes) {
    result.refutation = std::move(shared);
  } else {
    result.steps.emplace_back(std::move(shared), std::move(consequence));
  }
}

}  // namespace

TaskReport run_task(const SearchTree::Task& task, Solver& solver, const Stop& stop) {
  const SearchTree::Node* origin = task.node;
  while (std::holds_alternative<PairProblem>(origin->question)) origin = origin->parent;
  Attempt attempt{stop, solver, task.effort, std::get_if<System>(&origin->question)};
  TaskReport report;
  try {
    for (Step& step : task.technique->search(task.node->question, attempt)) {
      take_step(*task.node, attempt, std::move(step), report.result);
    }
  } catch (const Stopped&) {
    report.obstacle = "stopped";
  } catch (const LimitExceeded& limit) {
    report.obstacle = limit.what();
  } catch (const Rejection& rejection) {
    report.obstacle = rejection.what();
    report.is_fault = !task.technique->is_guess;
  } catch (const std::bad_alloc&) {
    report.out_of_memory = true;
  } catch (const std::exception& error) {
    report.obstacle = error.what();
    report.is_fault = true;
  }
  report.result.retry = attempt.gave_up;
  return report;
}

}  // namespace artesian
