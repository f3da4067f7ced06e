#include "prover/engine.hpp"

#include <fmt/core.h>

#include "prover/task.hpp"

namespace artesian {
namespace {

using namespace std::chrono_literals;

}  // namespace

class Engine::Search {
 public:
  using End = SearchOutcome::End;

  Search(Question question, std::shared_ptr<const Strategy> strategy, SearchLimits limits)
      : tree_(std::move(question), std::move(strategy)), limits_(std::move(limits)) {}

  void work(Pool& pool) noexcept {
    std::unique_lock lock(mutex_, std::defer_lock);
    try {
      // It is back before the lock is released, so the caller's next problem needs no new one.
      Pool::Loan loan(pool);
      Solver& solver = loan.solver();
      if (limits_.is_repeatable) solver.reset();
      lock.lock();
      while (!end_) {
        if (const std::optional<SearchTree::Task> task = tree_.next_task()) {
          perform(*task, solver, lock);
        } else if (tree_.is_decided() && !std::exchange(replaying_, true)) {
          replay_proof(lock);
        } else if (running_.empty() && !replaying_) {
          finish(End::exhausted);
        } else {
          work_changed_.wait(lock);
        }
      }
    } catch (const std::bad_alloc&) {
      if (!lock.owns_lock()) lock.lock();
      finish(End::memory);
    } catch (const std::exception& error) {
      if (!lock.owns_lock()) lock.lock();
      faults_.emplace_back(error.what());
      finish(End::exhausted);
    }
  }

  SearchOutcome watch() {
    std::unique_lock lock(mutex_);
    while (!ended_.wait_until(lock, std::min(limits_.deadline, Clock::now() + 10ms),
                              [&] { return end_.has_value(); })) {
      stop_unwanted();
      if (Clock::now() >= limits_.deadline) finish(End::deadline);
      if (limits_.memory > 0 && resident_bytes() > limits_.memory) finish(End::memory);
      if (limits_.cancelled && limits_.cancelled()) finish(End::cancelled);
    }
    for (int tries = 0; stop_unwanted() && tries < 20; ++tries) ended_.wait_for(lock, 1ms);
    return {*end_, checked_ ? std::move(*checked_) : unproved(), obstacles_, faults_};
  }

  /// Ends the search when the caller cannot wait for it.
  void abandon() {
    const std::lock_guard lock(mutex_);
    finish(End::cancelled);
  }

 private:
  struct Running {
    Running(const SearchTree::Task& task, Solver* solver) : task(task), solver(solver) {}
    SearchTree::Task task;
    Solver* solver;
    Stop stop{};
  };

  CheckedProof unproved() const {
    // A proof that the checker has not replayed to its end is no proof.
    return tree_.is_decided() ? CheckedProof{tree_.root()} : tree_.progress();
  }

  void finish(End end) {
    if (!end_) end_ = end;
    replay_stop_.request();
    stop_unwanted();
    work_changed_.notify_all();
    ended_.notify_all();
  }

  /// Tells whether one of them is still inside Z3.
  bool stop_unwanted() {
    bool in_solver = false;
    for (Running& running : running_) {
      if (!end_ && tree_.is_wanted(running.task)) continue;
      running.stop.request();
      in_solver = running.solver->interrupt() || in_solver;
    }
    return in_solver;
  }

  void perform(const SearchTree::Task& task, Solver& solver, std::unique_lock<std::mutex>& lock) {
    const auto running = running_.emplace(running_.end(), task, &solver);
    work_changed_.notify_one();
    lock.unlock();
    const Clock::time_point start = Clock::now();
    TaskReport report = run_task(task, solver, running->stop);
    const std::chrono::duration<double, std::milli> spent = Clock::now() - start;
    lock.lock();
    running_.erase(running);
    if (end_) return ended_.notify_all();
    if (report.out_of_memory) return finish(End::memory);
    note(task, report, spent.count());
    tree_.report(task, std::move(report.result));
    stop_unwanted();
  }

  void note(const SearchTree::Task& task, const TaskReport& report, double milliseconds) {
    const Technique& technique = *task.technique;

    if (report.is_fault) faults_.push_back(fmt::format("{}: {}", technique.name, report.obstacle));
    const bool about_input = task.node->handicap == 0;
    if (technique.explains && about_input && !report.obstacle.empty() && tree_.is_wanted(task) &&
        obstacles_.size() < 10 && std::ranges::count(obstacles_, report.obstacle) == 0) {
      obstacles_.push_back(report.obstacle);
    }
    if (limits_.log && (technique.cost > 0 || report.has_found() || milliseconds >= 1)) {
      limits_.log(log_line(task, report, milliseconds));
    }
  }

  void replay_proof(std::unique_lock<std::mutex>& lock) {
    const Proof proof = tree_.proof();
    const Question& root = tree_.root();
    std::optional<CheckedProof> checked;
    std::string fault;
    lock.unlock();
    try {
      checked = replay(root, proof, replay_stop_);
    } catch (const Rejection& rejection) {
      fault = rejection.what();
    } catch (const Stopped&) {
      fault = "stopped";
    }
    lock.lock();
    if (end_) return;
    if (!checked) faults_.push_back("the checker rejected the proof: " + fault);
    checked_ = std::move(checked);
    finish(checked_ ? End::decided : End::exhausted);
  }

  std::mutex mutex_;
  std::condition_variable work_changed_;
  std::condition_variable ended_;
  SearchTree tree_;
  SearchLimits limits_;
  std::list<Running> running_;
  bool replaying_ = false;
  Stop replay_stop_;
  std::optional<End> end_;
  std::optional<CheckedProof> checked_;
  std::vector<std::string> obstacles_;
  std::vector<std::string> faults_;
};

SearchOutcome Engine::decide(Question question, std::shared_ptr<const Strategy> strategy,
                             SearchLimits limits) {
  const std::size_t jobs = limits.jobs;
  const auto search =
      std::make_shared<Search>(std::move(question), std::move(strategy), std::move(limits));
  try {
    for (std::size_t i = 0; i < jobs; ++i) pool_.run([search, this] { search->work(pool_); });
    return search->watch();
  } catch (...) {
    search->abandon();
    throw;
  }
}

}  // namespace artesian
