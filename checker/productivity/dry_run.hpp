#pragma once

#include "checker/productivity/steps.hpp"

namespace artesian {

/// The term after the steps of a leg.
Term end_of(const Specification& specification, Term term, const std::vector<RewriteStep>& steps,
            const Stop& stop);
/// Whether the flow analysis shows that the term spoils every limit, under the witness's choices.
bool is_dry(const Specification& specification, const Term& term, const steps::DryRun& step,
            const Stop& stop);

}  // namespace artesian
