// Runs a program on the heap, in the order in which its value is printed, to ever greater depths.
// Where a part needs itself, that is the witness. Where one is slow to come, it asks the flow
// analysis about the calls that it waits for.
#include "checker/productivity/breakdown.hpp"

#include <bit>
#include <set>

#include "core/integers.hpp"
#include "prover/attempt.hpp"
#include "prover/productivity/heap_budget.hpp"
#include "prover/productivity/inputs.hpp"
#include "prover/productivity/traps.hpp"

namespace artesian {
namespace {

constexpr std::size_t inputs_per_effort = 24;
constexpr std::size_t first_parts = 256;
constexpr std::size_t first_question = 32;
/// Invariants are dear, so they are looked for only after this many steps at one place.
constexpr std::size_t first_trap = 512;

class Printing {
 public:
  Printing(const Specification& specification, steps::Breakdown step, std::size_t steps,
           const Stop& stop)
      : program_(with_inputs(specification, step)),
        step_(std::move(step)),
        budget_(steps),
        stop_(stop),
        heap_(program_, stop, 2 * steps) {}

  std::optional<steps::Breakdown> find() {
    try {
      // A tree is first gone through to a small depth, so that a fault near its root is named.
      for (const std::size_t of_tree : {2, 4, 16}) {
        if (walk_whole(first_parts, of_tree)) return std::move(step_);
      }
      for (std::size_t parts = first_parts; parts != 0 && cuts_ > 0 && !may_find_more();
           parts *= 16) {
        if (walk_whole(parts, parts)) return std::move(step_);
      }
    } catch (const LimitExceeded&) {
      budget_ = 0;
    }
    return std::nullopt;
  }

  bool ran_out() const { return heap_.steps_made() >= budget_; }
  bool may_find_more() const { return ran_out() || is_held_up_; }

 private:
  bool walk_whole(std::size_t parts, std::size_t of_tree) {
    seen_.clear();
    cuts_ = 0;
    tree_parts_ = of_tree;
    sort_ = (*program_.signature)[program_.starts[0].symbol()].sort;
    return walk(heap_.add(program_.starts[0]), parts);
  }

  /// Through that many parts of the value. The last argument of a constructor goes on with the same
  /// list or stream. Once an element has proved too long, the later ones get far fewer parts.
  bool walk(Heap::Node node, std::size_t parts) {
    const std::size_t start = step_.place.size();
    if (start > limits::term_size || ++nesting_ > limits::input_depth)
      throw LimitExceeded("the value is too deep");
    std::size_t share = parts;
    for (std::size_t left = parts; !ran_out() && !is_held_up_; --left) {
      if (left == 0) {
        ++cuts_;
        break;
      }
      if (!heap_.has_value(node) && !passed_.contains(node) && breaks_down(node)) return true;
      stop_.poll();
      if (!heap_.has_value(node) || !is_worth_a_visit(heap_.current(node), left)) break;
      const std::vector<Heap::Node> arguments = heap_.arguments(heap_.current(node));
      if (arguments.empty()) break;
      for (std::size_t i = 0; i + 1 < arguments.size(); ++i) {
        const bool is_branch = sort_of(arguments[i]) == sort_of(node);
        const std::size_t cuts = cuts_;
        if (is_branch) left = (sort_of(node) == sort_ ? std::min(left, tree_parts_) : left) / 2 + 1;
        step_.place.push_back(i);
        if (walk(arguments[i], is_branch ? left - 1 : share)) return true;
        step_.place.pop_back();
        if (cuts_ > cuts) share = std::size_t{1} << (std::bit_width(parts) / 3);
      }
      step_.place.push_back(arguments.size() - 1);
      node = arguments.back();
    }
    step_.place.resize(start);
    --nesting_;
    return false;
  }

  /// A shared value is gone through again only if far more of it may be seen than before.
  bool is_worth_a_visit(Heap::Node value, std::size_t parts) {
    std::size_t& before = seen_[value];
    if (before > parts / 4) return false;
    before = parts;
    return true;
  }

  Sort sort_of(Heap::Node node) const { return (*program_.signature)[heap_.symbol(node)].sort; }

  bool breaks_down(Heap::Node node) {
    const std::size_t patience = budget_ / 2;
    const Heap::Outcome outcome = heap_.evaluate(node, patience);
    if (outcome == Heap::Outcome::value) return false;
    passed_.insert(node);
    // The first part that fails is the one to name, so a slow one is passed over only in the end.
    is_held_up_ = outcome == Heap::Outcome::unfinished && budget_ < budgets::heap_steps / 8;
    if (questions_left_ == 0) return false;
    --questions_left_;
    return is_confirmed(outcome == Heap::Outcome::black_hole ? 2 * budget_ : patience,
                        outcome == Heap::Outcome::black_hole);
  }

  /// On a heap of its own, as the checker will have it.
  bool is_confirmed(std::size_t patience, bool is_black_hole) {
    Heap heap(program_, stop_);
    const Heap::Node place = descend(program_, heap, step_.place);
    if (is_black_hole && heap.evaluate(place, patience) == Heap::Outcome::black_hole) return true;
    if (is_black_hole) return is_confirmed(patience, false);
    for (std::size_t done = 0, steps = first_question; done < patience; done = steps, steps *= 4) {
      const Heap::Outcome outcome = heap.evaluate(place, steps - done);
      if (outcome == Heap::Outcome::value) return false;
      if (outcome == Heap::Outcome::black_hole) return true;
      for (const std::size_t waiting : worth_asking(heap)) {
        step_.dry = {steps, waiting};
        if (is_dry(heap, heap.waiting()[waiting], steps >= first_trap)) return true;
      }
      step_.dry.reset();
      if (outcome == Heap::Outcome::undecided) break;
    }
    return false;
  }

  /// The latest waiting call of each function, outermost first.
  static Indices worth_asking(const Heap& heap) {
    constexpr std::size_t most_calls = 8;
    std::set<Symbol> functions;
    Indices calls;
    for (std::size_t i = heap.waiting().size(); i-- > 0;) {
      const Heap::Node call = heap.waiting()[i];
      if (!heap.has_value(call) && heap.symbol(call) >= builtin_count &&
          functions.insert(heap.symbol(call)).second)
        calls.push_back(i);
    }
    std::ranges::reverse(calls);
    if (calls.size() > most_calls)
      calls.erase(calls.begin() + most_calls / 2, calls.end() - most_calls / 2);
    return calls;
  }

  bool is_dry(const Heap& heap, Heap::Node call, bool may_trap) {
    try {
      const Specification snapshot = snapshot_of(program_, heap, call);
      if (is_barren(snapshot, std::nullopt, stop_)) return true;
      if (!may_trap || std::ranges::none_of(snapshot.starts[0].args(), &Term::is_integer))
        return false;
      step_.dry->traps = guess_traps(snapshot, snapshot.starts[0], {}, stop_);
      return !step_.dry->traps->empty() && is_barren(snapshot, step_.dry->traps, stop_);
    } catch (const LimitExceeded&) {
      return false;
    } catch (const Rejection&) {
      return false;
    }
  }

  Specification program_;
  steps::Breakdown step_;
  std::size_t budget_;
  const Stop& stop_;
  Heap heap_;
  /// The parts that have no value, and are not shown to have none.
  std::unordered_set<Heap::Node> passed_;
  std::size_t questions_left_ = 4;
  std::unordered_map<Heap::Node, std::size_t> seen_;
  /// How often the walk has left parts out.
  std::size_t cuts_ = 0;
  /// Of the whole value, and the parts that it may have if it is a tree.
  Sort sort_ = 0;
  std::size_t tree_parts_ = 0;
  std::size_t nesting_ = 0;
  bool is_held_up_ = false;
};

}  // namespace

Found<steps::Breakdown> find_breakdown(const Specification& program, Attempt& attempt) {
  for (std::size_t i = 0; i < program.starts.size(); ++i) {
    auto inputs = inputs_to_try(program, program.starts[i],
                                inputs_per_effort * std::bit_width(attempt.effort));
    const std::size_t steps = 200 + heap_steps_for(attempt.effort) / inputs.size();
    attempt.gave_up = attempt.gave_up || inputs.size() > 1;
    for (std::vector<steps::InputNode>& input : inputs) {
      Printing printing(program, {i, std::move(input)}, steps, attempt.stop);
      if (auto step = printing.find()) return {std::move(*step)};
      attempt.gave_up = attempt.gave_up || printing.may_find_more();
    }
  }
  return {};
}

}  // namespace artesian
