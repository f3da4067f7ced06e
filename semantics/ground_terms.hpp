// Which sorts have ground terms.
#pragma once

#include "core/signature.hpp"

namespace artesian {

/// For each inhabited sort, in the order found, the root of one of its shallowest ground terms.
std::vector<Symbol> first_inhabitants(const Signature& signature);
std::vector<bool> inhabited_sorts(const Signature& signature);

}  // namespace artesian
