#include "text/decoding.hpp"

#include <fmt/core.h>

#include <utility>

#include "text/message.hpp"
#include "text/unicode.hpp"

namespace artesian {
namespace {

using namespace std::string_view_literals;

bool declares_latin1(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return false;
  std::string head(bytes.substr(0, std::min<std::size_t>(bytes.find("?>"), 200)));
  for (char& c : head) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return head.find("iso-8859-1\"") != std::string::npos ||
         head.find("iso-8859-1'") != std::string::npos;
}

std::string not_text(char32_t control) {
  return fmt::format("control character {}: this is not a text file", describe_character(control));
}

class Decoder {
 public:
  explicit Decoder(const std::function<void()>& poll) : poll_(poll) {}

  Decoded run(std::string_view bytes) {
    result_.text.reserve(bytes.size());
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
    return std::move(result_);
  }

 private:
  void decode_narrow(std::string_view bytes) {
    const bool latin1 = declares_latin1(bytes);
    while (!bytes.empty() && !result_.error) {
      const auto byte = static_cast<unsigned char>(bytes[0]);
      const Character c = latin1 ? Character{byte, 1} : first_character(bytes);
      const bool is_invalid = c.code == replacement_character && c.length == 1;
      // Two bytes of an East Asian code page may happen to spell one of the upper controls.
      if (is_invalid || (c.code >= 0x80 && is_control(c.code))) {
        result_.strays.push_back({static_cast<std::uint32_t>(result_.text.size()),
                                  static_cast<std::uint8_t>(is_invalid ? byte : c.code),
                                  !is_invalid});
        append(replacement_character);
      } else {
        append(c.code);
      }
      bytes.remove_prefix(c.length);
    }
  }

  void decode_wide(std::string_view bytes, std::size_t width, bool big_endian) {
    constexpr char32_t invalid = 0x110000;
    const auto next_unit = [&] {
      if (bytes.size() < width) return invalid;
      char32_t unit = 0;
      for (std::size_t i = 0; i < width; ++i) {
        unit = unit << 8 | static_cast<unsigned char>(bytes[big_endian ? i : width - 1 - i]);
      }
      bytes.remove_prefix(width);
      return unit;
    };
    while (!bytes.empty() && !result_.error) {
      char32_t code = next_unit();
      if (width == 2 && code >= 0xD800 && code < 0xDC00) {
        const char32_t low = next_unit();
        code = low < 0xDC00 || low > 0xDFFF ? invalid
                                            : 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
      }
      if (code >= invalid || (code >= 0xD800 && code <= 0xDFFF)) {
        result_.error = fmt::format("the file looks like UTF-{} but is not valid text", 8 * width);
      } else {
        append(code);
      }
    }
  }

  void append(char32_t character) {
    std::string& text = result_.text;
    if (character == 0xFEFF && text.size() == result_.line_starts.back()) return;
    if (std::exchange(after_return_, character == '\r') && character == '\n') return;
    if (character == '\n' || character == '\r') {
      text += '\n';
      result_.line_starts.push_back(text.size());
      poll_();
    } else if (is_control(character) && character != '\t' && character != '\f') {
      result_.error = not_text(character);
    } else if (character < 0x80) {
      text += static_cast<char>(character);
    } else {
      text += encode_utf8(character);
    }
  }

  const std::function<void()>& poll_;
  Decoded result_;
  bool after_return_ = false;
};

}  // namespace

std::string Stray::complaint() const {
  if (is_control) return not_text(value);
  return fmt::format(
      "byte 0x{:02X} is not UTF-8; the file may be in a legacy code page, so save it as UTF-8",
      value);
}

Decoded decode_text(std::string_view bytes, const std::function<void()>& poll) {
  return Decoder(poll).run(bytes);
}

}  // namespace artesian
