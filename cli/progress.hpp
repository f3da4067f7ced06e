// What the user sees on standard error while a search runs.
#pragma once

#include <condition_variable>
#include <functional>
#include <mutex>
#include <string>
#include <thread>

namespace artesian::cli {

/// A line that appears on a terminal once a search has taken a while, and is wiped at its end.
class ProgressLine {
 public:
  ProgressLine(std::string name, double timeout);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  static bool is_possible();
  void note_attempt(const std::string& line);

 private:
  void show(const std::string& name, double timeout);

  std::mutex mutex_;
  std::condition_variable changed_;
  std::string latest_;
  std::size_t attempts_ = 0;
  bool done_ = false;
  std::thread thread_;
};

/// Writes each attempt to standard error, with the time of day.
std::function<void(const std::string&)> verbose_log();

}  // namespace artesian::cli
