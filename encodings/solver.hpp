// The only door to Z3.
#pragma once

#include <memory>

#include "encodings/formula.hpp"

namespace artesian {

/// One Z3 context, made when the first query comes because that alone takes tens of milliseconds.
/// It serves one thread at a time; only `interrupt` may be called from another.
class Solver {
 public:
  Solver();
  ~Solver();

  struct Result {
    std::optional<Model> model{};
    /// There is no model because the budget ran out, and not because there is none.
    bool gave_up = false;
  };
  /// The budget counts Z3's resource units, so the result does not depend on the machine's load.
  Result solve(const Formula& formula, std::size_t budget, const Stop& stop);
  /// Drops the context. Which model Z3 finds depends on the queries that a context has seen.
  void reset();
  /// Asks a query under way to end, and tells whether there is one. Z3 misses a request that comes
  /// just as it starts, so the caller repeats it.
  bool interrupt();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace artesian
