#pragma once

#include "checker/productivity/heap.hpp"
#include "checker/productivity/steps.hpp"

namespace artesian {

/// The call whose arguments are the inputs.
const Term& subject_of(const Signature& signature, const Term& start);
/// The constants of a generator's right side, in preorder.
std::vector<Term> generators_in(const Signature& signature, const Term& term);
/// The program with one start term, whose inputs are those of the witness. The old rules keep their
/// numbers.
Specification with_inputs(const Specification& program, const steps::Breakdown& step);
/// The node at the place, which is not yet evaluated itself.
Heap::Node descend(const Specification& program, Heap& heap, const Position& place);
/// The program with the call as its start term, and a constant for each node below it.
Specification snapshot_of(const Specification& program, const Heap& heap, Heap::Node call);
/// Whether the flow analysis shows that the start term gives no constructor.
bool is_barren(const Specification& snapshot,
               const std::optional<std::vector<steps::StateTerm>>& traps, const Stop& stop);

}  // namespace artesian
