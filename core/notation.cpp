#include "core/notation.hpp"

namespace artesian {

Notation::Notation(const Signature& signature, bool infix) : signature_(signature), infix_(infix) {
  for (const SymbolInfo& info : signature.symbols) taken_.insert(info.name);
}

std::vector<std::string> Notation::variable_names(const Rule& rule) const {
  std::vector<std::string> names(rule.variable_bound());
  std::unordered_set<std::string> used;
  const auto claim = [&](const std::string& name) {
    return !name.empty() && !taken_.contains(name) && used.insert(name).second;
  };
  for (std::size_t i = 0; rule.names && i < std::min(names.size(), rule.names->size()); ++i) {
    if (claim((*rule.names)[i])) names[i] = (*rule.names)[i];
  }
  std::size_t next = 0;
  for (std::string& name : names) {
    while (name.empty()) {
      std::string wish = next < 3 ? std::string(1, "xyz"[next]) : "x" + std::to_string(next - 2);
      ++next;
      if (claim(wish)) name = std::move(wish);
    }
  }
  return names;
}

bool Notation::is_infix(const Term& term) const {
  return infix_ && term.arity() == 2 && signature_[term.symbol()].name == ":";
}

void Notation::write(const Term& term, const std::vector<std::string>& variables,
                     std::vector<Piece>& out, bool frozen) const {
  const auto put = [&](std::string_view text) {
    if (out.empty() || out.back().frozen != frozen) out.push_back({"", frozen});
    out.back().text += text;
  };
  const auto argument = [&](std::size_t i) {
    write(term[i], variables, out, frozen || !signature_.is_active(term.symbol(), i));
  };
  if (term.is_variable()) return put(variables[term.var()]);
  if (is_infix(term)) {
    if (is_infix(term[0])) put("(");
    argument(0);
    put(is_infix(term[0]) ? ") : " : " : ");
    return argument(1);
  }
  put(signature_[term.symbol()].name);
  for (std::size_t i = 0; i < term.arity(); ++i) {
    put(i == 0 ? "(" : ", ");
    argument(i);
  }
  if (term.arity() > 0) put(")");
}

std::string Notation::show(const Term& term, const std::vector<std::string>& variables) const {
  std::vector<Piece> pieces;
  write(term, variables, pieces, true);
  return pieces[0].text;
}

std::string Notation::operator()(const Term& term) const {
  return show(term, variable_names({term, term}));
}

std::string Notation::operator()(const Rule& rule) const {
  const std::vector<std::string> names = variable_names(rule);
  return show(rule.lhs, names) + " -> " + show(rule.rhs, names);
}

std::string describe_rule(const Signature& signature, const Rule& rule) {
  std::string text = rule.lhs.size() + rule.rhs.size() > 200 ? "a rule" : Notation(signature)(rule);
  if (rule.span.line > 0) text += " (" + describe_span(rule.span) + ")";
  return text;
}

std::string describe_span(const Span& span) {
  return "line " + std::to_string(span.line) + (span.file ? " of " + *span.file : "");
}

std::vector<std::string> active_argument_numbers(const SymbolInfo& symbol) {
  std::vector<std::string> numbers;
  for (std::size_t i = 0; i < symbol.arity(); ++i) {
    if (symbol.active[i]) numbers.push_back(std::to_string(i + 1));
  }
  return numbers;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) text += separator;
    text += parts[i];
  }
  return text;
}

}  // namespace artesian
