// A Haskell module has a verdict for each of its subjects, so each gets a search of its own. The
// checker then replays their proofs as one.
#include "api/state.hpp"

namespace artesian {
namespace {

using namespace std::chrono_literals;

/// Each subject first gets this long, so that a hard one does not keep the others waiting.
constexpr auto first_turn = 500ms;
constexpr auto time_for_a_mend = 400ms;
constexpr std::size_t most_mends = 4;
/// A pattern this many lines from the chain of a fault may be to blame for it.
constexpr std::uint32_t reach_of_a_mend = 8;

steps::Reachability apart(const Specification& whole) {
  steps::Reachability step;
  for (std::size_t i = 0; i < whole.starts.size(); ++i) step.parts.push_back({i});
  return step;
}

Subproblems subjects_of(const Specification& whole) {
  if (whole.starts.size() == 1) return {whole};
  return std::get<Subproblems>(check_step(whole, apart(whole), Stop()));
}

/// Lazy patterns near the chain, and seeds in front of its links. The nearest patterns come first.
std::vector<Legend::Change> likely_mends(const Legend& legend, const Chain& chain) {
  std::multimap<std::size_t, Legend::Change> ranked;
  for (const Legend::Change& change : legend.changes) {
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < chain.links.size(); ++i) {
      const Span& link = chain.links[i].place;
      const std::uint32_t distance =
          std::max(link.line, change.place.line) - std::min(link.line, change.place.line);
      if (change.kind == Legend::Change::seed && is_same_place(link, change.place) && !best)
        best = reach_of_a_mend / 2 + 1 + i;
      if (change.kind == Legend::Change::lazy_pattern && distance <= reach_of_a_mend)
        best = std::min<std::size_t>(best.value_or(distance), distance);
    }
    if (best && !source_at(legend, change.place).empty()) ranked.emplace(*best, change);
  }
  std::vector<Legend::Change> mends;
  for (const auto& [rank, change] : ranked) {
    const auto is_same = [&, &place = change.place](const Legend::Change& other) {
      return is_same_place(other.place, place);
    };
    if (mends.size() < most_mends && std::ranges::none_of(mends, is_same)) mends.push_back(change);
  }
  return mends;
}

std::optional<Legend::Change> find_mend(const ProgramSource& program, std::size_t subject,
                                        const Diagnosis& diagnosis, const TimedSearch& search,
                                        Clock::time_point deadline) {
  if (diagnosis.kind == "failure") return std::nullopt;
  for (const Legend::Change& change : likely_mends(program.legend, diagnosis.chain)) {
    const Clock::time_point end = std::min(deadline, Clock::now() + time_for_a_mend);
    const auto poll = [&] {
      if (Clock::now() > end) throw Stopped();
    };
    try {
      const Specification changed = haskell::translate(program.module, poll, change).specification;
      if (search(subjects_of(changed)[subject], end).proof.answer == Answer::yes) return change;
    } catch (const Stopped&) {
      return std::nullopt;
    }
  }
  return std::nullopt;
}

}  // namespace

void decide_program(const Specification& whole, const TimedSearch& search,
                    Clock::time_point deadline, Access::ResultState& result) {
  const Subproblems subjects = subjects_of(whole);
  std::vector<Finding>& findings = result.findings;
  for (const Question& subject : subjects) findings.push_back({{subject}});
  Indices open = all_indices(subjects.size());
  for (bool is_first = open.size() > 1; !open.empty(); is_first = false) {
    Indices unfinished;
    for (std::size_t i = 0; i < open.size(); ++i) {
      const Clock::time_point now = Clock::now();
      const Clock::duration share =
          std::max(deadline - now, Clock::duration()) / static_cast<Clock::rep>(open.size() - i);
      SearchOutcome outcome =
          search(subjects[open[i]],
                 now + (is_first ? std::min<Clock::duration>(share, first_turn) : share));
      if (is_first && outcome.end == SearchOutcome::End::deadline) unfinished.push_back(open[i]);
      outcome.obstacles.clear();
      if (outcome.end == SearchOutcome::End::decided) findings[open[i]].proof = outcome.proof;
      findings[open[i]].reason = join(reasons_for(outcome), " ");
    }
    open = std::move(unfinished);
  }
  Proof proof{std::make_shared<const Step>(apart(whole))};
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const CheckedProof& part = findings[i].proof;
    proof.subproofs.push_back(bare_proof(part));
    if (part.answer != Answer::no) continue;
    Diagnosis diagnosis =
        diagnose(std::get<Specification>(part.question), std::get<steps::Breakdown>(*part.step),
                 result.program->legend, result.program->legend.subjects[i]);
    diagnosis.mend = find_mend(*result.program, i, diagnosis, search, deadline);
    findings[i].diagnosis = std::move(diagnosis);
  }
  result.proof = findings.size() == 1 ? findings[0].proof : replay(whole, proof, Stop());
}

}  // namespace artesian
