// Where every rule is about one symbol for application, all pairs look alike. Uncurrying gives each
// function its own symbol again. This search picks the binary symbol that looks like application:
// it heads most rules, and its first argument is never a variable there.
#include "prover/attempt.hpp"

namespace artesian {

Found<steps::Uncurrying> find_uncurrying(const System& system, Attempt& /*attempt*/) {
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
