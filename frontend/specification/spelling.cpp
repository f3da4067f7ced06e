#include "frontend/specification/spelling.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace artesian {
namespace {

std::u32string folded_characters(std::string_view text) {
  std::u32string result;
  while (!text.empty()) {
    const Character c = first_character(text);
    result += c.code >= 'A' && c.code <= 'Z' ? c.code - 'A' + 'a' : c.code;
    text.remove_prefix(c.length);
  }
  return result;
}

}  // namespace

bool is_typo_of(std::string_view typed, std::string_view meant) {
  if (typed.size() > meant.size() + 4 || meant.size() > typed.size() + 4) return false;
  const std::u32string first = folded_characters(typed);
  const std::u32string second = folded_characters(meant);
  if (first == second) return true;
  const auto is_digit = [](char32_t c) { return c >= '0' && c <= '9'; };
  if (first.size() == 1 || second.size() == 1) {
    const bool look_alike = (typed == "O" && meant == "0") || (typed == "I" && meant == "1");
    return look_alike ||
           (std::ranges::all_of(first, is_digit) && std::ranges::all_of(second, is_digit));
  }
  std::u32string_view a = first;
  std::u32string_view b = second;
  while (!a.empty() && !b.empty() && a.front() == b.front()) a.remove_prefix(1), b.remove_prefix(1);
  while (!a.empty() && !b.empty() && a.back() == b.back()) a.remove_suffix(1), b.remove_suffix(1);
  if (a.size() == 2 && b.size() == 2) return a[0] == b[1] && a[1] == b[0];
  return a.size() <= 1 && b.size() <= 1;
}

}  // namespace artesian
