// Fair evaluation in rounds: each round contracts every outermost redex that some rule above could
// be waiting for.
#pragma once

#include "tests/random/naive.hpp"

namespace naive {

/// From good to bad. A run `tires` if one constructor takes far longer than all before it, which
/// proves nothing. It `stalls` at a stuck codata call, a cycle, a call that waits for itself, or
/// data that contains itself.
enum class Run { produces, unknown, tires, stalls };

/// Rounds reach only what a rule waits for at the root, which is all that matters if patterns are
/// linear and made of constructors.
bool has_plain_patterns(const Problem& problem);

class FairRun {
 public:
  /// Instances of `held` are left alone, as a cycle would leave them without a constructor.
  FairRun(const Problem& problem, Random& random, std::optional<Tree> held = {});

  bool has_chosen() const { return has_chosen_; }
  /// Evaluates `depth` constructors of codata along each path below the root, and all their data.
  Run explore(const Tree& term, std::size_t depth);
  /// Whether the root becomes a redex while everything below it is reduced.
  bool releases(Tree term);

 private:
  Run explore_codata(Tree term, std::size_t depth);
  Run normalize(Tree term, std::vector<Tree> above);
  Run evaluate_root(Tree& term, std::size_t rounds);
  bool needs_stalled_call(const Tree& term);
  bool advance(Tree& term, bool is_root);

  const Problem& problem_;
  Random& random_;
  std::optional<Tree> held_;
  /// Some runs choose alike at each call of a function, since chance would leave most cycles.
  bool is_stubborn_;
  std::map<std::string, std::size_t> habits_;
  bool has_chosen_ = false;
  std::size_t work_ = 0;
};

}  // namespace naive
