// What a call that is no redex waits for.
#pragma once

#include "tests/random/naive.hpp"

namespace naive {

bool repeats_variable(const Tree& left);
/// False if no reduction below the root can make the rule fire.
bool may_fire(const Problem& problem, const Rule& rule, const Tree& call);
/// The calls below the root that some rule or operation looks at.
std::set<Path> awaited_calls(const Problem& problem, const Tree& call);
/// The calls that must get a constructor before this one can be a redex, and theirs in turn.
std::vector<const Tree*> needed_calls(const Problem& problem, const Tree& call);

}  // namespace naive
