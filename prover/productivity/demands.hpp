// Finds the least demands and ranks for counting. Both are tabulated for small k, and the table is
// then read as an eventually periodic function; the checker decides whether that guess holds.
#pragma once

#include "checker/productivity/units.hpp"
#include "semantics/properness.hpp"

namespace artesian {

struct DemandSearch {
  const Specification& specification;
  const Units& units;
  const Coverage& coverage;
  const Stop& stop;
  /// How many values of k are tabulated.
  std::size_t horizon;
  /// Missing cases are left to the measures.
  bool allows_gaps = false;

  struct Result {
    std::vector<steps::Demand> demands;
    /// The calls that may keep their rank.
    std::vector<Rule> level_calls;
  };
  /// None if a function that is needed lacks a case, or needs ever more of itself.
  std::optional<Result> run() const;
};

/// The shortest eventually periodic function that starts with these values and repeats in them.
std::optional<Periodic> guess_periodic(const Indices& values);

}  // namespace artesian
