// Proposes to uncurry a binary symbol that looks like application: it heads most rules, and is
// nested in its first argument.
#include "prover/termination/techniques.hpp"

namespace artesian {

Found find_uncurrying(const System& system, Attempt& /*attempt*/) {
  for (Symbol f = 0; f < system.signature->size(); ++f) {
    const auto rules = system.rules.of(f);
    if ((*system.signature)[f].arity() != 2 || 2 * rules.size() <= system.rules.size()) continue;
    const auto applies_symbol = [&](std::size_t i) {
      return !system.rules[i].lhs[0].is_variable();
    };
    if (std::ranges::all_of(rules, applies_symbol)) return {steps::Uncurrying{f}};
  }
  return {};
}

}  // namespace artesian
