// Random terms of a given sort.
#pragma once

#include "tests/random/naive.hpp"

namespace naive {

/// The terms that a right side may be built from, with their sorts.
using Parts = std::vector<std::pair<Tree, std::string>>;

/// The proper subterms of a left side; variables count thrice.
Parts parts_of(const Problem& problem, const Tree& left);
Tree build_from(const Problem& problem, Random& random, const std::string& sort, const Parts& parts,
                std::size_t depth, std::size_t constructor_percent);

}  // namespace naive
