// Runs Yosys as a program. The script is fixed and the text comes on standard input, so nothing
// that a user has named can become a command.
#include <fmt/core.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <thread>

#include "core/limits.hpp"
#include "frontend/circuits/verilog.hpp"

namespace artesian {
namespace {

// No pass here changes a loop: opt_expr sees only the constants that initialise a memory. Without
// proc_dlatch a latch stays a loop through a multiplexer, and insbuf keeps each named wire apart
// from what drives it. The two attributes would let a case statement differ from its simulation.
constexpr const char* yosys_passes =
    "hierarchy; attrmap -remove parallel_case -remove full_case; "
    "proc_clean; proc_rmdead; proc_prune; proc_init; proc_arst; proc_mux; proc_dff; "
    "proc_memwr; proc_clean; opt_expr -keepdc t:$meminit* %ci*; memory_collect; memory_map; "
    "techmap; insbuf; write_json";

/// A file in memory, so that no pipe can fill up or break.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view text = {})
      : descriptor_(memfd_create("yosys", MFD_CLOEXEC)) {
    for (std::size_t done = 0; descriptor_ < 0 || done < text.size();) {
      const ssize_t count =
          pwrite(descriptor_, text.data() + done, text.size() - done, static_cast<off_t>(done));
      if (count <= 0) throw BadInput("Yosys cannot be started: there is no memory for its files");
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

std::string find_yosys() {
  const char* path = std::getenv("PATH");
  for (std::string_view rest = path != nullptr ? path : "/usr/bin"; !rest.empty();) {
    const std::string_view folder = rest.substr(0, rest.find(':'));
    rest.remove_prefix(std::min(rest.size(), folder.size() + 1));
    const std::filesystem::path program = std::filesystem::path(folder) / "yosys";
    if (!folder.empty() && access(program.c_str(), X_OK) == 0)
      return std::filesystem::absolute(program);
  }
  throw BadInput(
      "reading Verilog needs Yosys, which is not on the PATH; install it (Debian: "
      "apt-get install yosys), or give the JSON that it writes");
}

struct YosysRun {
  bool succeeded;
  std::string output;
  std::string errors;
};

YosysRun run_once(const Source& verilog, const std::string& directory, const char* frontend) {
  const std::string program = find_yosys();
  const std::array<const char*, 8> arguments{program.c_str(), "-qq", "-f",   frontend, "-p",
                                             yosys_passes,    "-",   nullptr};
  const MemoryFile input(verilog.text());
  const MemoryFile output;
  const MemoryFile errors;
  const pid_t child = fork();
  if (child < 0) throw BadInput("Yosys cannot be started: no new process can be made");
  if (child == 0) {
    const rlimit largest_file{4 * limits::input_bytes, 4 * limits::input_bytes};
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && setrlimit(RLIMIT_FSIZE, &largest_file) == 0 &&
        dup2(input.descriptor(), 0) == 0 && dup2(output.descriptor(), 1) == 1 &&
        dup2(errors.descriptor(), 2) == 2 && (directory.empty() || chdir(directory.c_str()) == 0)) {
      execv(program.c_str(), const_cast<char* const*>(arguments.data()));
    }
    _exit(127);
  }
  int status = 0;
  try {
    while (waitpid(child, &status, WNOHANG) == 0) {
      verilog.poll_now();
      std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
  } catch (...) {
    kill(child, SIGKILL);
    waitpid(child, &status, 0);
    throw;
  }
  YosysRun result{status == 0, output.text(), errors.text()};
  result.succeeded = result.succeeded && !result.output.empty();
  return result;
}

/// Yosys writes "<stdin>:12: ERROR: cause".
Message yosys_error(const Source& verilog, std::string_view errors) {
  const std::size_t mark = errors.find("ERROR: ");
  if (mark == std::string_view::npos)
    return verilog.at(0, "Yosys failed without a message; the design may be too large");
  const std::size_t start = errors.rfind('\n', mark) + 1;
  const std::string_view line = errors.substr(start, errors.find('\n', mark) - start);
  if (!line.starts_with("<stdin>:")) return verilog.at(0, fmt::format("Yosys: {}", line));
  return verilog.at(verilog.offset_of_line(std::strtoul(line.data() + 8, nullptr, 10)),
                    fmt::format("Yosys: {}", line.substr(mark + 7 - start)));
}

}  // namespace

std::string run_yosys(const Source& verilog, const std::string& directory) {
  YosysRun plain = run_once(verilog, directory, "verilog");
  if (plain.succeeded) return std::move(plain.output);
  YosysRun system = run_once(verilog, directory, "verilog -sv");
  if (system.succeeded) return std::move(system.output);
  // The dialect that got further is the one that was meant.
  const Message first = yosys_error(verilog, plain.errors);
  const Message second = yosys_error(verilog, system.errors);
  throw BadInput(second.line > first.line ? second : first);
}

}  // namespace artesian
