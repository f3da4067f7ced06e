// The text of an input: decoded once, and able to name the place of any byte.
#pragma once

#include "core/limits.hpp"
#include "core/rule.hpp"
#include "text/decoding.hpp"
#include "text/message.hpp"
#include "text/unicode.hpp"

namespace artesian {

class Source {
 public:
  /// Where bytes that are not UTF-8 may stand. Only the reader knows what a comment is: it notes
  /// each one, and whoever allows strays calls `refuse_strays` after it.
  enum class Strays { nowhere, in_comments };

  /// Readers call `poll` now and then; it ends them by throwing.
  explicit Source(std::string_view bytes, Strays strays = Strays::nowhere,
                  std::function<void()> poll = {}, std::size_t most_bytes = limits::input_bytes);

  std::string_view text() const { return text_; }
  std::size_t line_of(std::size_t offset) const;
  /// Where the text of the line begins; 0 if there is no such line.
  std::size_t offset_of_line(std::size_t line) const;
  Span span(std::size_t from, std::size_t to) const;
  Message at(std::size_t offset, std::string text) const;
  /// A stray byte up to this place is the likelier cause, and is reported instead.
  [[noreturn]] void fail(std::size_t offset, std::string text) const;

  /// Cheap enough for every token; it passes on one call in a thousand.
  void poll() const;
  void poll_now() const;
  /// Polls, and fails if `depth` is past limits::input_depth.
  void check_depth(std::size_t offset, std::size_t depth) const;

  /// The length in bytes of the white space character at `offset`; 0 if there is none.
  std::size_t space_at(std::size_t offset) const;
  std::size_t skip_space(std::size_t offset) const;
  /// The text from the first character at or after `offset` that is no white space.
  std::string_view text_from(std::size_t offset) const { return text().substr(skip_space(offset)); }
  std::size_t end_of_line(std::size_t offset) const;

  bool has_strays() const { return !strays_.empty(); }
  void note_comment(std::size_t from, std::size_t to) const;
  /// Notes the rest of the line as a comment, and returns its end.
  std::size_t skip_line_comment(std::size_t offset) const;
  /// Fails on a stray byte that is in no comment noted so far.
  void refuse_strays(std::size_t up_to = std::string_view::npos) const;

 private:
  std::function<void()> poll_;
  std::string text_;
  std::vector<std::size_t> line_starts_;
  mutable std::vector<Stray> strays_;
  mutable std::size_t polls_ = 0;
  /// An offset and its column.
  mutable std::pair<std::size_t, std::size_t> last_place_{0, 1};
};

inline bool holds(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace artesian
