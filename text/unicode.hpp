// Characters and their classes.
#pragma once

#include <string>
#include <string_view>

namespace artesian {

inline constexpr char32_t replacement_character = 0xFFFD;

struct Character {
  char32_t code;
  std::size_t length;
};
/// The first character; a byte that is not UTF-8 gives the replacement character with length 1.
Character first_character(std::string_view text);
bool is_continuation(char byte);
std::size_t count_characters(std::string_view text);
std::string encode_utf8(char32_t code);
bool is_control(char32_t code);
bool is_space(char32_t code);
/// Whether it has no visible form, like a zero-width space.
bool is_invisible(char32_t code);
/// Letters and digits of any script, with their accents.
bool is_alphanumeric(char32_t code);
/// Unicode's composed form (NFC), so that a name equals itself however an editor stored it.
std::string composed(std::string_view text);

}  // namespace artesian
