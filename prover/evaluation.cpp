#include "prover/evaluation.hpp"

#include <fmt/core.h>

#include <deque>
#include <random>

#include "core/integers.hpp"
#include "core/notation.hpp"
#include "semantics/choices.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_cells = 10'000'000;
constexpr std::size_t longest_text = 16'000'000;
/// `any` is a number between this and its negative.
constexpr long widest_choice = 20;

class Evaluator {
 public:
  Evaluator(const Specification& specification, std::size_t steps, std::uint64_t seed)
      : signature_(*specification.signature),
        rules_(specification.rules),
        steps_(steps),
        random_(seed),
        chooses_(choosing_symbols(specification, Stop())),
        constants_(signature_.size()) {}

  Evaluated run(const Term& term, std::size_t take, bool steps_are_for_all) {
    steps_are_for_all_ = steps_are_for_all;
    left_ = steps_;
    std::size_t produced = 0;
    // What is shown is a tree, although the graph may have cycles.
    shown_.push_back({build(term, {})});
    std::optional<std::string> stall;
    std::deque<std::size_t> open{0};
    for (std::size_t count = 1;
         !open.empty() && !stall &&
         count <= std::max<std::size_t>(take, is_data(term.symbol()) ? 1 : 0);
         ++count) {
      const std::size_t place = open.front();
      open.pop_front();
      if (!steps_are_for_all) left_ = steps_;
      try {
        produce(place, open);
        ++produced;
      } catch (const LimitExceeded& limit) {
        shown_[place].failed = true;
        stall = fmt::format("{} did not come: {}",
                            is_data(term.symbol()) ? "the value" : fmt::format("element {}", count),
                            limit.what());
      }
    }
    return {steps_are_for_all ? "" : print(), stall, produced};
  }

 private:
  struct Cell {
    Symbol symbol;
    bool is_shared = false;
    /// A call that no rule will ever match.
    bool is_stuck = false;
    bool is_normal = false;
    Cell* forward = nullptr;
    std::vector<Cell*> arguments{};
    /// Its value, if it is a literal.
    Term literal{};
  };
  struct Shown {
    Cell* cell;
    bool done = false;
    bool failed = false;
    /// For each codata argument, its place in the list.
    Indices children{};
  };
  enum class Fit { matches, waits, clashes };

  bool is_data(Symbol symbol) const { return !signature_.is_codata(symbol); }
  bool is_rigid(const Cell* cell) const {
    return signature_[cell->symbol].constructor || cell->is_stuck;
  }
  static Cell* follow(Cell* cell) {
    Cell* end = cell;
    while (end->forward != nullptr) end = end->forward;
    while (cell != end) cell = std::exchange(cell->forward, end);
    return end;
  }

  void spend(std::size_t steps = 1) {
    if (std::exchange(left_, left_ - std::min(left_, steps)) < steps)
      throw LimitExceeded(
          steps_are_for_all_
              ? fmt::format("the {} steps for all of them ran out", steps_)
              : fmt::format("it seems to stall, as {} steps did not give it", steps_));
  }

  Cell* new_cell(Symbol symbol, std::vector<Cell*> arguments) {
    if (cells_.size() >= most_cells)
      throw LimitExceeded("it seems to stall, and outgrows its memory");
    const bool shared = !chooses_[symbol] && std::ranges::all_of(arguments, &Cell::is_shared);
    return &cells_.emplace_back(Cell{symbol, shared, false, false, nullptr, std::move(arguments)});
  }

  Cell* literal_cell(const Term& value) {
    if ((words_ += value.size()) > 4 * most_cells)
      throw LimitExceeded("its numbers outgrow its memory");
    Cell* cell = new_cell(value.symbol(), {});
    cell->literal = value;
    return cell;
  }

  Cell* copy(Cell* original, std::size_t depth) {
    if (depth > limits::term_depth)
      throw LimitExceeded("a term with choices is nested too deeply to copy");
    Cell* cell = follow(original);
    if (cell->is_shared) return cell;
    std::vector<Cell*> arguments = cell->arguments;
    for (Cell*& argument : arguments) argument = copy(argument, depth + 1);
    return new_cell(cell->symbol, std::move(arguments));
  }

  Cell* build(const Term& term, const std::vector<Cell*>& values) {
    std::vector<bool> used(values.size());
    const auto visit = [&](const auto& self, const Term& t) -> Cell* {
      if (t.is_variable()) {
        const bool again = used[t.var()];
        used[t.var()] = true;
        return again ? copy(values[t.var()], 0) : values[t.var()];
      }
      if (t.is_integer()) return literal_cell(t);
      if (constants_[t.symbol()] != nullptr) return constants_[t.symbol()];
      std::vector<Cell*> arguments;
      for (const Term& argument : t.args()) arguments.push_back(self(self, argument));
      Cell* cell = new_cell(t.symbol(), std::move(arguments));
      if (t.arity() == 0 && cell->is_shared) constants_[t.symbol()] = cell;
      return cell;
    };
    return visit(visit, term);
  }

  /// Compares two graphs for a repeated variable; `awaited` gets a call that may still decide it.
  Fit fit_equal(Cell* first, Cell* second, Cell*& awaited) {
    for (std::vector<std::pair<Cell*, Cell*>> open{{first, second}}; !open.empty(); spend()) {
      Cell* a = follow(open.back().first);
      Cell* b = follow(open.back().second);
      open.pop_back();
      if (a == b) continue;
      if (!is_rigid(a) || !is_rigid(b)) {
        awaited = is_rigid(a) ? b : a;
        return Fit::waits;
      }
      if (a->symbol != b->symbol || a->literal != b->literal) return Fit::clashes;
      for (std::size_t i = 0; i < a->arguments.size(); ++i)
        open.emplace_back(a->arguments[i], b->arguments[i]);
    }
    return Fit::matches;
  }

  Fit fit_arguments(const Term& pattern, Cell* cell, std::vector<Cell*>& values, Cell*& awaited) {
    Fit result = Fit::matches;
    for (std::size_t i = pattern.arity(); i-- > 0 && result != Fit::clashes;) {
      const Term& inner = pattern[i];
      Cell* argument = follow(cell->arguments[i]);
      Fit fit = Fit::clashes;
      if (inner.is_variable()) {
        Cell* other = std::exchange(values[inner.var()], argument);
        fit = other == nullptr ? Fit::matches : fit_equal(other, argument, awaited);
      } else if (argument->symbol == inner.symbol()) {
        fit = fit_arguments(inner, argument, values, awaited);
      }
      if (fit != Fit::matches && !inner.is_variable() && !is_rigid(argument)) {
        fit = Fit::waits;
        awaited = argument;
      }
      result = std::max(result, fit);
    }
    return result;
  }

  /// The values of integer operands; `awaited` gets one that is not yet known.
  Fit fit_numbers(const std::vector<Cell*>& operands, std::vector<Term>& numbers, Cell*& awaited) {
    Fit result = Fit::matches;
    for (Cell* operand : operands) {
      Cell* cell = follow(operand);
      if (numbers.emplace_back(cell->literal)) continue;
      if (cell->is_stuck) return Fit::clashes;
      if (std::exchange(result, Fit::waits) == Fit::matches) awaited = cell;
    }
    return result;
  }

  Fit fit_guard(const Term& guard, const std::vector<Cell*>& values, Cell*& awaited) {
    const std::vector<Variable> variables = variables_of(guard);
    std::vector<Term> numbers;
    const Fit fit =
        fit_numbers(pick(values, {variables.begin(), variables.end()}), numbers, awaited);
    if (fit != Fit::matches) return fit;
    Substitution matcher;
    for (std::size_t i = 0; i < variables.size(); ++i) matcher.bind(variables[i], numbers[i]);
    return is_true(matcher(guard)) ? Fit::matches : Fit::clashes;
  }

  Cell* advance_builtin(Cell* call) {
    std::vector<Term> numbers;
    Cell* awaited = nullptr;
    const Fit fit = fit_numbers(call->arguments, numbers, awaited);
    if (fit == Fit::waits) return awaited;
    Term value;
    if (numbers.empty()) {
      value = Term::integer(static_cast<long>(random_() % (2 * widest_choice + 1)) - widest_choice);
    } else if (fit == Fit::matches) {
      value = fold_arithmetic(Term::apply(call->symbol, numbers));
    }
    call->is_stuck = !value || !value.is_integer();
    if (!call->is_stuck) call->forward = literal_cell(value);
    if (!call->is_stuck) spend(value.size() / 8);
    return nullptr;
  }

  /// Picks one of the rules that may still apply. Fires it, or returns what it waits for.
  Cell* advance(Cell* call) {
    if (is_builtin(signature_, call->symbol)) return advance_builtin(call);
    const Rule* chosen = nullptr;
    std::vector<Cell*> chosen_values;
    Cell* chosen_wait = nullptr;
    std::size_t candidates = 0;
    for (std::size_t i : rules_.of(call->symbol)) {
      std::vector<Cell*> values(rules_[i].variable_bound());
      Cell* awaited = nullptr;
      Fit fit = fit_arguments(rules_[i].lhs, call, values, awaited);
      if (fit == Fit::matches && rules_[i].guard) fit = fit_guard(rules_[i].guard, values, awaited);
      if (fit == Fit::clashes || random_() % ++candidates != 0) continue;
      chosen = &rules_[i];
      chosen_values = std::move(values);
      chosen_wait = fit == Fit::waits ? awaited : nullptr;
    }
    call->is_stuck = chosen == nullptr;
    if (chosen == nullptr || chosen_wait != nullptr) return chosen_wait;
    Cell* result = follow(build(chosen->rhs, chosen_values));
    if (result != call) {
      call->forward = result;
      call->arguments = {};
    }
    return nullptr;
  }

  /// Evaluates to a constructor or a stuck call. Going back to the top now and then makes it fair.
  Cell* head(Cell* cell) {
    std::vector<Cell*> stack;
    for (std::size_t slice = 64, used = 0; !is_rigid(follow(cell)); spend()) {
      if (++used > slice) {
        stack.clear();
        used = 0;
        slice += slice / 4;
      }
      if (stack.empty()) stack.push_back(cell);
      Cell* top = follow(stack.back());
      if (is_rigid(top)) {
        stack.pop_back();
      } else if (Cell* awaited = advance(top)) {
        stack.push_back(awaited);
      }
    }
    return follow(cell);
  }

  void normalise_data(Cell* data) {
    // A cell is marked when it is left, so that infinite data runs into the budget.
    for (std::vector<std::pair<Cell*, bool>> open{{data, false}}; !open.empty(); spend()) {
      Cell* cell = head(open.back().first);
      if (cell->is_normal || std::exchange(open.back().second, true)) {
        cell->is_normal = true;
        open.pop_back();
        continue;
      }
      if (!is_data(cell->symbol)) throw LimitExceeded("a data function is stuck on codata");
      for (Cell* argument : cell->arguments) open.emplace_back(argument, false);
    }
  }

  void produce(std::size_t place, std::deque<std::size_t>& open) {
    Cell* cell = head(shown_[place].cell);
    if (is_data(cell->symbol)) {
      normalise_data(cell);
    } else if (cell->is_stuck) {
      throw LimitExceeded("it stalls, as no rule matches " + Notation(signature_)(sketch(cell, 3)));
    }
    const std::vector<Sort>& sorts = signature_[cell->symbol].argument_sorts;
    Indices children;
    for (std::size_t i = 0; i < sorts.size(); ++i) {
      if (!signature_.sorts[sorts[i]].codata) {
        normalise_data(cell->arguments[i]);
        continue;
      }
      open.push_back(children.emplace_back(shown_.size()));
      shown_.push_back({cell->arguments[i]});
    }
    shown_[place] = {cell, true, false, std::move(children)};
  }

  Term sketch(Cell* cell, std::size_t depth) {
    if (follow(cell)->literal) return follow(cell)->literal;
    std::vector<Term> arguments;
    for (Cell* argument : follow(cell)->arguments) {
      arguments.push_back(depth == 0 ? Term::variable(unnamed_++) : sketch(argument, depth - 1));
    }
    return Term::apply(follow(cell)->symbol, arguments);
  }

  /// With a stack of its own, since a number in unary may be deep.
  std::string print() {
    struct Item {
      std::string text{};
      Cell* cell = nullptr;
      const Shown* shown = nullptr;
      bool left_of_infix = false;
    };
    std::string out;
    for (std::vector<Item> open{{"", nullptr, shown_.data()}}; !open.empty();) {
      const Item item = open.back();
      open.pop_back();
      out += item.text;
      if (out.size() > longest_text) return out + " ... (too long to print)";
      if (item.shown != nullptr && !item.shown->done) out += item.shown->failed ? "?" : "...";
      if (item.shown != nullptr ? !item.shown->done : item.cell == nullptr) continue;
      const Cell* cell = follow(item.shown != nullptr ? item.shown->cell : item.cell);
      const SymbolInfo& info = signature_[cell->symbol];
      const bool is_operator = is_builtin(signature_, cell->symbol) &&
                               info_of(static_cast<Builtin>(cell->symbol)).precedence > 0;
      const bool infix = info.name == ":" || is_operator;
      const bool brackets = infix ? item.left_of_infix || is_operator : info.arity() > 0;
      out += (infix ? "" : (cell->literal ? cell->literal.integer().get_str() : info.name)) +
             (brackets ? "(" : "");
      if (brackets) open.push_back({")"});
      std::size_t child = item.shown != nullptr ? item.shown->children.size() : 0;
      for (std::size_t i = info.arity(); i-- > 0;) {
        const bool codata = signature_.sorts[info.argument_sorts[i]].codata;
        open.push_back({i == 0 ? "" : (infix ? " " + info.name + " " : ", "), cell->arguments[i],
                        codata ? &shown_[item.shown->children[--child]] : nullptr,
                        infix && i == 0});
      }
    }
    return out;
  }

  const Signature& signature_;
  const RuleSet& rules_;
  std::size_t steps_;
  bool steps_are_for_all_ = false;
  std::size_t left_ = 0;
  std::mt19937_64 random_;
  std::vector<bool> chooses_;
  std::vector<Cell*> constants_;
  std::deque<Cell> cells_;
  std::vector<Shown> shown_;
  Variable unnamed_ = 0;
  std::size_t words_ = 0;
};

}  // namespace

Evaluated evaluate_lazily(const Specification& specification, const Term& term, std::size_t take,
                          std::size_t steps, std::uint64_t seed) {
  return Evaluator(specification, steps, seed).run(term, take, false);
}

Evaluated count_lazily(const Specification& specification, const Term& term, std::size_t take,
                       std::size_t steps) {
  return Evaluator(specification, steps, 0).run(term, take, true);
}

}  // namespace artesian
