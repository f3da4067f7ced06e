#include "checker/productivity/flow.hpp"

#include "semantics/arithmetic.hpp"

namespace artesian {
namespace {

/// Calls that are nested more deeply share the context of their caller.
constexpr std::size_t deepest_context = 4;
constexpr std::size_t steps_per_range = 200;

}  // namespace

Flow::Flow(const Specification& specification, Callers callers, const Stop& stop,
           const std::optional<Integer>& chosen)
    : specification_(specification),
      signature_(*specification.signature),
      stop_(stop),
      any_(chosen ? Range::only(*chosen) : Range()),
      landmarks_{-1, 0, 1} {
  if (callers == apart) groups_ = component_numbers(call_graph(specification));
  if (signature_.integers) choices_.emplace(specification, stop);
  for (const Rule& rule : specification.rules) {
    add_landmarks(rule.guard, landmarks_);
    add_landmarks(rule.rhs, landmarks_);
    for (const Term& pattern : rule.lhs.args()) {
      for_each_subterm(pattern, [&](const Term& t) {
        if (signature_.is_call(t)) in_patterns_.insert(t.symbol());
      });
    }
  }
  for (const Term& start : specification.starts)
    starts_.push_back(add_nodes(start, {nullptr, {}, 0}));
  while (std::exchange(changed_, false)) {
    for (std::size_t done = 0; done < calls_.size();) {
      const Call call = calls_[done++];
      for (std::size_t i : specification.rules.of(nodes_[call.node].symbol)) fire(call, i);
    }
    for (const Calculation& calculation : calculations_) calculate(calculation);
  }
}

std::size_t Flow::add_nodes(const Term& term, const Activation& owner) {
  if (term.is_variable()) return owner.first_variable + term.var();
  if (signature_.integers && is_operation(term)) return add_calculation(term, owner);
  changed_ = true;
  Node node{.symbol = term.symbol()};
  for (const Term& argument : term.args()) node.arguments.push_back(add_nodes(argument, owner));
  const std::size_t number = nodes_.size();
  if (is_builtin(signature_, term)) {
    node.numbers.include(term.is_integer() ? Range::only(term.integer()) : any_, {});
  } else if (!signature_.is_call(term) || in_patterns_.contains(term.symbol())) {
    node.values.insert(number);
  }
  if (signature_.is_call(term) && !is_builtin(signature_, term)) {
    const bool enters =
        !groups_.empty() && owner.context.depth < deepest_context && term.arity() > 0 &&
        (owner.rule == nullptr || groups_[owner.rule->lhs.symbol()] != groups_[term.symbol()]);
    const Context inherited = term.arity() > 0 ? owner.context : Context();
    calls_.push_back({number, enters ? Context{number + 1, owner.context.depth + 1} : inherited});
  }
  nodes_.push_back(std::move(node));
  return number;
}

// The copies of a variable are one operand only if they cannot choose apart.
std::size_t Flow::add_calculation(const Term& term, const Activation& owner) {
  Calculation calculation{};
  std::unordered_map<Variable, Term> fixed;
  const auto over_operands = [&](const auto& self, const Term& t) -> Term {
    if (t.is_integer() || (!t.is_variable() && is_builtin(signature_, t) && t.arity() > 0)) {
      return map_arguments(t, [&](std::size_t, const Term& inner) { return self(self, inner); });
    }
    if (t.is_variable() && fixed.contains(t.var())) return fixed.at(t.var());
    Term operand = Term::variable(static_cast<Variable>(calculation.operands.size()));
    calculation.operands.push_back(add_nodes(t, owner));
    if (t.is_variable() && choices_->is_fixed(*owner.rule, t)) fixed.emplace(t.var(), operand);
    return operand;
  };
  calculation.term = over_operands(over_operands, term);
  if (owner.rule != nullptr && owner.rule->guard) {
    calculation.guard = when_true(over_operands(over_operands, owner.rule->guard));
  }
  calculation.node = nodes_.size();
  nodes_.push_back({.symbol = term.symbol()});
  changed_ = true;
  return calculations_.emplace_back(std::move(calculation)).node;
}

const Flow::Activation& Flow::activate(std::size_t rule, Context context) {
  const Rule& fired = specification_.rules[rule];
  const auto [entry, added] =
      activations_.try_emplace({rule, context.entry}, Activation{&fired, context, nodes_.size()});
  if (added) {
    if (!groups_.empty()) fuel_.burn(10 * fired.rhs.size());
    nodes_.resize(nodes_.size() + fired.variable_bound());
    entry->second.right_side = add_nodes(fired.rhs, entry->second);
  }
  return entry->second;
}

void Flow::fire(const Call& call, std::size_t rule) {
  const Rule& fired = specification_.rules[rule];
  if (!may_match(fired.lhs, call.node)) return;
  Binding binding(fired.variable_bound());
  bind(fired.lhs, call.node, binding);
  const auto numbers = numbers_under(fired, binding);
  if (!numbers) return;
  const Activation& activation = activate(rule, call.context);
  for (Variable x = 0; x < binding.size(); ++x) {
    const std::size_t variable = activation.first_variable + x;
    include(variable, (*numbers)[x]);
    if (fired.is_guarded(x)) continue;
    for (std::size_t source : binding[x]) include(variable, source);
  }
  include(call.node, activation.right_side);
}

// A division by zero counts even where another operand has no value.
void Flow::calculate(const Calculation& calculation) {
  Term facts = calculation.guard;
  bool has_value = true;
  for (Variable x = 0; x < calculation.operands.size(); ++x) {
    const IntegerSet& numbers = nodes_[calculation.operands[x]].numbers.get();
    has_value = has_value && numbers;
    if (numbers) facts = conjunction(facts, within(Term::variable(x), *numbers));
  }
  const Term defined = divisors_nonzero(calculation.term);
  may_divide_by_zero_ |= defined && range(Term::integer(0), conjunction(facts, negated(defined)));
  if (has_value) include(calculation.node, range(calculation.term, conjunction(facts, defined)));
}

// Neither the pattern nor the node is a variable.
bool Flow::may_match(const Term& pattern, std::size_t node) {
  if (pattern.symbol() != nodes_[node].symbol) return false;
  stop_.poll();
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    if (pattern[i].is_variable()) continue;
    const std::set<std::size_t>& values = nodes_[nodes_[node].arguments[i]].values;
    fuel_.burn(1 + values.size());
    if (std::ranges::none_of(values, [&](std::size_t v) { return may_match(pattern[i], v); }))
      return false;
  }
  return true;
}

void Flow::bind(const Term& pattern, std::size_t node, Binding& binding) {
  for (std::size_t i = 0; i < pattern.arity(); ++i) {
    const std::size_t argument = nodes_[node].arguments[i];
    if (pattern[i].is_variable()) {
      binding[pattern[i].var()].push_back(argument);
      continue;
    }
    for (std::size_t value : nodes_[argument].values) {
      if (may_match(pattern[i], value)) bind(pattern[i], value, binding);
    }
  }
}

std::optional<std::vector<IntegerSet>> Flow::numbers_under(const Rule& rule,
                                                           const Binding& binding) {
  std::vector<IntegerSet> numbers(binding.size());
  for (Variable x = 0; x < binding.size(); ++x) {
    for (std::size_t node : binding[x]) numbers[x] = join(numbers[x], nodes_[node].numbers.get());
  }
  if (!rule.guard) return numbers;
  Term facts = when_true(rule.guard);
  const std::vector<Variable> guarded = variables_of(rule.guard);
  for (Variable x : guarded) {
    const IntegerSet& given = numbers[x];
    if (!given) return std::nullopt;
    facts = conjunction(facts, within(Term::variable(x), *given));
  }
  if (!range(Term::integer(0), facts)) return std::nullopt;
  for (Variable x : guarded) numbers[x] = range(Term::variable(x), facts);
  return numbers;
}

const IntegerSet& Flow::range(const Term& term, const Term& condition) {
  const Rule query{term, condition ? condition : term};
  if (const auto known = ranges_.find(query); known != ranges_.end()) return known->second;
  fuel_.burn(steps_per_range);
  return ranges_[query] = range_of(term, condition, stop_);
}

void Flow::include(std::size_t target, std::size_t source) {
  fuel_.burn(1 + nodes_[source].values.size());
  for (std::size_t value : nodes_[source].values)
    changed_ |= nodes_[target].values.insert(value).second;
  include(target, nodes_[source].numbers.get());
}

void Flow::include(std::size_t target, const IntegerSet& numbers) {
  if (numbers) changed_ |= nodes_[target].numbers.include(numbers, landmarks_);
}

std::optional<std::vector<IntegerSet>> Flow::numbers_in(const Rule& rule) {
  fuel_.burn(calls_.size() / 8);
  std::optional<std::vector<IntegerSet>> all;
  for (const Call& call : calls_) {
    if (!may_match(rule.lhs, call.node)) continue;
    Binding binding(rule.variable_bound());
    bind(rule.lhs, call.node, binding);
    const auto numbers = numbers_under(rule, binding);
    if (!numbers) continue;
    std::vector<IntegerSet>& so_far = all ? *all : all.emplace(numbers->size());
    for (std::size_t x = 0; x < so_far.size(); ++x) so_far[x] = join(so_far[x], (*numbers)[x]);
  }
  return all;
}

bool Flow::may_arise(const Rule& rule) {
  if (rule.guard) return numbers_in(rule).has_value();
  fuel_.burn(calls_.size() / 8);
  return std::ranges::any_of(calls_,
                             [&](const Call& call) { return may_match(rule.lhs, call.node); });
}

IntegerSet Flow::results_of(Symbol function) const {
  IntegerSet all;
  for (const Call& call : calls_) {
    if (nodes_[call.node].symbol == function) all = join(all, nodes_[call.node].numbers.get());
  }
  return all;
}

bool Flow::may_give_constructor() const {
  const Node& start = nodes_[starts_.front()];
  return start.numbers.get() || std::ranges::any_of(start.values, [&](std::size_t value) {
           return signature_[nodes_[value].symbol].constructor;
         });
}

bool Flow::may_give_finite_value() const {
  std::vector<bool> ends(nodes_.size());
  const auto is_finite = [&](std::size_t value) {
    return signature_[nodes_[value].symbol].constructor &&
           std::ranges::all_of(nodes_[value].arguments,
                               [&](std::size_t below) { return ends[below]; });
  };
  for (bool changed = true; std::exchange(changed, false);) {
    stop_.poll();
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      if (ends[i] || !(nodes_[i].numbers.get() || std::ranges::any_of(nodes_[i].values, is_finite)))
        continue;
      ends[i] = changed = true;
    }
  }
  return ends[starts_.front()];
}

}  // namespace artesian
