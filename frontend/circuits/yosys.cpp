// Runs Yosys as a program. The script is fixed and the text comes on standard input, so nothing
// that a user has named can become a command.
#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>

#include "frontend/circuits/verilog.hpp"
#include "frontend/process.hpp"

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

Outcome run_once(const Source& verilog, const std::string& directory, const char* frontend) {
  return run_command(
      {{find_yosys(), "-qq", "-f", frontend, "-p", yosys_passes, "-"}, verilog.text(), directory},
      [&] { verilog.poll_now(); });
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
  Outcome plain = run_once(verilog, directory, "verilog");
  if (plain.succeeded) return std::move(plain.output);
  Outcome system = run_once(verilog, directory, "verilog -sv");
  if (system.succeeded) return std::move(system.output);
  // The dialect that got further is the one that was meant.
  const Message first = yosys_error(verilog, plain.errors);
  const Message second = yosys_error(verilog, system.errors);
  throw BadInput(second.line > first.line ? second : first);
}

}  // namespace artesian
