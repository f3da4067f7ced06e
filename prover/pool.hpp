// Threads that wait for work, and Z3 contexts to lend them. There are as many of each as were ever
// busy at once.
#pragma once

#include <condition_variable>
#include <functional>
#include <list>
#include <mutex>
#include <thread>

#include "encodings/solver.hpp"

namespace artesian {

class Pool {
 public:
  using Job = std::function<void()>;

  /// Waits for the jobs that are still running.
  ~Pool();
  /// Starts the job at once, on a new thread if none is idle.
  void run(Job job);

  class Loan {
   public:
    explicit Loan(Pool& pool);
    Loan(const Loan&) = delete;
    Loan& operator=(const Loan&) = delete;
    ~Loan();
    Solver& solver() { return held_.front(); }

   private:
    Pool& pool_;
    std::list<Solver> held_;
  };

 private:
  struct Worker {
    Job job;
    std::condition_variable wake;
    std::thread thread;
  };
  void serve(Worker& worker);

  std::mutex mutex_;
  std::list<Solver> solvers_;
  std::list<Worker> workers_;
  std::vector<Worker*> idle_;
  bool closing_ = false;
};

}  // namespace artesian
