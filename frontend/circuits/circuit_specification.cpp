#include "frontend/circuits/circuit_specification.hpp"

#include "core/limits.hpp"

namespace artesian {
namespace {

constexpr Sort bit_sort = 0;
constexpr Sort stream_sort = 1;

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

Symbol CircuitSpecification::gate_symbol(Gate gate) {
  if (const auto known = gates_.find(gate); known != gates_.end()) return known->second;
  const Term x = Term::variable(0);
  const Term y = Term::variable(1);
  const auto define = [&](const char* name, const std::vector<Term>& rest, const Term& if_0,
                          const Term& if_1) {
    const Symbol symbol = declare(name, 1 + rest.size(), bit_sort);
    for (std::size_t value = 0; value < 2; ++value) {
      std::vector<Term> arguments{bits_[value]};
      arguments.insert(arguments.end(), rest.begin(), rest.end());
      rules_.push_back({Term::apply(symbol, arguments), value == 0 ? if_0 : if_1});
    }
    return gates_[gate] = symbol;
  };
  if (gate == Gate::inverter) return define("not", {}, bits_[1], bits_[0]);
  if (gate == Gate::conjunction) return define("and", {x}, bits_[0], x);
  if (gate == Gate::disjunction) return define("or", {x}, x, bits_[1]);
  if (gate == Gate::parity)
    return define("xor", {x}, x, Term::apply(gate_symbol(Gate::inverter), {x}));
  return define("mux", {x, y}, x, y);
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
    if (operands.empty()) return bits_[wire.gate == Gate::one ? 1 : 0];
    return wire.gate == Gate::buffer ? operands[0] : Term::apply(gate_symbol(wire.gate), operands);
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
    const bool apart = (readers[i] > 1 && term.depth() > 1 && term.size() > 2) || term.depth() > 12;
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
