// Fair evaluation in rounds: each round contracts every outermost redex that some rule above could
// be waiting for. A term that gets no constructor in many rounds is taken to stall.
#include "tests/random/oracles.hpp"

namespace naive {
namespace {

enum class Run { produces, stalls, unknown };

class FairRun {
 public:
  /// Instances of `held` are left alone, as a cycle would leave them without a constructor.
  FairRun(const Problem& problem, Random& random, std::optional<Tree> held = {})
      : problem_(problem), random_(random), held_(std::move(held)) {}

  bool has_chosen() const { return has_chosen_; }

  Run explore(Tree term, std::size_t depth) {
    if (term.is_variable()) return Run::unknown;
    for (std::size_t round = 0; problem_.is_call(term); ++round) {
      if (round == 250) return Run::stalls;
      const std::size_t size = term.size();
      if (size > 600 || (work_ += size) > 150'000) return Run::unknown;
      if (!advance(term, true)) return problem_.is_codata(term) ? Run::stalls : Run::unknown;
    }
    Run result = Run::produces;
    for (std::size_t i = 0; depth > 0 && i < term.children.size() && result != Run::stalls; ++i) {
      const Run below = explore(std::move(term.children[i]), depth - 1);
      if (below != Run::produces) result = below;
    }
    return result;
  }

  /// Whether the root becomes a redex while everything below it is reduced.
  bool releases(Tree term) {
    for (std::size_t round = 0;
         round < 40 && term.size() < 600 && problem_.root_reducts(term).empty(); ++round)
      advance(term, true);
    return !problem_.root_reducts(term).empty();
  }

 private:
  bool advance(Tree& term, bool is_root) {
    if (term.is_variable() || (!is_root && held_ && is_instance(term, *held_))) return false;
    const std::vector<Tree> reducts = problem_.root_reducts(term);
    if (!reducts.empty()) {
      const auto could_fire = [&](const Rule& rule) {
        return rule.left.name == term.name && !clashes(rule.left, term);
      };
      has_chosen_ = has_chosen_ ||
                    std::count_if(problem_.rules.begin(), problem_.rules.end(), could_fire) > 1;
      term = random_.one_of(reducts);
      return true;
    }
    std::set<Path> awaited;
    for (const Rule& rule : problem_.rules) {
      if (rule.left.name == term.name && !clashes(rule.left, term))
        add_awaited(rule.left, term, repeats_variable(rule.left), {}, awaited);
    }
    bool moved = false;
    for (const Path& path : awaited) {
      Tree* part = &term;
      for (std::size_t i : path) part = &part->children[i];
      moved = advance(*part, false) || moved;
    }
    return moved;
  }

  static bool repeats_variable(const Tree& left) {
    std::set<std::string> seen;
    const std::vector<Path> paths = paths_of(left);
    return std::any_of(paths.begin(), paths.end(), [&](const Path& path) {
      return at(left, path).is_variable() && !seen.insert(at(left, path).name).second;
    });
  }

  bool clashes(const Tree& pattern, const Tree& term) const {
    for (std::size_t i = 0; i < term.children.size(); ++i) {
      const Tree& child = term.children[i];
      if (pattern.children[i].is_variable() || child.is_variable() || problem_.is_call(child))
        continue;
      if (pattern.children[i].name != child.name || clashes(pattern.children[i], child))
        return true;
    }
    return false;
  }

  void add_awaited(const Tree& pattern, const Tree& term, bool everywhere, Path path,
                   std::set<Path>& awaited) const {
    for (std::size_t i = 0; i < term.children.size(); ++i) {
      const Tree& inner = pattern.is_variable() ? pattern : pattern.children[i];
      if (inner.is_variable() && !everywhere) continue;
      path.push_back(i);
      if (problem_.is_call(term.children[i])) {
        awaited.insert(path);
      } else {
        add_awaited(inner, term.children[i], everywhere, path, awaited);
      }
      path.pop_back();
    }
  }

  const Problem& problem_;
  Random& random_;
  std::optional<Tree> held_;
  bool has_chosen_ = false;
  std::size_t work_ = 0;
};

/// Rounds reach only what a rule waits for at the root, which is all that matters if patterns are
/// linear and made of constructors.
bool has_plain_patterns(const Problem& problem) {
  for (const Rule& rule : problem.rules) {
    std::set<std::string> seen;
    for (const Path& path : paths_of(rule.left)) {
      const Tree& part = at(rule.left, path);
      if (part.is_variable() ? !seen.insert(part.name).second
                             : !path.empty() && problem.is_call(part))
        return false;
    }
  }
  return true;
}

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
std::optional<std::vector<Tree>> follow(const Problem& problem,
                                        const std::vector<artesian::Witness::Step>& steps,
                                        bool& root_step) {
  std::vector<Tree> terms;
  for (const artesian::Witness::Step& step : steps) {
    const Tree next = parse(step.term);
    bool is_step = terms.empty() || step.how.find("invariant") != std::string::npos;
    for (const Problem::Step& possible :
         terms.empty() ? std::vector<Problem::Step>() : problem.steps(terms.back())) {
      is_step = is_step || possible.result == next;
      root_step = root_step || (possible.result == next && possible.path.empty());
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

}  // namespace

std::string find_stall(const Problem& specification, Random& random) {
  for (std::size_t run = 0; run < 12; ++run) {
    const Tree start = specification.starts.empty()
                           ? specification.ground_term(random, "CS", 1 + random.below(3))
                           : random.one_of(specification.starts);
    if (start.name.empty()) continue;
    FairRun fair(specification, random);
    const bool stalls = fair.explore(start, 4) == Run::stalls;
    if (stalls &&
        !(specification.weak && (fair.has_chosen() || !has_plain_patterns(specification))))
      return start.text() + " stalls";
    if (!specification.weak && has_root_cycle(specification, start, random))
      return start.text() + " has a fair cycle";
  }
  return "";
}

std::string replay_stall(const Problem& specification, const artesian::Witness& witness,
                         Random& random) {
  const Tree start = parse(witness.term);
  const std::vector<Tree>& starts = specification.starts;
  if (!starts.empty() && std::count(starts.begin(), starts.end(), start) == 0)
    return witness.term + " is no start term";
  for (int run = 0; specification.weak && run < 3; ++run) {
    if (FairRun(specification, random).explore(start, 25) == Run::produces)
      return witness.term + " produces, although no choice should help";
  }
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
