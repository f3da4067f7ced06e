// Looks for an element that never comes. It evaluates a suspect lazily, depth first through all
// choices, to ever greater depth. After each step it asks whether the term is stuck, and whether a
// call that was being evaluated earlier is now waiting for something like itself. If so, the steps
// between the two are generalised to a cycle, and the checker tells whether that goes on for ever.
#include "prover/productivity/stall.hpp"

#include "checker/productivity/lazy.hpp"
#include "checker/productivity/stall.hpp"
#include "prover/generalisation.hpp"
#include "prover/productivity/cycle.hpp"
#include "prover/productivity/suspects.hpp"
#include "semantics/properness.hpp"
#include "semantics/reduction.hpp"

namespace artesian {
namespace {

constexpr std::size_t longest_reduction = 1500;
constexpr std::size_t longest_cycle = 300;
constexpr std::size_t largest_term = 4000;

class StallSearch {
 public:
  using Take = std::function<bool(steps::Stall)>;
  StallSearch(const Specification& specification, Attempt& attempt, Take take)
      : specification_(specification),
        question_(specification),
        signature_(*specification.signature),
        rules_(specification.rules),
        attempt_(attempt),
        take_(std::move(take)) {}

  void run() {
    const std::vector<Term> suspects = suspects_of(specification_, attempt_, 24 * attempt_.effort);
    attempt_.gave_up = specification_.starts.empty();
    // Small terms come first, and get the larger share.
    for (std::size_t i = 0; i < suspects.size() && !done_; ++i) {
      const std::size_t share = specification_.starts.empty() ? i + 2 : suspects.size();
      budget_ = 60 + 2000 * attempt_.effort / share;
      start_ = suspects[i];
      for (limit_ = 8; !done_ && budget_ > 0 && limit_ <= longest_reduction; limit_ += limit_ / 2) {
        visited_.clear();
        is_cut_ = false;
        visit(folded(specification_, start_), 0);
        ARTESIAN_ASSERT(frames_.empty() && place_.empty());
        if (!is_cut_) break;
      }
      attempt_.gave_up = attempt_.gave_up || budget_ == 0;
    }
  }

 private:
  /// A step of the reduction so far, within the call at `place`.
  struct Frame {
    Term before;
    RewriteStep step;
    Position place;
  };

  /// `first` is the first frame that belongs to the current place.
  void visit(const Term& term, std::size_t first) {
    attempt_.stop.poll();
    const std::size_t length = frames_.size() + place_.size();
    is_cut_ = is_cut_ || length > limit_;
    if (done_ || budget_ == 0 || length > limit_ || term.size() > largest_term ||
        term.depth() > 600)
      return;
    --budget_;
    if (signature_.is_constructed(term)) return visit_arguments(term);
    if (find_cycle(term, first)) return;
    const auto [known, added] = visited_.emplace(term, length);
    if (!added && known->second <= length) return;
    known->second = length;
    std::vector<RewriteStep> choices;
    Position root;
    if (may_step_) add_demanded(term, root, choices);
    if (choices.empty()) {
      propose(frames_.size(), std::nullopt);
      return;
    }
    for (RewriteStep& choice : choices) {
      const Term next = reduce(specification_, term, choice);
      ARTESIAN_ASSERT(next);
      frames_.push_back({term, std::move(choice), place_});
      visit(next, first);
      frames_.pop_back();
    }
  }

  void visit_arguments(const Term& term) {
    for (std::size_t i = 0; i < term.arity(); ++i) {
      if (!any_subterm(term[i], [&](const Term& t) { return signature_.is_call(t); })) continue;
      place_.push_back(i);
      visit(term[i], frames_.size());
      place_.pop_back();
    }
  }

  /// The steps at the call, and those that one of its rules waits for first.
  void add_demanded(const Term& call, Position& here, std::vector<RewriteStep>& choices) const {
    std::vector<Position> awaited;
    if (signature_.integers && is_a(Builtin::any, call) && may_choose_) {
      for (const int value : {0, 1, -1}) choices.push_back({here, 0, {Term::integer(value)}});
    }
    add_open_operands(call, awaited);
    for (std::size_t i : rules_.of(call.symbol())) {
      const Rule& rule = rules_[i];
      if (const auto matcher = match(rule.lhs, call)) {
        if (guard_holds(rule, *matcher) && (may_choose_ || forced_rule(specification_, call)))
          choices.push_back({here, i});
        for (const auto& [x, position] : guarded_operands(signature_, rule, call)) {
          if (!subterm_at(call, position).is_integer() &&
              std::ranges::count(awaited, position) == 0)
            awaited.push_back(position);
        }
      } else if (!clashes(signature_, rule.lhs, call)) {
        add_awaited(call, rule.lhs, is_linear(rule.lhs), awaited);
      }
    }
    for (const Position& below : awaited) {
      here.insert(here.end(), below.begin(), below.end());
      if (choices.size() < 16) add_demanded(subterm_at(call, below), here, choices);
      here.resize(here.size() - below.size());
    }
  }

  void add_open_operands(const Term& call, std::vector<Position>& awaited) const {
    Position root;
    if (signature_.integers && is_operation(call)) add_operands(call, root, awaited);
  }

  /// A linear rule waits for the first call under its pattern that can still move. One that
  /// repeats a variable may wait for any call.
  void add_awaited(const Term& call, const Term& lhs, bool linear,
                   std::vector<Position>& awaited) const {
    Position position;
    const auto visit = [&](const auto& self, const Term& term, const Term* pattern) -> bool {
      for (std::size_t i = 0; i < term.arity(); ++i) {
        const Term* inner =
            pattern == nullptr || (*pattern)[i].is_variable() ? nullptr : &(*pattern)[i];
        if (inner == nullptr && linear) continue;
        position.push_back(i);
        const bool is_call = signature_.is_call(term[i]);
        if (is_call && std::ranges::count(awaited, position) == 0) awaited.push_back(position);
        const bool stop =
            is_call ? linear && !signature_.is_call(*inner) : self(self, term[i], inner);
        position.pop_back();
        if (stop) return true;
      }
      return false;
    };
    visit(visit, call, &lhs);
  }

  /// The call and, in turn, the calls that its rules wait for.
  void add_spine(const Term& call, std::vector<Term>& spine) const {
    if (spine.size() > 40 || std::ranges::count(spine, call) > 0) return;
    spine.push_back(call);
    std::vector<Position> waits;
    add_open_operands(call, waits);
    for (const Candidate& candidate : candidates_for(specification_, call)) {
      waits.insert(waits.end(), candidate.waits.begin(), candidate.waits.end());
    }
    for (const Position& position : waits) add_spine(subterm_at(call, position), spine);
  }

  bool find_cycle(const Term& term, std::size_t first) {
    if (first == frames_.size()) return false;
    Position common = frames_.back().step.position;
    std::vector<Term> spine;
    std::size_t tries = 0;
    for (std::size_t i = frames_.size();
         i-- > first && frames_.size() - i <= longest_cycle && tries < 24;) {
      const Position& position = frames_[i].step.position;
      const auto shared = std::ranges::mismatch(common, position).in1;
      if (shared != common.end()) spine.clear();
      common.erase(shared, common.end());
      // What has become a constructor has not stalled, but the call that reads it may have.
      while (!has_position(term, common) || !signature_.is_call(subterm_at(term, common)))
        common.pop_back();
      const Term& earlier = subterm_at(frames_[i].before, common);
      const Term& now = subterm_at(term, common);
      if (spine.empty()) add_spine(now, spine);
      for (const Term& again : spine) {
        if (again.symbol() != earlier.symbol() || is_builtin(signature_, again) ||
            (again != earlier && !may_repeat(i, common, earlier, again)))
          continue;
        ++tries;
        if (try_cycle(i, common, earlier, generalise(earlier, again, false))) return true;
      }
    }
    return false;
  }

  /// A quick test: the same first step applies to the later call.
  bool may_repeat(std::size_t frame, const Position& common, const Term& earlier,
                  const Term& again) const {
    const RewriteStep& step = frames_[frame].step;
    const Path below = Path(step.position).subspan(common.size());
    return again.size() >= earlier.size() && has_position(again, below) &&
           (!step.extras.empty() || is_instance(subterm_at(again, below), rules_[step.rule].lhs));
  }

  bool try_cycle(std::size_t from, const Position& common, const Term& earlier,
                 const Term& general) {
    std::vector<RewriteStep> steps;
    for (const Frame& frame : std::span(frames_).subspan(from)) {
      const Position& position = frame.step.position;
      steps.push_back(
          {{position.begin() + static_cast<std::ptrdiff_t>(common.size()), position.end()},
           frame.step.rule,
           frame.step.extras});
    }
    std::optional<Cycle> cycle = generalise_steps(specification_, general, earlier, steps);
    if (!cycle) return false;
    const Term end =
        terms_of(specification_, cycle->reduction, cycle->invariants, attempt_.stop).back();
    if (!Blockage(specification_, [&](const Term& t) {
           return is_instance(t, general);
         }).is_barren(end))
      return false;
    budget_ -= std::min(budget_, 1 + frames_.size() / 8);
    return propose(from, std::move(cycle));
  }

  bool propose(std::size_t length, std::optional<Cycle> cycle) {
    steps::Stall stall{{start_}, place_, std::nullopt};
    for (const Frame& frame : std::span(frames_).first(length)) {
      stall.approach.steps.push_back(
          {concatenate(frame.place, frame.step.position), frame.step.rule, frame.step.extras});
    }
    if (cycle) {
      stall.cycle = std::move(cycle->reduction);
      stall.invariants = std::move(cycle->invariants);
    }
    if (!attempt_.accepts(question_, stall)) return false;
    done_ = take_(std::move(stall));
    return true;
  }

  const Specification& specification_;
  const Question question_;
  const Signature& signature_;
  const RuleSet& rules_;
  Attempt& attempt_;
  Take take_;
  /// Against weak productivity only forced steps count, and those need a constructor system.
  bool may_choose_ = specification_.property == Productivity::strong;
  bool may_step_ = may_choose_ || !find_non_constructor_rule(specification_);
  Term start_;
  Position place_;
  std::vector<Frame> frames_;
  /// The least length at which each call has been reached.
  TermMap<std::size_t> visited_;
  std::size_t budget_ = 0;
  std::size_t limit_ = 0;
  bool is_cut_ = false;
  bool done_ = false;
};

}  // namespace

void for_each_stall(const Specification& specification, Attempt& attempt,
                    const std::function<bool(steps::Stall)>& take) {
  StallSearch(specification, attempt, take).run();
}

Found<steps::Stall> find_stall(const Specification& specification, Attempt& attempt) {
  Found<steps::Stall> found;
  for_each_stall(specification, attempt, [&](steps::Stall stall) {
    found.emplace_back(std::move(stall));
    return true;
  });
  return found;
}

}  // namespace artesian
