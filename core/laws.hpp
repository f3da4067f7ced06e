// Associativity and commutativity. A system holds them as rules in the role of axioms.
#pragma once

#include <map>

#include "core/rule.hpp"

namespace artesian {

struct Laws {
  bool associative = false;
  bool commutative = false;
};
/// "A", "C" or "AC"
std::string letters_for(Laws laws);
std::optional<Laws> laws_named(std::string_view letters);

/// For a binary symbol; each law in both directions.
std::vector<Rule> axioms_of(Symbol symbol, Laws laws);
/// The laws that the axioms state. None if they state anything else.
std::optional<std::map<Symbol, Laws>> laws_in(const RuleSet& rules);

}  // namespace artesian
