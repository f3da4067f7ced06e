// Runs the programs that read other languages for us. There is no shell, so nothing that a user
// has written can become a command.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace artesian {

struct Command {
  /// The program's path comes first.
  std::vector<std::string> arguments;
  std::string_view input{};
  /// Where it runs; empty for here.
  std::string directory{};
};

struct Outcome {
  bool succeeded;
  std::string output;
  std::string errors;
};

/// If `poll` throws, the program is killed with all that it has started. Throws BadInput if it
/// cannot be started.
Outcome run_command(const Command& command, const std::function<void()>& poll);

}  // namespace artesian
