// Runs a search on several threads and keeps its deadline.
#pragma once

#include "prover/pool.hpp"
#include "prover/resources.hpp"
#include "prover/strategy.hpp"

namespace artesian {

struct SearchLimits {
  Clock::time_point deadline = Clock::time_point::max();
  std::size_t jobs = 1;
  /// Of the whole process, in bytes; 0 for no limit.
  std::size_t memory = 0;
  /// Polled from the calling thread.
  std::function<bool()> cancelled{};
  /// Called from any thread, one call at a time, and never after the search has returned.
  std::function<void(const std::string&)> log{};
  /// Starts from new Z3 contexts, so that earlier searches have no bearing on the proof.
  bool is_repeatable = false;
};

struct SearchOutcome {
  enum class End { decided, exhausted, deadline, memory, cancelled };
  End end;
  /// Replayed by the checker if it is decided.
  CheckedProof proof;
  /// Side conditions that kept the main theorems from applying.
  std::vector<std::string> obstacles{};
  /// Steps that the checker rejected, and other things that must not happen.
  std::vector<std::string> faults{};
};

/// Keeps Z3 contexts from one search to the next. Safe to use from many threads.
///
/// The calling thread only watches: it returns at the deadline even if a worker is stuck in Z3,
/// and leaves that worker to finish by itself. The destructor waits for all of them.
class Engine {
 public:
  SearchOutcome decide(Question question, std::shared_ptr<const Strategy> strategy,
                       SearchLimits limits);

 private:
  class Search;
  Pool pool_;
};

}  // namespace artesian
