#include "frontend/process.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <thread>

#include "core/limits.hpp"
#include "text/message.hpp"

namespace artesian {
namespace {

/// A file in memory, so that no pipe can fill up or break.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view text = {})
      : descriptor_(memfd_create("artesian", MFD_CLOEXEC)) {
    for (std::size_t done = 0; descriptor_ < 0 || done < text.size();) {
      const ssize_t count =
          pwrite(descriptor_, text.data() + done, text.size() - done, static_cast<off_t>(done));
      if (count <= 0)
        throw BadInput("a helper program cannot be started: there is no memory for its files");
      done += static_cast<std::size_t>(count);
    }
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { close(descriptor_); }

  int descriptor() const { return descriptor_; }
  std::string text() const {
    std::string result;
    std::array<char, 1 << 16> buffer{};
    for (ssize_t count = 0; (count = pread(descriptor_, buffer.data(), buffer.size(),
                                           static_cast<off_t>(result.size()))) > 0;) {
      result.append(buffer.data(), static_cast<std::size_t>(count));
    }
    return result;
  }

 private:
  int descriptor_;
};

}  // namespace

Outcome run_command(const Command& command, const std::function<void()>& poll) {
  std::vector<const char*> arguments(command.arguments.size() + 1);
  for (std::size_t i = 0; i < command.arguments.size(); ++i)
    arguments[i] = command.arguments[i].c_str();
  const MemoryFile input(command.input);
  const MemoryFile output;
  const MemoryFile errors;
  const pid_t child = fork();
  if (child < 0) throw BadInput("a helper program cannot be started: no new process can be made");
  if (child == 0) {
    const rlimit largest_file{4 * limits::input_bytes, 4 * limits::input_bytes};
    if (setpgid(0, 0) == 0 && prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 &&
        setrlimit(RLIMIT_FSIZE, &largest_file) == 0 && dup2(input.descriptor(), 0) == 0 &&
        dup2(output.descriptor(), 1) == 1 && dup2(errors.descriptor(), 2) == 2 &&
        (command.directory.empty() || chdir(command.directory.c_str()) == 0)) {
      execv(arguments[0], const_cast<char* const*>(arguments.data()));
    }
    _exit(127);
  }
  int status = 0;
  try {
    while (waitpid(child, &status, WNOHANG) == 0) {
      poll();
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
  } catch (...) {
    kill(child, SIGKILL);
    kill(-child, SIGKILL);
    waitpid(child, &status, 0);
    throw;
  }
  Outcome outcome{status == 0, output.text(), errors.text()};
  outcome.succeeded = outcome.succeeded && !outcome.output.empty();
  return outcome;
}

}  // namespace artesian
