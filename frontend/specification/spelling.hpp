// Guesses at what a misspelt name was meant to be.
#pragma once

#include <string_view>

namespace artesian {

/// Whether the names differ in case only, or by one character that is changed, added, dropped or
/// swapped with its neighbour. Any two single letters differ by one, so those do not count.
bool is_typo_of(std::string_view typed, std::string_view meant);

}  // namespace artesian
