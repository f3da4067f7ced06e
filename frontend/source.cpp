#include "frontend/source.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <utility>

namespace artesian {
namespace {

using namespace std::string_view_literals;

bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

std::size_t count_characters(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation));
}

const utf8proc_uint8_t* as_bytes(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

utf8proc_category_t category_of(char32_t code) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(code));
}

bool declares_latin1(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return false;
  std::string head(bytes.substr(0, std::min<std::size_t>(bytes.find("?>"), 200)));
  for (char& c : head) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return head.find("iso-8859-1\"") != std::string::npos ||
         head.find("iso-8859-1'") != std::string::npos;
}

}  // namespace

Source::Source(std::string_view bytes, std::function<void()> poll, std::size_t most_bytes)
    : poll_(std::move(poll)) {
  if (bytes.size() > most_bytes) {
    throw BadInput(fmt::format("the input is larger than the limit of {} MiB", most_bytes >> 20));
  }
  text_.reserve(bytes.size());
  // Without a byte-order mark, UTF-16 shows by the zero byte in its first character.
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) {
    decode_wide(bytes, 4, false);
  } else if (bytes.starts_with("\0\0\xFE\xFF"sv)) {
    decode_wide(bytes, 4, true);
  } else if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[1] == 0)) {
    decode_wide(bytes, 2, false);
  } else if (bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0)) {
    decode_wide(bytes, 2, true);
  } else {
    decode_narrow(bytes);
  }
}

void Source::decode_narrow(std::string_view bytes) {
  const bool latin1 = declares_latin1(bytes);
  while (!bytes.empty()) {
    utf8proc_int32_t code = static_cast<unsigned char>(bytes[0]);
    utf8proc_ssize_t length = 1;
    if (code >= 0x80 && !latin1) {
      length = utf8proc_iterate(as_bytes(bytes), std::ssize(bytes), &code);
    }
    if (length < 0) {
      fail(text_.size(), fmt::format("byte 0x{:02X} is not UTF-8; the file may be in a legacy "
                                     "code page, so save it as UTF-8",
                                     static_cast<unsigned char>(bytes[0])));
    }
    append(static_cast<char32_t>(code));
    bytes.remove_prefix(static_cast<std::size_t>(length));
  }
}

void Source::decode_wide(std::string_view bytes, std::size_t width, bool big_endian) {
  const auto broken = [&] {
    fail(text_.size(), fmt::format("the file looks like UTF-{} but is not valid text", 8 * width));
  };
  const auto next_unit = [&] {
    if (bytes.size() < width) broken();
    char32_t unit = 0;
    for (std::size_t i = 0; i < width; ++i) {
      unit = unit << 8 | static_cast<unsigned char>(bytes[big_endian ? i : width - 1 - i]);
    }
    bytes.remove_prefix(width);
    return unit;
  };
  while (!bytes.empty()) {
    char32_t code = next_unit();
    if (width == 2 && code >= 0xD800 && code < 0xDC00) {
      const char32_t low = next_unit();
      if (low < 0xDC00 || low > 0xDFFF) broken();
      code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
    }
    if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) broken();
    append(code);
  }
}

void Source::append(char32_t character) {
  if (character == 0xFEFF && text_.size() == line_starts_.back()) return;
  if (std::exchange(after_return_, character == '\r') && character == '\n') return;
  if (character == '\n' || character == '\r') {
    text_ += '\n';
    line_starts_.push_back(text_.size());
    poll();
  } else if (is_control(character) && character != '\t' && character != '\f') {
    fail(text_.size(), fmt::format("control character {}: this is not a text file",
                                   describe_character(character)));
  } else if (character < 0x80) {
    text_ += static_cast<char>(character);
  } else {
    text_ += encode_utf8(character);
  }
}

std::size_t Source::line_of(std::size_t offset) const {
  return static_cast<std::size_t>(std::ranges::upper_bound(line_starts_, offset) -
                                  line_starts_.begin());
}

std::size_t Source::offset_of_line(std::size_t line) const {
  if (line < 1 || line > line_starts_.size()) return 0;
  return std::min(skip_space(line_starts_[line - 1]), end_of_line(line_starts_[line - 1]));
}

Message Source::at(std::size_t offset, std::string text) const {
  constexpr std::size_t reach = 100;
  offset = std::min(offset, text_.size());
  const std::size_t line = line_of(offset);
  const std::size_t start = line_starts_[line - 1];
  std::size_t from = offset - std::min(offset - start, reach);
  std::size_t to = std::min(end_of_line(offset), offset + reach);
  while (from < offset && is_continuation(text_[from])) ++from;
  while (to > offset && is_continuation(text_[to])) --to;
  std::string excerpt = text_.substr(from, to - from);
  std::ranges::replace(excerpt, '\t', ' ');
  const auto column_from = [&](std::size_t first) {
    return 1 + count_characters(this->text().substr(first, offset - first));
  };
  return {line, column_from(start), std::move(text), std::move(excerpt), column_from(from)};
}

void Source::fail(std::size_t offset, std::string text) const {
  throw BadInput(at(offset, std::move(text)));
}

void Source::poll() const {
  if (polls_++ % 1024 == 1023 && poll_) poll_();
}

void Source::check_depth(std::size_t offset, std::size_t depth) const {
  poll();
  if (depth > limits::input_depth) {
    fail(offset, fmt::format("nesting is deeper than the limit of {}", limits::input_depth));
  }
}

std::size_t Source::space_at(std::size_t offset) const {
  if (offset >= text_.size() || is_continuation(text_[offset])) return 0;
  const Character c = first_character(text().substr(offset));
  return is_space(c.code) ? c.length : 0;
}

std::size_t Source::skip_space(std::size_t offset) const {
  while (const std::size_t length = space_at(offset)) offset += length;
  return offset;
}

std::size_t Source::end_of_line(std::size_t offset) const {
  const std::size_t line = line_of(offset);
  return line < line_starts_.size() ? line_starts_[line] - 1 : text_.size();
}

Character first_character(std::string_view text) {
  utf8proc_int32_t code = static_cast<unsigned char>(text[0]);
  if (code < 0x80) return {static_cast<char32_t>(code), 1};
  const utf8proc_ssize_t length = utf8proc_iterate(as_bytes(text), std::ssize(text), &code);
  if (length < 0) return {0xFFFD, 1};
  return {static_cast<char32_t>(code), static_cast<std::size_t>(length)};
}

std::string encode_utf8(char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  return {bytes.begin(), bytes.begin() + length};
}

bool is_control(char32_t code) { return code < 0x20 || (code >= 0x7F && code < 0xA0); }

bool is_space(char32_t code) {
  if (code < 0x80) return code == ' ' || code == '\t' || code == '\n' || code == '\f';
  return category_of(code) == UTF8PROC_CATEGORY_ZS;
}

bool is_invisible(char32_t code) {
  if (code < 0x80) return is_control(code);
  const utf8proc_category_t category = category_of(code);
  return category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_CS;
}

bool is_alphanumeric(char32_t code) {
  const utf8proc_category_t category = category_of(code);
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO;
}

std::string composed(std::string_view text) {
  // Reordering a run of accents takes quadratic time, and no name is that long.
  if (text.size() > 1000 || std::ranges::none_of(text, is_continuation)) return std::string(text);
  const std::string terminated(text);
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> result(
      utf8proc_NFC(as_bytes(terminated)), std::free);
  if (!result) throw std::bad_alloc();
  return reinterpret_cast<const char*>(result.get());
}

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
