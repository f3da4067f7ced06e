#include "frontend/legal_names.hpp"

#include <fmt/core.h>

#include "text/message.hpp"

namespace artesian {

System with_legal_names(const System& system, const std::function<bool(std::string_view)>& is_legal,
                        std::vector<std::string>& warnings) {
  Signature signature = *system.signature;
  NameSupply supply(signature);
  for (SymbolInfo& info : signature.symbols) {
    if (is_legal(info.name)) continue;
    const std::string legal = supply.fresh("symbol");
    warnings.push_back(fmt::format("this format cannot spell {}; it is written as {}",
                                   quote(info.name), quote(legal)));
    info.name = legal;
  }
  std::vector<Rule> rules = system.rules.all();
  for (Rule& rule : rules) {
    if (rule.names && !std::ranges::all_of(*rule.names, is_legal)) rule.names = nullptr;
  }
  return system.with(share(std::move(signature)), RuleSet(std::move(rules)));
}

std::string strategy_keyword(Rewriting strategy) {
  switch (strategy) {
    case Rewriting::full:
      return "FULL";
    case Rewriting::outermost:
      return "OUTERMOST";
  }
  ARTESIAN_UNREACHABLE();
}

}  // namespace artesian
