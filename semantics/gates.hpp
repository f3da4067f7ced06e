// The one definition of each gate. Simulation, formulas and specifications all read it from here.
#pragma once

#include "core/problem.hpp"

namespace artesian {

/// What the gate gives, in any domain of values. `logic` has `constant(bool)` and
/// `choose(condition, if_1, if_0)`; `in(i)` is the value of operand i.
template <class Logic, class Operand>
auto gate_value(Gate gate, Logic&& logic, Operand&& in) {
  auto zero = logic.constant(false);
  auto one = logic.constant(true);
  switch (gate) {
    case Gate::zero:
      return zero;
    case Gate::one:
      return one;
    case Gate::buffer:
      return in(0);
    case Gate::inverter:
      return logic.choose(in(0), zero, one);
    case Gate::conjunction:
      return logic.choose(in(0), in(1), zero);
    case Gate::disjunction:
      return logic.choose(in(0), one, in(1));
    case Gate::parity:
      return logic.choose(in(0), logic.choose(in(1), zero, one), in(1));
    case Gate::multiplexer:
      return logic.choose(in(0), in(2), in(1));
    case Gate::input:  // Nothing drives it.
      break;
  }
  ARTESIAN_UNREACHABLE();
}

/// Its name in a specification, and the number of its operands.
struct GateShape {
  const char* name;
  std::size_t arity;
};

inline GateShape shape_of(Gate gate) {
  switch (gate) {
    case Gate::input:
      return {"input", 0};
    case Gate::zero:
      return {"0", 0};
    case Gate::one:
      return {"1", 0};
    case Gate::buffer:
      return {"buffer", 1};
    case Gate::inverter:
      return {"not", 1};
    case Gate::conjunction:
      return {"and", 2};
    case Gate::disjunction:
      return {"or", 2};
    case Gate::parity:
      return {"xor", 2};
    case Gate::multiplexer:
      return {"mux", 3};
  }
  ARTESIAN_UNREACHABLE();
}

}  // namespace artesian
