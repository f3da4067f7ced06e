#include "frontend/haskell/haskell.hpp"
#include "frontend/haskell/passes.hpp"

namespace artesian::haskell {

Translation translate(const Module& module, const Poll& poll,
                      const std::optional<Legend::Change>& change) {
  Legend legend{.files = module.files};
  Program program = monomorphise(*module.core, change, legend, poll);
  program = lift(std::move(program), poll);
  program = specialise(std::move(program), poll);
  program = add_generators(std::move(program), legend);
  program = defunctionalise(std::move(program));
  Specification specification = make_rules(std::move(program), legend, poll);
  for (std::size_t i = 0; i < module.starts.size(); ++i) legend.subjects[i].name = module.starts[i];
  return {std::move(specification), std::move(legend)};
}

}  // namespace artesian::haskell
