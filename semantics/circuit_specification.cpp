#include "semantics/circuit_specification.hpp"

#include "core/limits.hpp"
#include "semantics/gates.hpp"

namespace artesian {
namespace {

constexpr Sort bit_sort = 0;
constexpr Sort stream_sort = 1;

// Stored certificates hold proofs about the very rules that these two give.
bool is_cheap_to_copy(const Term& term) { return term.depth() <= 1 || term.size() <= 2; }
constexpr std::size_t deepest_inlined_term = 12;

/// The wire's name as the specification language can spell it: stage[2].q becomes stage_2_q.
std::string spelled(const Wire& wire) {
  std::string name = is_named(wire) ? "" : "wire";
  for (const char c : wire.name) {
    if (std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_') {
      name += c;
    } else if (!name.ends_with('_')) {
      name += '_';
    }
  }
  if (name.ends_with('_') && !wire.name.ends_with('_')) name.pop_back();
  return name.empty() || name == "_" ? "wire" : name;
}

}  // namespace

CircuitSpecification::CircuitSpecification(const Circuit& circuit)
    : circuit_(circuit),
      signature_{{{"Bit", false}, {"Stream", true}}, {}},
      bits_{Term::apply(declare("0", 0, bit_sort, true)),
            Term::apply(declare("1", 0, bit_sort, true))},
      cons_(declare(":", 2, stream_sort, true)) {
  signature_.symbols[cons_].argument_sorts[1] = stream_sort;
}

Symbol CircuitSpecification::declare(const std::string& name, std::size_t arity, Sort sort,
                                     bool constructor) {
  return signature_.add({supply_.fresh(name), std::vector(arity, true),
                         std::vector(arity, bit_sort), sort, constructor});
}

void CircuitSpecification::add_rule(const Term& lhs, const Term& rhs) {
  rules_.push_back(naming_.derive(lhs, rhs));
}

/// Gates on terms. A choice on a bit is made at once; any other is left to `not` or `mux`.
struct CircuitSpecification::TermLogic {
  CircuitSpecification& owner;

  Term constant(bool value) const { return owner.bits_[value ? 1 : 0]; }
  Term choose(const Term& condition, const Term& if_1, const Term& if_0) const {
    if (condition == constant(true)) return if_1;
    if (condition == constant(false)) return if_0;
    if (if_1 == constant(false) && if_0 == constant(true)) {
      return Term::apply(owner.gate_symbol(Gate::inverter), {condition});
    }
    return Term::apply(owner.gate_symbol(Gate::multiplexer), {condition, if_0, if_1});
  }
};

// A gate has one rule for each value of its first operand.
Symbol CircuitSpecification::gate_symbol(Gate gate) {
  if (const auto known = gates_.find(gate); known != gates_.end()) return known->second;
  const GateShape shape = shape_of(gate);
  std::vector<std::pair<std::vector<Term>, Term>> cases;
  for (const Term& bit : bits_) {
    std::vector<Term> operands{bit};
    for (Variable x = 0; x + 1 < shape.arity; ++x) operands.push_back(Term::variable(x));
    Term value = gate_value(gate, TermLogic{*this}, [&](std::size_t i) { return operands.at(i); });
    cases.emplace_back(std::move(operands), std::move(value));
  }
  const Symbol symbol = declare(shape.name, shape.arity, bit_sort);
  for (const auto& [operands, value] : cases) {
    rules_.push_back({Term::apply(symbol, operands), value});
  }
  return gates_[gate] = symbol;
}

// A gate that several others read, or that would make a term too deep, gets a function of its own.
std::vector<Term> CircuitSpecification::unsettled_tests(const LoopGroup& group, const Cone& cone,
                                                        const Indices& parameters) {
  std::unordered_map<std::size_t, Term> terms;
  for (Variable x = 0; x < parameters.size(); ++x) terms[parameters[x]] = Term::variable(x);
  std::unordered_map<std::size_t, std::size_t> readers;
  for (std::size_t i : concatenate(cone.gates, group.feedback)) {
    for (std::size_t operand : circuit_[i].operands) ++readers[operand];
  }
  const auto term_of = [&](const Wire& wire) {
    std::vector<Term> operands;
    for (std::size_t operand : wire.operands) operands.push_back(terms.at(operand));
    if (!operands.empty() && wire.gate != Gate::buffer) {
      return Term::apply(gate_symbol(wire.gate), operands);
    }
    return gate_value(wire.gate, TermLogic{*this}, [&](std::size_t i) { return operands.at(i); });
  };
  const auto as_function = [&](const std::string& name, const Term& body) {
    std::vector<Variable> used = variables_of(body);
    std::ranges::sort(used);
    std::vector<Term> arguments;
    for (Variable x : used) arguments.push_back(Term::variable(x));
    Term call = Term::apply(declare(name, used.size(), bit_sort), arguments);
    add_rule(call, body);
    return call;
  };
  for (std::size_t i : cone.gates) {
    const Term term = term_of(circuit_[i]);
    const bool apart =
        (readers[i] > 1 && !is_cheap_to_copy(term)) || term.depth() > deepest_inlined_term;
    terms[i] = apart ? as_function(spelled(circuit_[i]) + "_value", term) : term;
  }
  std::vector<Term> tests;
  for (std::size_t i : group.feedback) {
    const Term next = as_function(spelled(circuit_[i]) + "_next", term_of(circuit_[i]));
    tests.push_back(Term::apply(gate_symbol(Gate::parity), {terms.at(i), next}));
  }
  return tests;
}

void CircuitSpecification::add(const LoopGroup& group, const Indices& cut) {
  const Cone cone = cone_behind(*circuit_.wires, group.feedback,
                                [&](std::size_t i) { return std::ranges::binary_search(cut, i); });
  Indices parameters = cone.leaves;
  std::erase_if(parameters,
                [&](std::size_t i) { return std::ranges::binary_search(group.feedback, i); });
  const std::size_t entering = parameters.size();
  parameters = concatenate(parameters, group.feedback);
  const std::size_t count = parameters.size();
  if (count + group.feedback.size() > limits::arity)
    throw LimitExceeded(describe_group(circuit_, group) + " has too many wires");
  for (std::size_t i : concatenate(cone.gates, group.feedback)) {
    if (circuit_[i].operands.size() > 1) gate_symbol(circuit_[i].gate);
  }
  gate_symbol(Gate::parity);
  std::vector<std::string> names;
  for (std::size_t i : parameters) names.push_back(spelled(circuit_[i]));
  for (std::size_t i : group.feedback) names.push_back(spelled(circuit_[i]) + "_unsettled");
  naming_.names = std::make_shared<const std::vector<std::string>>(names);
  comments_[rules_.size()] = describe_group(circuit_, group);

  const std::string base = names[entering];
  Term call = starts_.emplace_back(Term::apply(declare(base + "_run", 0, stream_sort)));
  for (std::size_t k = 1; k <= count; ++k) {
    const Symbol next =
        declare(base + (k < count ? "_choose_" + names[k] : "_settle"), k, stream_sort);
    const Term generic = Term::generic(next, k);
    for (const Term& bit : bits_) add_rule(call, replace_at(generic, Position{k - 1}, bit));
    call = generic;
  }
  std::vector<Term> arguments(call.args().begin(), call.args().end());
  for (const Term& test : unsettled_tests(group, cone, parameters)) arguments.push_back(test);
  const Symbol change = declare(base + "_change", arguments.size(), stream_sort);
  add_rule(call, Term::apply(change, arguments));
  const Term any = Term::generic(change, arguments.size());
  Term settled = any;
  for (std::size_t k = 0; k < group.feedback.size(); ++k) {
    const Term flipped = Term::apply(gate_symbol(Gate::inverter), {call[entering + k]});
    add_rule(replace_at(any, Position{count + k}, bits_[1]),
             replace_at(call, Position{entering + k}, flipped));
    settled = replace_at(settled, Position{count + k}, bits_[0]);
  }
  add_rule(settled, Term::apply(cons_, {call[entering], starts_.back()}));
}

Specification CircuitSpecification::finish() {
  return {share(std::move(signature_)), RuleSet(std::move(rules_)), std::move(starts_)};
}

}  // namespace artesian
