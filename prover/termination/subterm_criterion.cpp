// Looks for structural recursion: one argument of each function that every call passes on whole
// or in part. It tries active subterms first, then any subterms of frozen arguments.
#include "prover/attempt.hpp"
#include "prover/projection.hpp"

namespace artesian {

Found<steps::SubtermCriterion> find_subterm_criterion(const PairProblem& problem,
                                                      Attempt& attempt) {
  if (!problem.minimal) return {};
  const Signature& signature = *problem.signature;
  for (const bool frozen : {false, true}) {
    const auto order = [&](const Rule& pair, std::size_t i, std::size_t j) {
      if (frozen && (signature.is_active(pair.lhs.symbol(), i) ||
                     signature.is_active(pair.rhs.symbol(), j))) {
        return Comparison::none;
      }
      if (pair.lhs[i] == pair.rhs[j]) return Comparison::weak;
      const bool below = signature.has_active_subterm(pair.lhs[i], pair.rhs[j]) ||
                         (frozen && signature.has_frozen_occurrence(pair.lhs[i], pair.rhs[j]));
      return below ? Comparison::strict : Comparison::none;
    };
    if (auto projection = find_projection(problem.pairs, order, attempt.stop)) {
      return {
          steps::SubtermCriterion{std::move(projection->arguments), std::move(projection->strict)}};
    }
  }
  return {};
}

}  // namespace artesian
