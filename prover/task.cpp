#include "prover/task.hpp"

#include <fmt/core.h>

namespace artesian {
namespace {

// A search among pairs may find a loop of the system that they come from.
void take_step(SearchTree::Node& node, Step step, const Stop& stop, SearchTree::Result& result) {
  const SearchTree::Node* subject = is_about(step, node.question) ? &node : node.origin();
  Consequence consequence = check_step(subject->question, step, stop);
  auto shared = std::make_shared<const Step>(std::move(step));
  if (auto* subproblems = std::get_if<Subproblems>(&consequence)) {
    ARTESIAN_ASSERT(subject == &node);
    result.steps.emplace_back(std::move(shared), std::move(*subproblems));
  } else {
    ARTESIAN_ASSERT(subject == node.origin());
    result.refutation = std::move(shared);
  }
}

std::string size_of(const System& system) { return fmt::format("{} rules", system.rules.size()); }
std::string size_of(const PairProblem& problem) {
  return fmt::format("{} pairs, {} rules", problem.pairs.size(), problem.rules.size());
}
std::string size_of(const Specification& specification) {
  return fmt::format("a specification of {} rules", specification.rules.size());
}
std::string size_of(const IntegerProblem& problem) {
  return fmt::format("{} calls on integers", problem.calls.size());
}
std::string size_of(const Circuit& circuit) { return fmt::format("{} wires", circuit.size()); }

}  // namespace

TaskReport run_task(const SearchTree::Task& task, Solver& solver, const Stop& stop) {
  Attempt attempt{stop, solver, task.effort, std::get_if<System>(&task.node->origin()->question)};
  TaskReport report;
  try {
    for (Step& step : task.technique->search(task.node->question, attempt)) {
      take_step(*task.node, std::move(step), stop, report.result);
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

std::string log_line(const SearchTree::Task& task, const TaskReport& report, double milliseconds) {
  const Technique& technique = *task.technique;
  const std::string outcome = report.has_found()         ? "applies"
                              : !report.obstacle.empty() ? report.obstacle
                              : report.result.retry      ? "out of budget"
                                                         : "nothing";
  return fmt::format(
      "{} ({}{}cost {}) on {} at depth {}: {} [{:.1f} ms]", technique.name, technique.variant,
      technique.variant.empty() ? "" : ", ", technique.cost * task.effort,
      std::visit([](const auto& problem) { return size_of(problem); }, task.node->question),
      task.node->depth, outcome, milliseconds);
}

}  // namespace artesian
