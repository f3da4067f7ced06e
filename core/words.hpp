// Enumerations as words. An enumeration defines `word_for` by a switch that gives "" past its last
// value, so a value without a word does not compile.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace artesian {

template <class Enumeration>
std::vector<Enumeration> values_of() {
  std::vector<Enumeration> values;
  for (int i = 0; !word_for(static_cast<Enumeration>(i)).empty(); ++i) {
    values.push_back(static_cast<Enumeration>(i));
  }
  return values;
}

template <class Enumeration>
std::optional<Enumeration> from_word(std::string_view word) {
  for (const Enumeration value : values_of<Enumeration>()) {
    if (word_for(value) == word) return value;
  }
  return std::nullopt;
}

}  // namespace artesian
