#pragma once

#include "prover/attempt.hpp"

namespace artesian {

/// How data is shown to have a value.
enum class DataIs {
  /// Its rules terminate.
  terminating,
  /// It is counted like codata.
  counted,
  /// It is counted, and what that leaves is a problem on integers.
  measured
};
Found<steps::Counting> find_counting(const Specification& specification, Attempt& attempt,
                                     DataIs data);

}  // namespace artesian
