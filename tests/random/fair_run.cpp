#include "tests/random/fair_run.hpp"

#include <algorithm>
#include <bit>

#include "tests/random/demands.hpp"
#include "tests/random/integers.hpp"

namespace naive {
namespace {

constexpr std::size_t largest_term = 600;
constexpr std::size_t deepest_data = 150;
/// Work is the sum of the sizes of the terms. No new constructor is begun beyond the first limit.
constexpr std::size_t usual_work = 15'000;
constexpr std::size_t most_work = 150'000;
/// A run ends after a slow constructor, so that waits which merely grow do not tire it.
constexpr std::size_t slow_rounds = 120;
constexpr std::size_t tiring_rounds = 250;
constexpr std::size_t most_rounds = 10'000;

bool is_among(const Tree& term, const std::vector<Tree>& terms) {
  return std::find(terms.begin(), terms.end(), term) != terms.end();
}

}  // namespace

bool has_plain_patterns(const Problem& problem) {
  for (const Rule& rule : problem.rules) {
    if (repeats_variable(rule.left)) return false;
    for (const Path& path : paths_of(rule.left)) {
      if (!path.empty() && problem.is_call(at(rule.left, path))) return false;
    }
  }
  return true;
}

FairRun::FairRun(const Problem& problem, Random& random, std::optional<Tree> held)
    : problem_(problem), random_(random), held_(std::move(held)), is_stubborn_(random.chance(50)) {}

Run FairRun::explore(const Tree& term, std::size_t depth) {
  try {
    return explore_codata(term, depth);
  } catch (const TooLarge&) {
    return Run::unknown;
  }
}

bool FairRun::releases(Tree term) {
  for (std::size_t round = 0;
       round < 40 && term.size() < largest_term && problem_.root_reducts(term).empty(); ++round)
    advance(term, true);
  return !problem_.root_reducts(term).empty();
}

Run FairRun::explore_codata(Tree term, std::size_t depth) {
  if (term.is_variable()) return Run::unknown;
  if (!problem_.is_codata(term)) return normalize(std::move(term), {});
  if (work_ > usual_work) return Run::unknown;
  Run result = evaluate_root(term, most_rounds);
  if (result != Run::produces || depth == 0) return result;
  for (std::size_t i = 0; i < term.children.size() && result < Run::tires; ++i)
    result = std::max(result, explore_codata(std::move(term.children[i]), depth - 1));
  return result;
}

/// `above` has the calls whose values the term is a part of.
Run FairRun::normalize(Tree term, std::vector<Tree> above) {
  if (term.is_variable() || work_ > usual_work) return Run::unknown;
  if (problem_.is_call(term)) {
    if (is_among(term, above)) return Run::stalls;
    if (above.size() == deepest_data) return Run::tires;
    above.push_back(term);
  }
  Run result = evaluate_root(term, most_rounds);
  if (result != Run::produces) return result;
  if (problem_.is_call(term) && !has_plain_patterns(problem_)) return Run::unknown;
  for (std::size_t i = 0; i < term.children.size() && result < Run::tires; ++i)
    result = std::max(result, normalize(std::move(term.children[i]), above));
  return result;
}

/// It `produces` if the term gets a constructor, or becomes a stuck call of a data function.
Run FairRun::evaluate_root(Tree& term, std::size_t rounds) {
  std::vector<Tree> earlier;
  const auto is_earlier = [&](const Tree* call) { return is_among(*call, earlier); };
  std::size_t round = 0;
  for (; problem_.is_call(term); ++round) {
    if (is_earlier(&term)) return Run::stalls;
    if (round > 8 && round < 32) {
      const std::vector<const Tree*> needed = needed_calls(problem_, term);
      if (std::any_of(needed.begin(), needed.end(), is_earlier)) return Run::stalls;
    }
    const std::size_t size = term.size();
    if (round == rounds || size > largest_term || (work_ += size) > most_work) {
      if (rounds == most_rounds && needs_stalled_call(term)) return Run::stalls;
      return round < tiring_rounds ? Run::unknown : Run::tires;
    }
    if (round < 4 || std::has_single_bit(round)) earlier.push_back(term);
    if (!advance(term, true)) return problem_.is_codata(term) ? Run::stalls : Run::produces;
  }
  if (round > slow_rounds) work_ += usual_work;
  return Run::produces;
}

bool FairRun::needs_stalled_call(const Tree& term) {
  const std::vector<const Tree*> needed = needed_calls(problem_, term);
  const std::size_t spent = work_;
  bool stalls = false;
  for (std::size_t i = 1; i <= std::min<std::size_t>(needed.size(), 4) && !stalls; ++i) {
    Tree call = *needed[needed.size() - i];
    work_ = 0;
    stalls = evaluate_root(call, 32) == Run::stalls;
  }
  work_ = spent;
  return stalls;
}

bool FairRun::advance(Tree& term, bool is_root) {
  if (term.is_variable() || (!is_root && held_ && is_instance(term, *held_))) return false;
  std::vector<Tree> reducts = problem_.root_reducts(term);
  if (!reducts.empty()) {
    const auto could_fire = [&](const Rule& rule) { return may_fire(problem_, rule, term); };
    has_chosen_ = has_chosen_ || term.name == "any" ||
                  std::count_if(problem_.rules.begin(), problem_.rules.end(), could_fire) > 1;
    std::size_t choice = random_.below(720'720);
    if (is_stubborn_) choice = habits_.emplace(term.name, choice).first->second;
    term = folded(std::move(reducts[choice % reducts.size()]));
    return true;
  }
  bool moved = false;
  for (const Path& path : awaited_calls(problem_, term)) {
    Tree* part = &term;
    for (std::size_t i : path) part = &part->children[i];
    moved = advance(*part, false) || moved;
  }
  return moved;
}

}  // namespace naive
