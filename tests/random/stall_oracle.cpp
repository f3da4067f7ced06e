// Looks for a stall after a YES, and follows the stall of a NO.
#include <algorithm>

#include "tests/random/fair_run.hpp"
#include "tests/random/integers.hpp"
#include "tests/random/oracles.hpp"

namespace naive {
namespace {

/// A short reduction, at any positions, that has a root step and comes back.
bool has_root_cycle(const Problem& problem, const Tree& start, Random& random) {
  std::vector<Tree> terms{start};
  std::size_t before_root_step = 0;
  while (terms.size() < 12 && terms.back().size() < 40 && problem.is_call(terms.back())) {
    const std::vector<Problem::Step> steps = problem.steps(terms.back());
    if (steps.empty()) break;
    const Problem::Step step = random.one_of(steps);
    if (step.path.empty()) before_root_step = terms.size();
    if (std::count(terms.begin(), terms.begin() + static_cast<std::ptrdiff_t>(before_root_step),
                   step.result) > 0)
      return true;
    terms.push_back(step.result);
  }
  return false;
}

/// The terms of the steps; none if one of them is no step. `root_step` tells whether one is at the
/// root.
std::optional<std::vector<Tree>> follow(Problem problem,
                                        const std::vector<artesian::Witness::Step>& steps,
                                        bool& root_step) {
  std::vector<Tree> terms;
  for (const artesian::Witness::Step& step : steps) {
    const Tree next = folded(parse(step.term));
    if (const std::size_t choice = step.how.find("choosing "); choice != std::string::npos)
      problem.choices = {
          {step.how.substr(choice + 9, step.how.find(' ', choice + 9) - choice - 9)}};
    bool is_step = terms.empty() || step.how.find("invariant") != std::string::npos;
    for (const Problem::Step& possible :
         terms.empty() ? std::vector<Problem::Step>() : problem.steps(terms.back())) {
      if (folded(possible.result) != next) continue;
      is_step = true;
      root_step = root_step || possible.path.empty();
    }
    if (!is_step) return std::nullopt;
    terms.push_back(next);
  }
  return terms;
}

/// Whether, below constructors only, there is a call that nothing releases.
bool has_stalled_part(const Problem& problem, const Tree& term, const std::optional<Tree>& held,
                      Random& random) {
  if (problem.is_call(term))
    return (held && is_instance(term, *held)) || !FairRun(problem, random, held).releases(term);
  return std::any_of(term.children.begin(), term.children.end(), [&](const Tree& child) {
    return has_stalled_part(problem, child, held, random);
  });
}

Tree random_start(const Problem& specification, Random& random) {
  if (!specification.starts.empty()) return random.one_of(specification.starts);
  std::vector<std::string> sorts;
  for (const auto& [name, symbol] : specification.symbols) {
    if (symbol.sort[0] == 'C') sorts.push_back(symbol.sort);
  }
  return specification.ground_term(random, random.one_of(sorts), 1 + random.below(3));
}

}  // namespace

std::string find_stall(const Problem& specification, Random& random, std::string& suspicion) {
  std::set<std::string> settled;
  for (std::size_t run = 0; run < 12; ++run) {
    const Tree start = random_start(specification, random);
    if (start.name.empty()) continue;
    if (!specification.weak && has_root_cycle(specification, start, random))
      return start.text() + " has a fair cycle";
    if (settled.contains(start.text())) continue;
    FairRun fair(specification, random);
    const Run result = fair.explore(start, run < 3 ? 40 : 6);
    if (!fair.has_chosen()) settled.insert(start.text());
    if (specification.weak && (fair.has_chosen() || !has_plain_patterns(specification))) continue;
    if (result == Run::stalls) return start.text() + " stalls";
    if (result == Run::tires) suspicion = start.text() + " seems to stall";
  }
  return "";
}

std::string find_escape(const Problem& specification, const artesian::Witness& witness,
                        Random& random) {
  const Tree start = parse(witness.term);
  for (int run = 0; run < 3; ++run) {
    if (FairRun(specification, random).explore(start, 25 + witness.approach.size()) ==
        Run::produces)
      return witness.term + " produces, although no choice should help";
  }
  return "";
}

std::string replay_stall(const Problem& specification, const artesian::Witness& witness,
                         Random& random) {
  const Tree start = folded(parse(witness.term));
  if (!specification.asks_about(start)) return witness.term + " is no start term";
  if (witness.kind == "inevitable") return "";
  bool root_step = false;
  const auto approach = follow(specification, witness.approach, root_step);
  root_step = false;
  const auto cycle = follow(specification, witness.cycle, root_step);
  if (!approach || !cycle || !(approach->front() == start)) return "the witness has a wrong step";
  std::optional<Tree> held;
  if (!cycle->empty()) {
    held = cycle->front();
    const bool returns = root_step && is_instance(cycle->back(), *held);
    if (!returns && (!specification.is_call(cycle->back()) ||
                     FairRun(specification, random, held).releases(cycle->back())))
      return "the cycle is not fair";
  }
  return has_stalled_part(specification, approach->back(), held, random)
             ? ""
             : "the witness reaches nothing that stalls";
}

}  // namespace naive
