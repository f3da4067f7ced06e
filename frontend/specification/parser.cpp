#include "frontend/specification/parser.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace artesian {
namespace {

class SpecParser {
 public:
  explicit SpecParser(const Source& source) : source_(source), text_(source.text()) {}

  SpecItems parse() {
    while (read_item()) {
      const auto has = [&](std::string_view text) {
        return std::ranges::any_of(tokens_, [&](const Token& t) { return t.text == text; });
      };
      const bool keyword = !has("->") && !has("::");
      if (keyword && (peek() == "data" || peek() == "codata")) {
        sort_declaration();
      } else if (keyword && accept("start")) {
        items_.statements.emplace_back().sides.push_back(term(1));
      } else if (has("::") && tokens_[1].text != "::") {
        source_.fail(std::ranges::find(tokens_, "::", &Token::text)->offset,
                     "'::' follows the name in a signature; the constructor of streams is ':'");
      } else if (has("::")) {
        signature();
      } else {
        auto& [rule, span] = items_.statements.emplace_back();
        rule.push_back(term(1));
        if (peek().empty() && rule[0].name == ":")
          source_.fail(rule[0].offset, "a signature needs '::', and a rule needs '->'");
        expect("->");
        rule.push_back(term(1));
        span = source_.span(tokens_[0].offset, tokens_.back().offset);
      }
      if (!peek().empty()) unexpected("the end of the line");
    }
    return std::move(items_);
  }

  Syntax parse_only_term() {
    read_item();
    Syntax result = term(1);
    if (!peek().empty() || read_item()) unexpected("the end of the term");
    return result;
  }

 private:
  struct Token {
    std::string_view text;
    std::size_t offset;
    bool is_name = false;
  };

  void skip_blanks() {
    for (at_ = source_.skip_space(at_); text_.substr(at_).starts_with("--");) {
      at_ = source_.skip_space(source_.skip_line_comment(at_));
    }
  }

  Token scan() {
    source_.poll();
    const std::size_t start = at_;
    while (at_ < text_.size()) {
      const Character c = first_character(text_.substr(at_));
      if (!is_specification_name_character(c.code)) break;
      at_ += c.length;
    }
    if (at_ > start) return {text_.substr(start, at_ - start), start, true};
    for (const std::string_view mark : {"->", "→", "::", ":", "(", ")", ",", "=", "|"}) {
      if (!text_.substr(at_).starts_with(mark)) continue;
      at_ += mark.size();
      return {mark == "→" ? "->" : mark, start};
    }
    const char32_t code = first_character(text_.substr(at_)).code;
    const bool comment = code == '#' || code == '/' || code == '%' || code == '{';
    const bool dash = code == '-' || code == 0x2212 || (code >= 0x2010 && code <= 0x2015);
    source_.fail(at_, fmt::format("unexpected character {}{}", describe_character(code),
                                  comment ? "; a comment starts with '--'"
                                  : dash  ? "; an arrow is '->' and a comment starts with '--'"
                                          : ""));
  }

  /// Gathers the tokens of the next item, which ends with its line unless it is plainly unfinished.
  bool read_item() {
    tokens_.clear();
    next_ = 0;
    std::vector<std::size_t> open;
    std::size_t end = at_;
    for (skip_blanks(); at_ < text_.size(); skip_blanks()) {
      if (!tokens_.empty() && open.empty() && text_[at_] != '|' &&
          (tokens_.back().is_name || tokens_.back().text == ")") &&
          text_.substr(end, at_ - end).find('\n') != std::string_view::npos) {
        break;
      }
      const Token token = tokens_.emplace_back(scan());
      end = at_;
      if (token.text == "(") open.push_back(token.offset);
      if (token.text == "->" && !open.empty()) break;
      if (token.text == ")") {
        if (open.empty()) source_.fail(token.offset, "this ')' closes nothing");
        open.pop_back();
      }
    }
    if (!open.empty()) source_.fail(open.back(), "this '(' is never closed");
    tokens_.push_back({"", end});
    return tokens_.size() > 1;
  }

  std::string_view peek() const { return tokens_[next_].text; }

  bool accept(std::string_view text) {
    if (peek() != text) return false;
    ++next_;
    return true;
  }

  [[noreturn]] void unexpected(std::string_view wanted) const {
    const bool juxtaposed = next_ > 0 && tokens_[next_].is_name &&
                            (tokens_[next_ - 1].is_name || tokens_[next_ - 1].text == ")");
    source_.fail(tokens_[next_].offset,
                 fmt::format("{} is expected here, not {}{}", wanted,
                             peek().empty() ? "the end of the line" : quote(peek()),
                             juxtaposed ? "; arguments go in parentheses, as in f(x, y)" : ""));
  }

  void expect(std::string_view text) {
    if (!accept(text)) unexpected(quote(text));
  }

  Syntax name() {
    if (!tokens_[next_].is_name) unexpected("a name");
    const Token& token = tokens_[next_++];
    return {composed(token.text), token.offset};
  }

  Syntax term(std::size_t depth) {
    source_.check_depth(tokens_[next_].offset, depth);
    Syntax left;
    if (accept("(")) {
      left = term(depth + 1);
      expect(")");
    } else {
      left = name();
      if (accept("(") && !accept(")")) {
        do {
          left.arguments.push_back(term(depth + 1));
        } while (accept(","));
        expect(")");
      }
    }
    Syntax cons{":", tokens_[next_].offset};
    if (!accept(":")) return left;
    cons.arguments.push_back(std::move(left));
    cons.arguments.push_back(term(depth + 1));
    return cons;
  }

  void sort_declaration() {
    const bool codata = name().name == "codata";
    SpecItems::SortDeclaration declaration{name(), codata, {}};
    if (tokens_[next_].is_name || peek() == "(")
      source_.fail(tokens_[next_].offset, "a sort takes no parameters");
    expect("=");
    accept("|");
    do {
      declaration.constructors.push_back(term(1));
    } while (accept("|"));
    items_.sorts.push_back(std::move(declaration));
  }

  void signature() {
    Syntax function = name();
    expect("::");
    do {
      function.arguments.push_back(name());
    } while (accept(","));
    if (function.arguments.size() > 1 || peek() == "->") {
      expect("->");
      function.arguments.push_back(name());
    }
    if (peek() == "->") {
      source_.fail(tokens_[next_].offset, "argument sorts are separated by commas: f :: S, T -> U");
    }
    Syntax result = std::move(function.arguments.back());
    function.arguments.pop_back();
    items_.signatures.push_back({std::move(function), std::move(result)});
  }

  const Source& source_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::vector<Token> tokens_;
  std::size_t next_ = 0;
  SpecItems items_;
};

}  // namespace

bool is_specification_name_character(char32_t code) {
  return code == '_' || code == '\'' || is_alphanumeric(code);
}

Syntax parse_term(const Source& source) { return SpecParser(source).parse_only_term(); }

SpecItems parse_specification(const Source& source) { return SpecParser(source).parse(); }

}  // namespace artesian
