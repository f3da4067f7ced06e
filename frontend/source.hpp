// The text of an input: decoded once, here, and able to name the place of any byte.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/limits.hpp"

namespace artesian {

struct Message {
  /// Counted from 1; columns count characters.
  std::size_t line = 1;
  std::size_t column = 1;
  std::string text{};
  /// The source line, cut short if it is long, and the column of the place within that excerpt.
  std::string excerpt{};
  std::size_t excerpt_column = 1;
};

struct BadInput : std::runtime_error {
  explicit BadInput(Message problem) : runtime_error(problem.text), message(std::move(problem)) {}
  explicit BadInput(const std::string& text) : BadInput(Message{1, 1, text}) {}
  Message message;
};

class Source {
 public:
  /// Decodes UTF-8, UTF-16 or UTF-32, and turns every kind of line end into '\n'.
  /// Readers call `poll` now and then; it ends them by throwing.
  explicit Source(std::string_view bytes, std::function<void()> poll = {},
                  std::size_t most_bytes = limits::input_bytes);

  std::string_view text() const { return text_; }
  std::size_t line_of(std::size_t offset) const;
  /// Where the text of the line begins; 0 if there is no such line.
  std::size_t offset_of_line(std::size_t line) const;
  Message at(std::size_t offset, std::string text) const;
  [[noreturn]] void fail(std::size_t offset, std::string text) const;
  void poll() const;
  /// Polls, and fails if `depth` is past limits::input_depth.
  void check_depth(std::size_t offset, std::size_t depth) const;

  /// The length in bytes of the white space character at `offset`; 0 if there is none.
  std::size_t space_at(std::size_t offset) const;
  std::size_t skip_space(std::size_t offset) const;
  std::size_t end_of_line(std::size_t offset) const;

 private:
  void append(char32_t character);
  void decode_narrow(std::string_view bytes);
  void decode_wide(std::string_view bytes, std::size_t width, bool big_endian);

  std::function<void()> poll_;
  mutable std::size_t polls_ = 0;
  std::string text_;
  std::vector<std::size_t> line_starts_{0};
  bool after_return_ = false;
};

struct Character {
  char32_t code;
  std::size_t length;
};
/// The first character of valid UTF-8.
Character first_character(std::string_view text);
std::string encode_utf8(char32_t code);
bool is_control(char32_t code);
bool is_space(char32_t code);
/// Whether it has no visible form, like a zero-width space.
bool is_invisible(char32_t code);
/// Letters and digits of any script, with their accents.
bool is_alphanumeric(char32_t code);
/// Unicode's composed form (NFC), so that a name equals itself however an editor stored it.
std::string composed(std::string_view text);
/// "'x'", or "U+200B" for what cannot be seen.
std::string describe_character(char32_t code);
/// A name in quotes, cut short if it is long.
std::string quote(std::string_view name);
/// "1 argument", "2 arguments"
std::string count_of(std::size_t count, std::string_view noun);

}  // namespace artesian
