// The functions that no Haskell defines: those of Model.Primitives, and constructors.
#pragma once

#include "frontend/haskell/program.hpp"

namespace artesian::haskell {

/// Each is a lambda of that type; null if the name is not that of a primitive.
Expression primitive_function(Program& program, std::string_view name, Type type);
/// The worker, which evaluates no field.
Expression constructor_function(Program& program, Type result, std::size_t index);
/// From the values of an algebraic type to the numbers of their constructors, and back.
Expression to_tag_function(Program& program, Type type);
Expression from_tag_function(Program& program, Type type);

/// A long string is cut into constants, so that no expression gets deep.
Expression string_literal(Program& program, std::span<const std::uint32_t> codes, Type type);

}  // namespace artesian::haskell
