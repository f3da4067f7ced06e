// What may happen between two pairs of a chain: which rules may fire where, and which pair may
// follow which. Everything here errs towards "may".
//
// cap(t) replaces by a fresh variable each active subterm whose instances may be rewritten at
// their root. Every reduct of an instance of t is then an instance of cap(t). Frozen subterms stay
// as they are, unless there are axioms; so do variables, if there are no rules or the chain is
// innermost.
#pragma once

#include <functional>

#include "core/graph.hpp"
#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

/// Mirrors a right side: the rules that may fire at each of its active positions.
struct Activity {
  Term cap;
  Indices rules{};
  std::vector<Activity> arguments{};

  const Activity& at(Path position) const {
    return position.empty() ? *this : arguments[position[0]].at(position.subspan(1));
  }
};

using Regards = std::function<bool(Symbol, std::size_t)>;

/// CeTA follows the roots of all rules of a symbol, and none modulo equations; and it caps each
/// argument backwards. With the second precision the graph has all edges that CeTA's has.
enum class Precision { sharpest, as_in_ceta };

class Estimate {
 public:
  Estimate(const PairProblem& problem, const Stop& stop, Precision precision = Precision::sharpest);

  const PairProblem& problem() const { return problem_; }
  const Activity& of_pair(std::size_t i);
  const Activity& of_rule(std::size_t i);
  const Graph& graph();
  /// The components of the graph that hold a cycle through a strict pair.
  std::vector<Indices> cycles();

  /// Every term that rewrites to an instance of the later pair's left side, and is an instance of
  /// the earlier pair's right side, is an instance of this. Its variables start at `first`.
  Term backward_cap(std::size_t earlier, std::size_t later, Variable first);
  /// False if the chain is innermost and some argument of the term holds a redex.
  bool may_be_normal_below(const Term& term) const;

  /// The rules that may fire at regarded positions of the term, and of their right sides in turn.
  Indices usable_from(const Term& term, const Activity& activity, const Regards& regards);
  /// The same for the right sides of all pairs.
  Indices usable_rules(const Regards& regards);

 private:
  Activity analyse(const Term& term, const Term& lhs, Variable& next) const;
  Term cap_frozen(const Term& term, Variable& next) const;
  Term cap_reversed(const Term& term, Variable& next);
  bool may_follow(std::size_t earlier, std::size_t later);
  bool may_reach(const Term& term, const Activity& activity, const Term& pattern);
  bool root_may_become(const Term& term, Symbol symbol);
  void mark_usable(const Term& term, const Activity& activity, const Regards& regards,
                   std::vector<bool>& marked, Indices& found) const;
  Indices close_usable(const Regards& regards, std::vector<bool>& marked, Indices& found);

  const PairProblem& problem_;
  const Stop& stop_;
  Precision precision_;
  std::vector<std::optional<Activity>> pairs_;
  /// Only those that are asked for, since a small component may have all rules of a large system.
  std::unordered_map<std::size_t, Activity> rules_;
  std::optional<Graph> graph_;
  /// The roots that a root may turn into; none stands for all.
  std::unordered_map<Symbol, std::optional<std::unordered_set<Symbol>>> later_roots_;
};

inline bool regard_all(Symbol /*symbol*/, std::size_t /*argument*/) { return true; }

/// Whether the theorem on usable rules holds for the problem, given that no variable wakes.
bool has_usable_rules(const PairProblem& problem);

/// Whether a variable stands at a regarded frozen position on the left and at a regarded active
/// one on the right: whatever it holds then wakes, and any rule may be needed.
bool wakes_variable(const Signature& signature, const Rule& rule, const Regards& regards);

}  // namespace artesian
