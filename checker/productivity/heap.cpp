#include "checker/productivity/heap.hpp"

#include "core/integers.hpp"

namespace artesian {
namespace {

/// Arithmetic on numbers of this many words is done at once, whether it is needed or not.
constexpr std::size_t small_number = 4;
constexpr std::size_t renewed_depth = 4;

}  // namespace

std::size_t Heap::Contents::operator()(Node node) const {
  const Cell& cell = cells[node];
  std::size_t hash = cell.literal ? cell.literal.hash() : cell.symbol;
  for (const Node argument : cell.arguments) hash = hash * 1'000'003 + argument;
  return hash;
}

bool Heap::Contents::operator()(Node a, Node b) const {
  return cells[a].symbol == cells[b].symbol && cells[a].arguments == cells[b].arguments &&
         cells[a].literal == cells[b].literal;
}

Heap::Heap(const Specification& specification, const Stop& stop, std::size_t steps)
    : specification_(specification),
      signature_(*specification.signature),
      stop_(stop),
      fuel_(steps, "the evaluation takes too long") {}

Heap::Node Heap::share(Cell cell) {
  const auto node = static_cast<Node>(cells_.size());
  if (cell.literal || signature_[cell.symbol].constructor) cell.value = node;
  cells_.push_back(std::move(cell));
  const auto [known, added] = shared_.insert(node);
  if (!added) cells_.pop_back();
  return *known;
}

Heap::Node Heap::add(const Term& ground) {
  Origin origin;
  return instance(ground, {}, origin);
}

Heap::Node Heap::instance(const Term& term, const std::vector<Node>& values, Origin& origin) {
  Cell cell{.origin = origin};
  if (++origin.subterm % 16 == 0) fuel_.burn();
  if (term.is_variable()) return values[term.var()];
  cell.symbol = term.symbol();
  if (term.is_integer()) cell.literal = term;
  for (const Term& argument : term.args())
    cell.arguments.push_back(current(instance(argument, values, origin)));
  const Node node = share(std::move(cell));
  const auto is_small = [&](Node operand) {
    return literal(operand) && literal(operand).size() <= small_number;
  };
  if (signature_.integers && is_operation(term) && std::ranges::all_of(arguments(node), is_small))
    cells_[node].value = calculated(node);
  return node;
}

/// None for a division by zero.
Heap::Node Heap::calculated(Node operation) {
  const Term& left = literal(current(arguments(operation)[0]));
  const Term& right = literal(current(arguments(operation)[1]));
  fuel_.burn((left.size() + right.size()) / small_number);
  const auto value =
      calculate(static_cast<Builtin>(symbol(operation)), left.integer(), right.integer());
  return value ? share({.literal = Term::integer(*value)}) : none;
}

/// The same term, with the values that its arguments have got by now. Codata may hold itself, so
/// only data is looked into.
Heap::Node Heap::renewed(Node node, std::size_t depth) {
  Cell cell{.symbol = symbol(node), .origin = origin(node)};
  for (const Node given : arguments(node)) {
    const Node argument = current(given);
    const bool is_data = has_value(argument) && !arguments(argument).empty() &&
                         !signature_.is_codata(symbol(argument));
    cell.arguments.push_back(is_data && depth > 0 ? renewed(argument, depth - 1) : argument);
  }
  return cell.arguments == arguments(node) ? node : share(std::move(cell));
}

bool Heap::may_match(const Term& pattern, Node node, Match& match) const {
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    const Node argument = current(arguments(node)[i]);
    if (pattern[i].is_variable()) {
      match.values[pattern[i].var()] = argument;
    } else if (!has_value(argument)) {
      match.waits.push_back(argument);
    } else if (symbol(argument) != pattern[i].symbol() || !may_match(pattern[i], argument, match)) {
      return false;
    }
  }
  return true;
}

bool Heap::may_fire(const Rule& rule, Node call, Match& match) const {
  match.values.assign(rule.variable_bound(), none);
  match.waits.clear();
  if (!may_match(rule.lhs, call, match)) return false;
  if (!rule.guard) return true;
  Substitution literals;
  for (const Variable x : variables_of(rule.guard)) {
    const Node operand = match.values[x];
    if (operand != none && has_value(operand)) literals.bind(x, literal(operand));
    if (operand != none && !has_value(operand)) match.waits.push_back(operand);
  }
  return !is_never_true(literals(rule.guard));
}

/// What the call becomes, or a node that every rule waits for; none if there is neither.
Heap::Node Heap::successor(Node call) {
  if (is_builtin(signature_, symbol(call))) {
    for (const Node operand : arguments(call)) {
      if (!has_value(operand)) return operand;
    }
    return cells_[call].reduct = arguments(call).empty() ? none : calculated(call);
  }
  Match match;
  Match first;
  std::size_t chosen = 0;
  std::size_t candidates = 0;
  for (const std::size_t i : specification_.rules.of(symbol(call))) {
    if (!may_fire(specification_.rules[i], call, match)) continue;
    if (candidates++ == 0) first = match, chosen = i;
    std::erase_if(first.waits,
                  [&](Node node) { return std::ranges::count(match.waits, node) == 0; });
  }
  if (!first.waits.empty()) return first.waits[0];
  if (candidates != 1) return none;
  if (const Node same = cells_[call].is_renewed ? call : renewed(call, renewed_depth);
      same != call) {
    cells_[same].is_renewed = true;
    return cells_[call].reduct = same;
  }
  Origin origin{call};
  cells_[call].rule = static_cast<std::uint32_t>(chosen);
  return cells_[call].reduct = instance(specification_.rules[chosen].rhs, first.values, origin);
}

Heap::Outcome Heap::evaluate(Node node, std::size_t steps) {
  if (!std::exchange(may_resume_, false) || waiting_[0] != node) {
    for (const Node call : waiting_) cells_[call].is_waiting = false;
    waiting_ = {node};
    cells_[node].is_waiting = true;
  }
  while (!waiting_.empty()) {
    const Node call = waiting_.back();
    Node next = cells_[call].reduct;
    if (next != none && has_value(next)) cells_[call].value = cells_[next].value;
    if (has_value(call)) {
      cells_[call].is_waiting = false;
      waiting_.pop_back();
      continue;
    }
    if (steps-- == 0) return may_resume_ = true, Outcome::unfinished;
    stop_.poll();
    fuel_.burn();
    ++steps_made_;
    if (next == none) next = successor(call);
    if (next == none) return Outcome::undecided;
    waiting_.push_back(next);
    if (std::exchange(cells_[next].is_waiting, true)) return Outcome::black_hole;
  }
  return Outcome::value;
}

std::optional<std::size_t> Heap::fired_rule(Node call) const {
  return cells_[call].rule == none ? std::nullopt : std::optional<std::size_t>(cells_[call].rule);
}

}  // namespace artesian
