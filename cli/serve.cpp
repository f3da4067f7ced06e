// `artesian serve`. One thread reads requests and others answer them. As many run at once as there
// are cores, and one more for each that has run for a while, so slow requests hold up no quick one.
#include <unistd.h>

#include <algorithm>
#include <array>
#include <condition_variable>
#include <deque>
#include <list>
#include <mutex>
#include <thread>
#include <utility>

#include "cli/commands.hpp"
#include "cli/decide.hpp"
#include "cli/io.hpp"
#include "cli/request.hpp"

namespace artesian::cli {
namespace {

using Time = std::chrono::steady_clock;

constexpr std::size_t longest_line = std::size_t{128} << 20;
/// Reading pauses while this much waits, so memory stays flat however fast a client writes.
constexpr std::size_t most_waiting_bytes = std::size_t{2} << 20;
constexpr std::size_t most_slow_requests = 32;
constexpr std::chrono::milliseconds slow_after(150);

class Server {
 public:
  explicit Server(const OptionSet& defaults)
      : defaults_(defaults),
        cores_(defaults.proving().jobs > 0 ? defaults.proving().jobs : Prover::available_cores()) {
    defaults_.proving().jobs = 0;
  }

  void run() {
    std::string line;
    bool too_long = false;
    std::array<char, 1 << 16> buffer{};
    for (ssize_t count = 0; (count = read(STDIN_FILENO, buffer.data(), buffer.size())) > 0;) {
      for (std::string_view rest(buffer.data(), static_cast<std::size_t>(count)); !rest.empty();) {
        const std::size_t end = std::min(rest.find('\n'), rest.size());
        too_long = too_long || line.size() + end > longest_line;
        if (!too_long) line += rest.substr(0, end);
        if (end < rest.size()) take(std::exchange(line, {}), std::exchange(too_long, false));
        rest.remove_prefix(std::min(end + 1, rest.size()));
      }
    }
    take(line, too_long);
    std::unique_lock lock(mutex_);
    progress_.wait(lock, [&] { return waiting_.empty() && running_.empty(); });
  }

 private:
  struct Running {
    Request request;
    Time::time_point since;
  };

  static std::size_t weight(const Request& request) {
    return request.input.size() + sizeof(Request) + sizeof(ReadOptions) + sizeof(Options);
  }

  void reply(const Request& request) {
    const std::string answer = answer_request(lasting_prover(), request);
    const std::lock_guard lock(output_);
    try {
      print(answer);
    } catch (const OutputError& error) {
      print_error(std::string(error.what()) + "\n");
      _exit(bad_input);
    }
  }

  void take(const std::string& line, bool too_long) {
    if (too_long) return reply({.error = "the request is longer than the limit of 128 MiB"});
    if (line.find_first_not_of(" \t\r") == std::string::npos) return;
    Request request = parse_request(line, defaults_);
    if (request.error) return reply(request);
    if (request.cancels) return cancel(request.id);
    std::unique_lock lock(mutex_);
    progress_.wait(lock,
                   [&] { return waiting_bytes_ < most_waiting_bytes || waiting_.size() < 16; });
    waiting_bytes_ += weight(request);
    waiting_.push_back(std::move(request));
    if (threads_ == running_.size()) add_thread();
    work_.notify_one();
  }

  // A request that has ended is not an error to cancel: the two may have crossed.
  void cancel(const std::string& id) {
    std::vector<Request> unstarted;
    std::unique_lock lock(mutex_);
    for (const Running& running : running_) {
      if (running.request.id == id) running.request.options.proving().cancellation.cancel();
    }
    std::erase_if(waiting_, [&](const Request& request) {
      if (request.id != id) return false;
      waiting_bytes_ -= weight(unstarted.emplace_back(request));
      return true;
    });
    lock.unlock();
    for (const Request& request : unstarted) {
      request.options.proving().cancellation.cancel();
      reply(request);
    }
  }

  void add_thread() {
    ++threads_;
    std::thread([this] { work(); }).detach();
  }

  bool has_room() const {
    const auto quick = std::ranges::count_if(
        running_, [now = Time::now()](const Running& r) { return now - r.since < slow_after; });
    return static_cast<std::size_t>(quick) < cores_ + 1 &&
           running_.size() < cores_ + most_slow_requests;
  }

  void work() {
    for (std::unique_lock lock(mutex_);;) {
      work_.wait(lock, [&] { return !waiting_.empty(); });
      if (!has_room()) {
        work_.wait_for(lock, slow_after / 5);
        continue;
      }
      const auto running =
          running_.insert(running_.end(), {std::move(waiting_.front()), Time::now()});
      waiting_.pop_front();
      waiting_bytes_ -= weight(running->request);
      // Alone, a request gets all cores; among others, threads of its own would only get in the
      // way.
      std::size_t& jobs = running->request.options.proving().jobs;
      if (jobs == 0)
        jobs = waiting_.empty() && running_.size() == 1 ? std::min<std::size_t>(cores_, 8) : 1;
      if (!waiting_.empty() && threads_ == running_.size()) add_thread();
      if (!waiting_.empty()) work_.notify_one();
      lock.unlock();
      reply(running->request);
      lock.lock();
      running_.erase(running);
      progress_.notify_one();
    }
  }

  OptionSet defaults_;
  std::size_t cores_;
  std::mutex mutex_;
  std::mutex output_;
  std::condition_variable work_;
  std::condition_variable progress_;
  std::deque<Request> waiting_;
  std::size_t waiting_bytes_ = 0;
  std::list<Running> running_;
  std::size_t threads_ = 0;
};

}  // namespace

int run_serve(const OptionSet& defaults) {
  // Its threads outlive this function, so it is never destroyed.
  static auto* const server = new Server(defaults);
  server->run();
  return success;
}

}  // namespace artesian::cli
