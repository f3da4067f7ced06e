#pragma once

#include "prover/attempt.hpp"

namespace artesian {

/// Which terms get a name of their own.
enum class Naming {
  /// Ground calls, to a few generations: unrolls definitions that feed themselves.
  unroll,
  /// All ground calls that the start terms reach, if there are finitely many.
  explore,
  /// Calls with their known, non-recursive arguments; the others become parameters.
  known_arguments,
  /// Filters and their like, together with the calls that feed them, as in deforestation.
  fuse,
  /// The same with all that feeds those in turn, and for data functions too.
  pipelines,
  /// Calls that decide whether a recursive call among their arguments is made, as an `if` does.
  tests,
  /// The same with the tested calls as parameters, so that each branch knows their answers.
  branches,

  /// Calls that take a record apart, together with the calls that make it; so each field gets a
  /// function of its own.
  fields
};
/// A name that is made in the rules of another is one generation further.
Found<steps::Specialization> find_specialization(const Specification& specification,
                                                 Attempt& attempt, Naming naming,
                                                 std::size_t generations);

}  // namespace artesian
