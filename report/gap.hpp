// What is missing from the result of a term that stalls.
#pragma once

#include "core/problem.hpp"

namespace artesian {

struct Gap {
  /// "Element 3", or a position in a term that is no stream or list.
  std::string subject;
  /// "never comes"
  std::string fate;
  /// What is produced, with "?" at the gap. The middle of a long one is left out.
  std::string prefix;
  /// For a stream or a list, counted from 1.
  std::optional<std::size_t> element;
};

/// A constructor term on the way to a gap, and the argument in which the way goes on.
struct Turn {
  Term term;
  std::size_t argument;
};
Gap gap_at(const Specification& specification, const std::vector<Turn>& way, const Term& stalled);
/// The place lies below constructors only.
Gap gap_at(const Specification& specification, const Term& reduct, const Position& place);

}  // namespace artesian
