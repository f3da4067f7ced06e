#include <fmt/core.h>

#include "core/notation.hpp"
#include "frontend/legal_names.hpp"
#include "frontend/xtc/xtc.hpp"

namespace artesian {
namespace {

std::string xml_text(std::string_view text) {
  std::string out;
  for (const char c : text) {
    out += c == '<' ? "&lt;" : (c == '>' ? "&gt;" : (c == '&' ? "&amp;" : std::string(1, c)));
  }
  return out;
}

void write_xtc_term(const Signature& signature, const Term& term,
                    const std::vector<std::string>& variables, std::string& out) {
  if (term.is_variable()) {
    out += "<var>" + xml_text(variables[term.var()]) + "</var>";
    return;
  }
  out += "<funapp><name>" + xml_text(signature[term.symbol()].name) + "</name>";
  for (const Term& argument : term.args()) {
    out += "<arg>";
    write_xtc_term(signature, argument, variables, out);
    out += "</arg>";
  }
  out += "</funapp>";
}

}  // namespace

std::string write_xtc(const System& system, std::vector<std::string>& warnings) {
  const System legal = with_legal_names(
      system, [](std::string_view name) { return !name.starts_with(' ') && !name.ends_with(' '); },
      warnings);
  const Signature& signature = *legal.signature;
  const Notation notation(signature);
  std::string out =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<problem "
      "type=\"termination\">\n<trs>\n<rules>\n";
  for (const Rule& rule : legal.rules) {
    const std::vector<std::string> variables = notation.variable_names(rule);
    out += "<rule>\n  <lhs>";
    write_xtc_term(signature, rule.lhs, variables, out);
    out += "</lhs>\n  <rhs>";
    write_xtc_term(signature, rule.rhs, variables, out);
    out += "</rhs>\n</rule>\n";
  }
  out += "</rules>\n<signature>\n";
  const bool frozen = signature.has_frozen_argument();
  for (const SymbolInfo& info : signature.symbols) {
    out +=
        fmt::format("<funcsym><name>{}</name><arity>{}</arity>", xml_text(info.name), info.arity());
    if (frozen) {
      out += "<replacementmap>";
      for (const std::string& i : active_argument_numbers(info)) out += "<entry>" + i + "</entry>";
      out += "</replacementmap>";
    }
    out += "</funcsym>\n";
  }
  return out + fmt::format("</signature>\n</trs>\n<strategy>{}</strategy>\n</problem>\n",
                           strategy_keyword(system.strategy));
}

}  // namespace artesian
