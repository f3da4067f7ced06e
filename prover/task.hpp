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
};

TaskReport run_task(const SearchTree::Task& task, Solver& solver, const Stop& stop);

}  // namespace artesian
