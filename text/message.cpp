#include "text/message.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace artesian {

std::string describe_character(char32_t code) {
  std::string number = fmt::format("U+{:04X}", static_cast<std::uint32_t>(code));
  if (is_invisible(code)) return number;
  return quote(encode_utf8(code)) + (code < 0x80 ? "" : " (" + number + ")");
}

std::string quote(std::string_view name) {
  std::size_t length = std::min<std::size_t>(name.size(), 80);
  while (length < name.size() && length > 0 && is_continuation(name[length])) --length;
  return fmt::format("'{}{}'", name.substr(0, length), length < name.size() ? "..." : "");
}

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace artesian
