#include <fmt/core.h>

#include <charconv>
#include <cstring>
#include <pugixml.hpp>

#include "frontend/xtc/xtc.hpp"

namespace artesian {
namespace {

class XtcReader {
 public:
  explicit XtcReader(const Source& source) : source_(source), builder_(source) {}

  SystemFile read() {
    if (source_.has_strays()) note_comments();
    pugi::xml_document document;
    // Escapes are decoded below, where one that is not standard can be refused.
    const pugi::xml_parse_result parsed =
        document.load_buffer(source_.text().data(), source_.text().size(),
                             pugi::parse_cdata | pugi::parse_fragment, pugi::encoding_utf8);
    if (!parsed) {
      source_.fail(static_cast<std::size_t>(parsed.offset),
                   fmt::format("malformed XML: {}", parsed.description()));
    }
    source_.refuse_strays();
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
      const Syntax rhs = term(only(rule, "rhs"), 1);
      const std::size_t end = source_.text().find("</rule", std::max(lhs.offset, rhs.offset));
      builder_.add_rule(lhs, rhs, source_.span(lhs.offset, end),
                        [&](const Syntax& t) { return variables_.contains(t.offset); });
    }
    if (problem.child("strategy").empty()) return builder_.finish();
    const Syntax strategy = text(only(problem, "strategy"));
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

  /// XML's own comments, and the elements that only describe the problem.
  void note_comments() const {
    pugi::xml_document document;
    document.load_buffer(source_.text().data(), source_.text().size(),
                         pugi::parse_cdata | pugi::parse_fragment | pugi::parse_comments,
                         pugi::encoding_utf8);
    document.find_node([&](Node node) {
      if (node.type() == pugi::node_comment)
        source_.note_comment(offset_of(node), offset_of(node) + std::strlen(node.value()));
      return false;
    });
    // An element ends where whatever follows it begins.
    const auto note_element = [&](Node element) {
      Node last = element;
      while (!last.empty() && last.next_sibling().empty()) last = last.parent();
      source_.note_comment(offset_of(element),
                           last.empty() ? source_.text().size() : offset_of(last.next_sibling()));
    };
    const Node problem = document.child("problem");
    for (const Node remark : problem.children("metainformation")) note_element(remark);
    for (const Node remark : problem.child("trs").children("comment")) note_element(remark);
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

}  // namespace

bool looks_like_xtc(const Source& source) { return source.text_from(0).starts_with('<'); }

SystemFile read_xtc(const Source& source) { return XtcReader(source).read(); }

}  // namespace artesian
