// What is said to the user about an input.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace artesian {

struct Message {
  /// Counted from 1; columns count characters.
  std::size_t line = 1;
  std::size_t column = 1;
  std::string text{};
  /// The source line, cut short if it is long, and the column of the place within that excerpt.
  std::string excerpt{};
  std::size_t excerpt_column = 1;
  /// Empty for the input itself.
  std::string file{};
};

struct BadInput : std::runtime_error {
  explicit BadInput(Message problem) : runtime_error(problem.text), message(std::move(problem)) {}
  explicit BadInput(const std::string& text) : BadInput(Message{1, 1, text}) {}
  Message message;
};

/// "'x'", or "U+200B" for what cannot be seen.
std::string describe_character(char32_t code);
/// A name in quotes, cut short if it is long.
std::string quote(std::string_view name);
/// "1 argument", "2 arguments"
std::string count_of(std::size_t count, std::string_view noun);

}  // namespace artesian
