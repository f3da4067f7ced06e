// Proofs as plain data: trees of steps. The checker derives each step's subproblems.
#pragma once

#include "checker/circuits/steps.hpp"
#include "checker/integers/steps.hpp"
#include "checker/productivity/steps.hpp"
#include "checker/termination/steps.hpp"

namespace artesian {

template <class... A, class... B, class... C, class... D>
std::variant<A..., B..., C..., D...> joined(std::variant<A...>, std::variant<B...>,
                                            std::variant<C...>, std::variant<D...>);

using Step = decltype(joined(steps::ForTermination(), steps::ForProductivity(),
                             steps::ForCircuits(), steps::ForIntegers()));
using StepPointer = std::shared_ptr<const Step>;

/// The step has a check for this kind of problem.
template <class Witness, class Problem>
concept IsAbout = requires(const Problem& problem, const Witness& witness, const Stop& stop) {
  steps::check(problem, witness, stop);
};

const Theorem& theorem_of(const Step& step);
inline std::string_view name_of(const Step& step) { return theorem_of(step).name; }
bool is_about(const Step& step, const Question& question);

/// A step with a proof for each subproblem. Where the step is null the problem is left open.
struct Proof {
  StepPointer step{};
  std::vector<Proof> subproofs{};
};

}  // namespace artesian
