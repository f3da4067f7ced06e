// The breakdown of a program (docs/proofs.md, "The heap"). Take one regular value of its generator
// for each input. Let the heap evaluate the start term down to some place, and there come to wait
// for a call. If that call needs its own value, or if the flow analysis finds no constructor for it
// under any choice, then the place never gets one.
#include "checker/productivity/breakdown.hpp"

#include "checker/productivity/flow.hpp"
#include "checker/productivity/traps.hpp"
#include "checker/require.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

bool is_generator(const Signature& signature, const Term& term) {
  return term.arity() == 0 && !term.is_variable() && is_defined(signature, term.symbol());
}

}  // namespace

const Term& subject_of(const Signature& signature, const Term& start) {
  return signature.is_constructed(start) && start.arity() == 1 ? start[0] : start;
}

std::vector<Term> generators_in(const Signature& signature, const Term& term) {
  std::vector<Term> generators;
  for_each_subterm(term, [&](const Term& t) {
    if (is_generator(signature, t)) generators.push_back(t);
  });
  return generators;
}

Specification with_inputs(const Specification& program, const steps::Breakdown& step) {
  const Signature& old = *program.signature;
  require(step.start < program.starts.size(), "there is no such start term");
  Signature signature = old;
  for (const steps::InputNode& node : step.inputs) {
    require(node.rule < program.rules.size() && is_generator(old, program.rules[node.rule].lhs) &&
                (!node.any || node.any->is_integer()),
            "an input is not made by a rule of a constant, with a literal for any");
    signature.add({"input", {}, {}, old[program.rules[node.rule].lhs.symbol()].sort});
  }
  const auto input_for = [&](const Term& generator, std::size_t node) {
    require(node < step.inputs.size() && program.rules[step.inputs[node].rule].lhs == generator,
            "an input is not made by the generator in its place");
    return Term::apply(old.size() + static_cast<Symbol>(node));
  };
  std::vector<Rule> rules = program.rules.all();
  for (std::size_t i = 0; i < step.inputs.size(); ++i) {
    const steps::InputNode& node = step.inputs[i];
    std::size_t used = 0;
    const auto fixed = [&](const auto& self, const Term& term) -> Term {
      if (is_generator(old, term))
        return input_for(term, used < node.parts.size() ? node.parts[used++] : step.inputs.size());
      if (is_builtin(old, term) && is_a(Builtin::any, term))
        return node.any.value_or(Term::integer(0));
      return map_arguments(term, [&](std::size_t, const Term& t) { return self(self, t); });
    };
    rules.push_back({Term::apply(old.size() + static_cast<Symbol>(i)),
                     fixed(fixed, program.rules[node.rule].rhs)});
  }
  const Term& start = program.starts[step.start];
  const Term& subject = subject_of(old, start);
  const Term call = map_arguments(
      subject, [&](std::size_t i, const Term& generator) { return input_for(generator, i); });
  return program.with(share(std::move(signature)), RuleSet(std::move(rules)),
                      {start == subject ? call : Term::apply(start.symbol(), {call})});
}

Heap::Node descend(const Specification& program, Heap& heap, const Position& place) {
  Heap::Node node = heap.add(program.starts[0]);
  for (const std::size_t i : place) {
    require(heap.evaluate(node) == Heap::Outcome::value &&
                i < heap.arguments(heap.current(node)).size(),
            "the place does not lie below constructors only");
    node = heap.arguments(heap.current(node))[i];
  }
  return node;
}

Specification snapshot_of(const Specification& program, const Heap& heap, Heap::Node call) {
  Signature signature = *program.signature;
  std::unordered_map<Heap::Node, Term> constants;
  std::vector<Heap::Node> nodes;
  const auto term_of = [&](Heap::Node node) {
    std::vector<Term> arguments;
    for (const Heap::Node given : heap.arguments(node)) {
      const Heap::Node argument = heap.current(given);
      const auto [constant, added] = constants.emplace(argument, heap.literal(argument));
      if (added && !constant->second) {
        constant->second =
            Term::apply(signature.add({"node", {}, {}, signature[heap.symbol(argument)].sort}));
        nodes.push_back(argument);
      }
      arguments.push_back(constant->second);
    }
    return Term::apply(heap.symbol(node), arguments);
  };
  const Term start = term_of(call);
  std::vector<Rule> rules = program.rules.all();
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    if (i == budgets::snapshot_nodes) throw LimitExceeded("the heap is too large to analyse");
    const Term rhs = term_of(nodes[i]);
    rules.push_back({constants.at(nodes[i]), rhs});
  }
  return program.with(share(std::move(signature)), RuleSet(std::move(rules)), {start});
}

bool is_barren(const Specification& snapshot,
               const std::optional<std::vector<steps::StateTerm>>& traps, const Stop& stop) {
  const Specification sprung =
      traps ? with_traps_sprung(snapshot, snapshot.starts[0], *traps, stop) : snapshot;
  return !Flow(sprung, Flow::apart, stop).may_give_constructor();
}

Refutation steps::check(const Specification& specification, const Breakdown& step,
                        const Stop& stop) {
  require(specification.is_program, "it is no program, so its data may be stuck");
  require_no(find_non_constructor_rule(specification));
  const Specification program = with_inputs(specification, step);
  Heap heap(program, stop);
  const Heap::Node place = descend(program, heap, step.place);
  if (!step.dry) {
    require(heap.evaluate(place) == Heap::Outcome::black_hole,
            "the place does not need its own value");
    return {};
  }
  heap.evaluate(place, step.dry->steps);
  require(step.dry->waiting < heap.waiting().size() &&
              !heap.has_value(heap.waiting()[step.dry->waiting]),
          "the place waits for no such call");
  require(is_barren(snapshot_of(program, heap, heap.waiting()[step.dry->waiting]), step.dry->traps,
                    stop),
          "the call may still give a constructor");
  return {};
}

}  // namespace artesian
