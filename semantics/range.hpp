// Sets of integers that are given by bounds and a residue.
#pragma once

#include <optional>
#include <set>

#include "core/term.hpp"

namespace artesian {

/// Never empty. A missing bound is infinite, and the modulus 0 leaves the residue alone.
struct Range {
  std::optional<Integer> low{};
  std::optional<Integer> high{};
  Integer modulus = 1;
  Integer residue = 0;

  static Range only(const Integer& value) { return {value, value, 0, value}; }
  friend bool operator==(const Range&, const Range&) = default;
};
/// None is the empty set.
using IntegerSet = std::optional<Range>;

/// The least range that holds both.
IntegerSet join(const IntegerSet& a, const IntegerSet& b);
/// The condition that the term lies in the range.
Term within(const Term& term, const Range& range);

/// A set that only grows, and does so finitely often: a bound that keeps moving jumps to the next
/// landmark, and past the last to infinity (the widening of Cousot and Cousot).
class GrowingRange {
 public:
  const IntegerSet& get() const { return numbers_; }
  /// Tells whether it grew.
  bool include(const IntegerSet& more, const std::set<Integer>& landmarks);

 private:
  IntegerSet numbers_;
  int moves_ = 0;
};

/// Adds the literals of the term, and their neighbours.
void add_landmarks(const Term& term, std::set<Integer>& landmarks);

}  // namespace artesian
