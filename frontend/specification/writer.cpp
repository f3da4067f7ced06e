#include "core/integers.hpp"
#include "core/notation.hpp"
#include "frontend/specification/specification.hpp"

namespace artesian {

std::string write_specification(const Specification& specification,
                                const std::unordered_map<std::size_t, std::string>& comments) {
  const Signature& signature = *specification.signature;
  const auto sorts_of = [&](const SymbolInfo& info) {
    std::vector<std::string> names;
    for (Sort sort : info.argument_sorts) names.push_back(signature.sorts[sort].name);
    return join(names, info.name == ":" ? " : " : ", ");
  };
  std::vector<std::vector<std::string>> constructors(signature.sorts.size());
  for (const SymbolInfo& info : signature.symbols) {
    if (!info.constructor) continue;
    constructors[info.sort].push_back(info.arity() == 0  ? info.name
                                      : info.name == ":" ? sorts_of(info)
                                                         : info.name + "(" + sorts_of(info) + ")");
  }
  std::string out;
  for (Sort sort = signature.integers ? condition_sort + 1 : 0; sort < signature.sorts.size();
       ++sort) {
    out += (signature.sorts[sort].codata ? "codata " : "data ") + signature.sorts[sort].name +
           " = " + join(constructors[sort], " | ") + "\n";
  }
  std::vector<bool> declared(signature.size());
  const auto declare = [&](Symbol f) {
    const SymbolInfo& info = signature[f];
    if (info.constructor || declared[f] || is_builtin(signature, f)) return;
    declared[f] = true;
    out += info.name + " :: " + sorts_of(info) + (info.arity() > 0 ? " -> " : "") +
           signature.sorts[info.sort].name + "\n";
  };
  const Notation notation(signature);
  for (std::size_t i = 0; i < specification.rules.size(); ++i) {
    const Rule& rule = specification.rules[i];
    if (const auto comment = comments.find(i); comment != comments.end()) {
      out += "\n-- " + comment->second + "\n";
    } else if (!declared[rule.lhs.symbol()] &&
               (comments.empty() || specification.is_program || i == 0)) {
      out += "\n";
    }
    declare(rule.lhs.symbol());
    out += notation(rule) + "\n";
  }
  for (Symbol f = 0; f < signature.size(); ++f) declare(f);
  if (!specification.starts.empty()) out += "\n";
  for (const Term& start : specification.starts) out += "start " + notation(start) + "\n";
  return out;
}

}  // namespace artesian
