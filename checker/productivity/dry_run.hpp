#pragma once

#include "checker/productivity/steps.hpp"

namespace artesian {

/// The term after the steps of a leg.
Term end_of(const Specification& specification, Term term, const std::vector<RewriteStep>& steps,
            const Stop& stop);
/// What the flow analysis is run on: the term, under the witness's choices and traps.
Specification from_term(const Specification& specification, const Term& term,
                        const steps::DryRun& step, const Stop& stop);
/// Whether the flow analysis shows that the term spoils every limit.
bool is_dry(const Specification& specification, const Term& term, const steps::DryRun& step,
            const Stop& stop);

}  // namespace artesian
