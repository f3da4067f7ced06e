// The strategy is data: for each kind of problem, a list of techniques (strategy.cpp).
#pragma once

#include <functional>
#include <string_view>

#include "prover/attempt.hpp"

namespace artesian {

struct Technique {
  std::string_view name;
  /// Techniques of cost 0 run first, one after the other. All others, of all open problems, wait
  /// in one queue, cheapest first. A retry costs four times as much.
  std::size_t cost;
  std::function<Found(const Question&, Attempt&)> search;

  /// Its step may lose the proof, so the problem stays open to the other techniques.
  bool is_alternative = false;
  /// It proposes its step unseen, and leaves the side conditions to the checker.
  bool is_guess = false;
  /// A side condition that fails is worth telling the user.
  bool explains = false;
  /// It looks for a NO, so it runs on the root only, and whatever the other techniques do there.
  bool refutes = false;
  /// How often techniques of this name may be used on the way from the root to a problem.
  std::size_t most_uses = limits::proof_depth;
  std::size_t most_effort = 1024;

  Technique alternative() && { return is_alternative = true, std::move(*this); }
  Technique guess() && { return is_guess = true, std::move(*this); }
  Technique explained() && { return is_guess = explains = true, std::move(*this); }
  Technique refutation() && { return refutes = true, std::move(*this); }
  Technique up_to_effort(std::size_t effort) && { return most_effort = effort, std::move(*this); }
  Technique at_most(std::size_t uses) && { return most_uses = uses, std::move(*this); }
};

struct Strategy {
  std::vector<Technique> systems;
  std::vector<Technique> outermost_systems;
  std::vector<Technique> pairs;
  std::vector<Technique> specifications;
  std::vector<Technique> weak_specifications;
  std::vector<Technique> circuits;

  const std::vector<Technique>& for_question(const Question& question) const;
  std::vector<std::string_view> names() const;
  /// Takes out the techniques of that name, and tells whether there were any.
  bool remove(std::string_view name);
};

Strategy default_strategy();

}  // namespace artesian
