#include <fmt/core.h>

#include "core/notation.hpp"
#include "frontend/ari/ari.hpp"
#include "frontend/legal_names.hpp"

namespace artesian {
namespace {

std::string ari_name(const std::string& name) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 ||
           std::string_view("~!@$%^&*_-+=<>.?/").find(static_cast<char>(c)) != std::string::npos;
  };
  const bool plain = std::ranges::all_of(name, is_plain) && (name[0] < '0' || name[0] > '9') &&
                     name != "fun" && name != "rule" && name != "sort" && name != "format";
  return plain ? name : "|" + name + "|";
}

void write_ari_term(const Signature& signature, const Term& term,
                    const std::vector<std::string>& variables, std::string& out) {
  out += term.arity() > 0 ? " (" : " ";
  out += ari_name(term.is_variable() ? variables[term.var()] : signature[term.symbol()].name);
  for (const Term& argument : term.args()) write_ari_term(signature, argument, variables, out);
  if (term.arity() > 0) out += ')';
}

std::string ari_type(const Signature& signature, const SymbolInfo& info) {
  if (signature.sorts.empty()) return std::to_string(info.arity());
  std::string result = ari_name(signature.sorts[info.sort].name);
  if (info.arity() == 0) return result;
  std::string arguments;
  for (Sort sort : info.argument_sorts) arguments += ari_name(signature.sorts[sort].name) + " ";
  return "(-> " + arguments + result + ")";
}

}  // namespace

std::string write_ari(const System& system, std::vector<std::string>& warnings) {
  const System legal = with_legal_names(
      system, [](std::string_view name) { return name.find('|') == std::string::npos; }, warnings);
  if (system.strategy != Rewriting::full) {
    warnings.push_back(
        fmt::format("ARI cannot state a strategy; read the result with --strategy {}",
                    word_for(system.strategy)));
  }
  const Signature& signature = *legal.signature;
  const bool frozen = signature.has_frozen_argument();
  std::string out =
      fmt::format("(format {}TRS)\n", frozen ? "CS" : (signature.sorts.empty() ? "" : "MS"));
  for (const SortInfo& sort : signature.sorts) out += "(sort " + ari_name(sort.name) + ")\n";
  for (const SymbolInfo& info : signature.symbols) {
    out += fmt::format("(fun {} {}", ari_name(info.name), ari_type(signature, info));
    if (frozen) out += " :replacement-map (" + join(active_argument_numbers(info), " ") + ")";
    out += ")\n";
  }
  const Notation notation(signature);
  for (const Rule& rule : legal.rules) {
    const std::vector<std::string> variables = notation.variable_names(rule);
    out += "(rule";
    write_ari_term(signature, rule.lhs, variables, out);
    write_ari_term(signature, rule.rhs, variables, out);
    out += ")\n";
  }
  return out;
}

}  // namespace artesian
