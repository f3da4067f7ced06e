#pragma once

#include "core/problem.hpp"

namespace artesian {

/// The rules for `call`, which stands for `body`: one for each rule that may fire at the focus.
/// None if the focus is not needed, or waits for anything but variables that occur once.
std::optional<std::vector<Rule>> narrow_at_focus(const Specification& specification,
                                                 const Term& call, const Term& body,
                                                 const Position& focus);

}  // namespace artesian
