// A circuit settles if each group of loops does, for all values that can enter it. This search
// decides where to cut the logic before each group. The wires that enter it are first taken as
// arbitrary. If it oscillates for values that the logic before it cannot supply, the cut is moved
// back until that logic is part of the group.
#include "prover/circuits/loop_groups.hpp"

#include <fmt/core.h>

#include "prover/circuits/group_analysis.hpp"

namespace artesian {

Found<steps::LoopGroups> find_loop_groups(const Circuit& circuit, Attempt& attempt) {
  steps::LoopGroups step;
  for (const LoopGroup& group : loop_groups(circuit)) {
    GroupAnalysis analysis(circuit, group, attempt);
    if (analysis.is_too_wide()) {
      throw LimitExceeded(fmt::format(
          "the group of {} is past the limit of {} wires, with {} entering and {} feeding back",
          describe_group(circuit, group), widest_group, analysis.cut().size(),
          group.feedback.size()));
    }
    if (analysis.oscillation()) return {};
    if (analysis.has_cycles() && !analysis.widen()) {
      throw LimitExceeded(fmt::format(
          "{} may oscillate for some values of the wires that enter it; no input was found that "
          "supplies them, but the logic that would rule them out is wider than the limit of {} "
          "wires",
          describe_group(circuit, group), widest_group));
    }
    step.cuts.push_back(analysis.cut());
  }
  return {std::move(step)};
}

std::vector<Indices> cuts_for_translation(const Circuit& circuit, Attempt& attempt) {
  std::vector<Indices> cuts;
  for (const LoopGroup& group : loop_groups(circuit)) {
    GroupAnalysis analysis(circuit, group, attempt);
    if (analysis.has_cycles() && !analysis.oscillation()) analysis.widen();
    cuts.push_back(analysis.cut());
  }
  return cuts;
}

}  // namespace artesian
