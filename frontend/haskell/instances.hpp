#pragma once

#include "frontend/haskell/types.hpp"

namespace artesian::haskell {

/// A binding, on these type arguments.
struct Implementation {
  std::string name;
  WrittenTypes types;
};
/// What a method is at these types, which begin with those of its class. Throws Unmodelled unless
/// just one instance fits.
Implementation implementation_of(const Json& method, const WrittenTypes& arguments,
                                 const Core& core, Types& types);

}  // namespace artesian::haskell
