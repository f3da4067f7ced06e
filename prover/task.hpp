// Runs one technique on one problem, and has the checker look at what it proposes.
#pragma once

#include "prover/search_tree.hpp"

namespace artesian {

struct TaskReport {
  SearchTree::Result result{};
  /// Why nothing came of it, if there is more to say than that nothing was found.
  std::string obstacle{};
  bool is_fault = false;
  bool out_of_memory = false;

  bool has_found() const { return !result.steps.empty() || result.refutation; }
};

TaskReport run_task(const SearchTree::Task& task, Solver& solver, const Stop& stop);
/// It starts with the name of the technique.
std::string log_line(const SearchTree::Task& task, const TaskReport& report, double milliseconds);

}  // namespace artesian
