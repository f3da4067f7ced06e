// Steps of a specification, the built-in ones among them.
#pragma once

#include "core/integers.hpp"
#include "core/problem.hpp"

namespace artesian {

/// The term with all operations on literals carried out.
inline Term folded(const Specification& specification, const Term& term) {
  return specification.signature->integers ? fold_arithmetic(term) : term;
}
/// The result of the step, folded; null if it does not apply.
/// A step on `any` has the chosen literal as its one extra, and its rule does not matter.
Term reduce(const Specification& specification, const Term& term, const RewriteStep& step);

/// Where the value of an integer term is still open: what stands below its operations and is no
/// literal. The positions extend `position`.
void add_operands(const Term& term, Position& position, std::vector<Position>& operands);

}  // namespace artesian
