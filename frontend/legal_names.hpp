// What the writers of ARI, XTC and WST have in common.
#pragma once

#include <functional>

#include "core/problem.hpp"

namespace artesian {

/// The system with each name that a format cannot spell replaced, and a warning for each symbol.
System with_legal_names(const System& system, const std::function<bool(std::string_view)>& is_legal,
                        std::vector<std::string>& warnings);

/// As XTC and WST spell it: "OUTERMOST".
std::string strategy_keyword(Rewriting strategy);

}  // namespace artesian
