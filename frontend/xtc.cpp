// XTC, the XML format of the Termination Problem Database.
#include <fmt/core.h>

#include <charconv>
#include <pugixml.hpp>

#include "core/notation.hpp"
#include "frontend/formats.hpp"
#include "frontend/system_builder.hpp"

namespace artesian {
namespace {

class XtcReader {
 public:
  explicit XtcReader(const Source& source) : source_(source), builder_(source) {}

  System read() {
    pugi::xml_document document;
    // Escapes are decoded below, where one that is not standard can be refused.
    const pugi::xml_parse_result parsed =
        document.load_buffer(source_.text().data(), source_.text().size(),
                             pugi::parse_cdata | pugi::parse_fragment, pugi::encoding_utf8);
    if (!parsed) {
      source_.fail(static_cast<std::size_t>(parsed.offset),
                   fmt::format("malformed XML: {}", parsed.description()));
    }
    allow(document, {"problem"});
    const Node problem = only(document, "problem");
    const std::string_view type = problem.attribute("type").as_string("termination");
    if (type != "termination")
      fail(problem, "the problem type " + quote(type) + " is not supported");
    allow(problem, {"trs", "strategy", "startterm", "status", "metainformation"});
    for (const Node start : problem.children("startterm")) allow(start, {"full"});
    const Node trs = only(problem, "trs");
    allow(trs, {"rules", "signature", "comment"});
    allow(only(trs, "signature"), {"funcsym"});
    for (const Node symbol : trs.child("signature").children("funcsym")) read_symbol(symbol);
    allow(only(trs, "rules"), {"rule"});
    for (const Node rule : trs.child("rules").children("rule")) {
      allow(rule, {"lhs", "rhs"});
      variables_.clear();
      const Syntax lhs = term(only(rule, "lhs"), 1);
      builder_.add_rule(lhs, term(only(rule, "rhs"), 1),
                        [&](const Syntax& t) { return variables_.contains(t.offset); });
    }
    const Syntax strategy =
        problem.child("strategy").empty() ? Syntax{"FULL"} : text(only(problem, "strategy"));
    if (strategy.name != "FULL" && strategy.name != "OUTERMOST") {
      source_.fail(strategy.offset, "the strategy " + quote(strategy.name) + " is not supported");
    }
    return builder_.finish(strategy.name == "FULL" ? Rewriting::full : Rewriting::outermost,
                           strategy.offset);
  }

 private:
  using Node = pugi::xml_node;

  static std::size_t offset_of(Node node) {
    return static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
  }

  [[noreturn]] void fail(Node node, std::string text) const {
    source_.fail(offset_of(node), std::move(text));
  }

  void allow(Node parent, std::initializer_list<std::string_view> names) const {
    for (const Node child : parent) {
      const std::string_view name = child.name();
      if (child.type() != pugi::node_element) {
        const std::size_t offset = offset_of(child);
        const std::string_view value = child.value();
        if (source_.skip_space(offset) >= offset + value.size()) continue;
        fail(child, value.find('&') != std::string_view::npos
                        ? "entities are never expanded, and text is not expected here"
                        : "text is not expected here");
      }
      if (std::ranges::find(names, name) != names.end()) continue;
      const char* feature = name == "relrules"              ? " (relative rules)"
                            : name == "theory"              ? " (equations)"
                            : name.starts_with("condition") ? " (conditions)"
                                                            : "";
      fail(child, fmt::format("the element {}{} is not supported here", quote(name), feature));
    }
  }

  Node only(Node parent, const char* name) const {
    const Node child = parent.child(name);
    if (child.empty()) fail(parent, fmt::format("the element <{}> is missing", name));
    if (const Node second = child.next_sibling(name)) {
      fail(second, fmt::format("the element <{}> is given twice", name));
    }
    return child;
  }

  std::string escape(Node node, std::string_view name) const {
    for (const auto& [entity, meaning] :
         {std::pair{"lt", "<"}, {"gt", ">"}, {"amp", "&"}, {"quot", "\""}, {"apos", "'"}}) {
      if (name == entity) return meaning;
    }
    if (!name.starts_with('#')) {
      fail(node, "the entity " + quote(name) + " is not a standard escape, and is never expanded");
    }
    const bool hexadecimal = name.starts_with("#x");
    std::uint32_t code = 0;
    const char* end = name.data() + name.size();
    const auto parsed =
        std::from_chars(name.data() + (hexadecimal ? 2 : 1), end, code, hexadecimal ? 16 : 10);
    if (parsed.ptr != end || is_control(code) || code > 0x10FFFF || (code >> 11) == 0x1B) {
      fail(node, "the escape " + quote(name) + " names no printable character");
    }
    return encode_utf8(code);
  }

  Syntax text(Node node) const {
    std::string result;
    for (const Node child : node) {
      if (child.type() == pugi::node_element) fail(child, "only text is expected here");
      std::string_view rest = child.value();
      while (child.type() == pugi::node_pcdata && rest.find('&') != std::string_view::npos) {
        const std::size_t start = rest.find('&');
        const std::size_t end = rest.find(';', start);
        if (end == std::string_view::npos) fail(child, "malformed XML: '&' must be written &amp;");
        result += rest.substr(0, start);
        result += escape(child, rest.substr(start + 1, end - start - 1));
        rest.remove_prefix(end + 1);
      }
      result += rest;
    }
    result.erase(result.find_last_not_of(" \t\n") + 1);
    result.erase(0, result.find_first_not_of(" \t\n"));
    return {composed(result), offset_of(node)};
  }

  void read_symbol(Node node) {
    allow(node, {"name", "arity", "replacementmap"});
    SymbolInfo& symbol =
        builder_.declare(text(only(node, "name")), builder_.number(text(only(node, "arity"))));
    if (node.child("replacementmap").empty()) return;
    const Node map = only(node, "replacementmap");
    allow(map, {"entry"});
    std::vector<Syntax> entries;
    for (const Node entry : map.children("entry")) entries.push_back(text(entry));
    builder_.restrict(symbol, entries);
  }

  Syntax term(Node holder, std::size_t depth) {
    source_.check_depth(offset_of(holder), depth);
    if (!holder.child("var").empty()) {
      allow(holder, {"var"});
      Syntax variable = text(only(holder, "var"));
      variables_.insert(variable.offset);
      return variable;
    }
    allow(holder, {"funapp"});
    const Node application = only(holder, "funapp");
    allow(application, {"name", "arg"});
    Syntax result = text(only(application, "name"));
    for (const Node argument : application.children("arg")) {
      result.arguments.push_back(term(argument, depth + 1));
    }
    return result;
  }

  const Source& source_;
  SystemBuilder builder_;
  /// The places of the variables in the current rule; a variable may be named like a symbol.
  std::unordered_set<std::size_t> variables_;
};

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

System read_xtc(const Source& source) { return XtcReader(source).read(); }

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
                           system.strategy == Rewriting::full ? "FULL" : "OUTERMOST");
}

}  // namespace artesian
