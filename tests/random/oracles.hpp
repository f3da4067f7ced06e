// What the naive rewriter can tell within its bounds. Each function returns what it found wrong or
// bad, or nothing.
#pragma once

#include <artesian/artesian.hpp>

#include "tests/random/naive.hpp"

namespace naive {

std::string find_loop(const Problem& system, Random& random);
std::string replay_loop(const Problem& system, const artesian::Witness& witness);

/// For the weak property, a stall on which no choice was made.
std::string find_stall(const Problem& specification, Random& random);
std::string replay_stall(const Problem& specification, const artesian::Witness& witness,
                         Random& random);

}  // namespace naive
