// What is missing from the result of a term that stalls.
#pragma once

#include "core/problem.hpp"

namespace artesian {

struct Gap {
  /// "Element 3", or a position in a term that is no stream or list.
  std::string subject;
  /// "never comes"
  std::string fate;
  /// What is produced, with "?" at the gap.
  std::string prefix;
  /// For a stream or a list, counted from 1.
  std::optional<std::size_t> element;
};

/// The place lies below constructors only.
Gap gap_at(const Specification& specification, const Term& reduct, const Position& place);

}  // namespace artesian
