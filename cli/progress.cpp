#include "cli/progress.hpp"

#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "cli/io.hpp"

namespace artesian::cli {

ProgressLine::ProgressLine(std::string name, double timeout)
    : thread_([this, name = std::move(name), timeout] { show(name, timeout); }) {}

ProgressLine::~ProgressLine() {
  {
    const std::lock_guard lock(mutex_);
    done_ = true;
  }
  changed_.notify_one();
  thread_.join();
}

bool ProgressLine::is_possible() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

void ProgressLine::note_attempt(const std::string& line) {
  const std::lock_guard lock(mutex_);
  latest_ = line.substr(0, line.find(' '));
  ++attempts_;
}

void ProgressLine::show(const std::string& name, double timeout) {
  using namespace std::chrono_literals;
  const auto start = std::chrono::steady_clock::now();
  std::unique_lock lock(mutex_);
  bool shown = false;
  while (!changed_.wait_for(lock, shown ? 200ms : 700ms, [&] { return done_; })) {
    winsize window{};
    const std::size_t width =
        ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 1 ? window.ws_col : 80;
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    const std::string line = fmt::format("{:.0f} of {:g} s, {} attempts, last {}: {}",
                                         spent.count(), timeout, attempts_, latest_, name);
    print_error("\r" + line.substr(0, width - 1) + "\x1b[K");
    shown = true;
  }
  if (shown) print_error("\r\x1b[K");
}

std::function<void(const std::string&)> verbose_log() {
  auto logger = std::make_shared<spdlog::logger>("artesian",
                                                 std::make_shared<spdlog::sinks::stderr_sink_mt>());
  logger->set_pattern("%T.%e %v");
  return [logger](const std::string& line) {
    logger->log(spdlog::level::info, spdlog::string_view_t(line));
  };
}

}  // namespace artesian::cli
