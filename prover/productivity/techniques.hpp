// The searches for productivity and its failure. Each proposes a step for the file of the same
// name in checker/productivity, which states its theorem.
#pragma once

#include "core/graph.hpp"
#include "prover/attempt.hpp"

namespace artesian {

Found find_reachability(const Specification& specification, Attempt& attempt);
Found find_flow_analysis(const Specification& specification, Attempt& attempt);
Found find_context_sensitive(const Specification& specification, Attempt& attempt);
Found find_fair_redexes(const Specification& specification, Attempt& attempt);
Found find_counting(const Specification& specification, Attempt& attempt, bool counts_data);
Found find_data_abstraction(const Specification& specification, Attempt& attempt);
Found find_choices(const Specification& specification, Attempt& attempt);

/// Which terms get a name of their own.
enum class Naming {
  /// Ground calls, to a few generations: unrolls definitions that feed themselves.
  unroll,
  /// All ground calls that the start terms reach, if there are finitely many.
  explore,
  /// Calls with their known, non-recursive arguments; the others become parameters.
  known_arguments,
  /// Filters and their like, together with the calls that feed them, as in deforestation.
  fuse
};
Found find_specialization(const Specification& specification, Attempt& attempt, Naming naming,
                          std::size_t generations);

Found find_stall(const Specification& specification, Attempt& attempt);
Found find_inevitable_stall(const Specification& specification, Attempt& attempt);

/// Which functions each function's right sides mention.
Graph call_graph(const Specification& specification);

}  // namespace artesian
