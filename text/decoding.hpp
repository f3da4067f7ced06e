// From the bytes of a file to UTF-8 with '\n' as the only line end.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace artesian {

/// A byte of a legacy code page. The text has the replacement character in its place.
struct Stray {
  std::uint32_t offset;
  std::uint8_t value;
  /// It is a control character of that value, and no invalid byte.
  bool is_control;
  bool in_comment = false;

  std::string complaint() const;
};

struct Decoded {
  std::string text;
  std::vector<std::size_t> line_starts{0};
  std::vector<Stray> strays;
  /// Why the text ends early, if it does.
  std::optional<std::string> error;
};

/// Takes UTF-8, UTF-16 or UTF-32, and XML that declares ISO-8859-1. Calls `poll` for each line.
Decoded decode_text(std::string_view bytes, const std::function<void()>& poll);

}  // namespace artesian
