#include "prover/pool.hpp"

namespace artesian {

Pool::~Pool() {
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
    for (Worker& worker : workers_) worker.wake.notify_one();
  }
  for (Worker& worker : workers_) {
    if (worker.thread.joinable()) worker.thread.join();
  }
}

void Pool::run(Job job) {
  const std::lock_guard lock(mutex_);
  if (idle_.empty()) {
    Worker& worker = workers_.emplace_back();
    worker.thread = std::thread([this, &worker] { serve(worker); });
    idle_.push_back(&worker);
  }
  ARTESIAN_ASSERT(!idle_.back()->job);
  idle_.back()->job = std::move(job);
  idle_.back()->wake.notify_one();
  idle_.pop_back();
}

void Pool::serve(Worker& worker) {
  for (std::unique_lock lock(mutex_);;) {
    worker.wake.wait(lock, [&] { return worker.job || closing_; });
    if (!worker.job) return;
    Job job = std::exchange(worker.job, nullptr);
    lock.unlock();
    std::exchange(job, nullptr)();
    lock.lock();
    idle_.push_back(&worker);
  }
}

Pool::Loan::Loan(Pool& pool) : pool_(pool) {
  const std::lock_guard lock(pool.mutex_);
  if (pool.solvers_.empty()) pool.solvers_.emplace_back();
  // The one that came back last is the likeliest to have made its context.
  held_.splice(held_.end(), pool.solvers_, pool.solvers_.begin());
}

Pool::Loan::~Loan() {
  const std::lock_guard lock(pool_.mutex_);
  pool_.solvers_.splice(pool_.solvers_.begin(), held_);
}

}  // namespace artesian
