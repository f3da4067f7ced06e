// From Core to a specification, in this order. Each file with a pass's name says what it does.
#pragma once

#include <functional>

#include "core/problem.hpp"
#include "frontend/haskell/program.hpp"
#include "semantics/legend.hpp"

namespace artesian::haskell {

class Core;
/// Is called now and then, and may end a pass by throwing.
using Poll = std::function<void()>;

/// Makes the change, if one is given, and lists in the legend those that could be made.
Program monomorphise(const Core& core, const std::optional<Legend::Change>& change, Legend& legend,
                     const Poll& poll);
Program lift(Program program, const Poll& poll);
Program specialise(Program program, const Poll& poll);
Program add_generators(Program program, Legend& legend);
Program defunctionalise(Program program);
Specification make_rules(Program program, Legend& legend, const Poll& poll);

}  // namespace artesian::haskell
