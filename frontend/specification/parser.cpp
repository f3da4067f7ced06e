#include "frontend/specification/parser.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "frontend/specification/integers.hpp"

namespace artesian {
namespace {

bool is_name_character(char32_t code) {
  return code == '_' || code == '\'' || is_alphanumeric(code);
}

/// Each spelling of a mark, the longer ones first, with the mark that it stands for.
constexpr std::array<std::pair<std::string_view, std::string_view>, 24> marks{
    {{"->", "->"}, {"→", "->"}, {"::", "::"}, {"==", "=="}, {"!=", "!="}, {"≠", "!="},
     {"<=", "<="}, {"≤", "<="}, {">=", ">="}, {"≥", ">="},  {"&&", "&&"}, {"||", "||"},
     {":", ":"},   {"(", "("},  {")", ")"},   {",", ","},   {"=", "="},   {"|", "|"},
     {"+", "+"},   {"-", "-"},  {"*", "*"},   {"<", "<"},   {">", ">"},   {"!", "!"}}};

std::string hint_for(std::string_view rest) {
  const char32_t code = first_character(rest).code;
  if (rest.starts_with("/=")) return "; 'not equal' is written !=";
  if (rest.starts_with("//") || rest.starts_with("/*") || code == '#' || code == '{')
    return "; a comment starts with '--'";
  if (code == '/' || code == '%')
    return "; integers are divided by div(x, y) and mod(x, y), and a comment starts with '--'";
  if (code == 0x2212 || (code >= 0x2010 && code <= 0x2015))
    return "; an arrow is '->' and a comment starts with '--'";
  if (code == '[' || code == ']')
    return "; lists have no brackets here" + std::string(haskell_hint);
  if (code == '\\' || code == '$' || code == '`' || code == '.')
    return "; rules are first-order" + std::string(haskell_hint);
  return "";
}

class SpecParser {
 public:
  explicit SpecParser(const Source& source) : source_(source), text_(source.text()) {}

  SpecItems parse() {
    while (read_item()) {
      const bool follows_rule = std::exchange(may_get_guard_, false);
      const auto has = [&](std::string_view text) {
        return std::ranges::any_of(tokens_, [&](const Token& t) { return t.text == text; });
      };
      const bool keyword = !has("->") && !has("::");
      if (keyword && (peek() == "data" || peek() == "codata")) {
        sort_declaration();
      } else if (keyword && accept("start")) {
        items_.statements.emplace_back().sides.push_back(term(1));
      } else if (keyword && peek() == "when" && follows_rule) {
        guard();
      } else if (has("::") && tokens_[1].text != "::") {
        source_.fail(std::ranges::find(tokens_, "::", &Token::text)->offset,
                     "'::' follows the name in a signature; the constructor of streams is ':'");
      } else if (has("::")) {
        signature();
      } else {
        std::vector<Syntax>& rule = items_.statements.emplace_back().sides;
        rule.push_back(term(1));
        if (peek().empty() && rule[0].name == ":")
          source_.fail(rule[0].offset, "a signature needs '::', and a rule needs '->'");
        expect("->");
        rule.push_back(term(1));
        items_.statements.back().span = source_.span(tokens_[0].offset, tokens_.back().offset);
        may_get_guard_ = peek() != "when";
        if (!may_get_guard_) guard();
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
      if (!is_name_character(c.code)) break;
      at_ += c.length;
    }
    if (at_ > start) return {text_.substr(start, at_ - start), start, true};
    for (const auto& [spelling, mark] : marks) {
      if (!text_.substr(at_).starts_with(spelling)) continue;
      at_ += spelling.size();
      return {mark, start};
    }
    source_.fail(at_, fmt::format("unexpected character {}{}",
                                  describe_character(first_character(text_.substr(at_)).code),
                                  hint_for(text_.substr(at_))));
  }

  /// Whether the token ends a term.
  bool is_complete(std::size_t i) const { return tokens_[i].is_name || tokens_[i].text == ")"; }

  /// A line that ends here is plainly unfinished, or the next plainly goes on with it.
  bool goes_on() const {
    const std::size_t last = tokens_.size() - 1;
    return !is_complete(last) ||
           (tokens_[last].text == "when" && last > 2 && is_complete(last - 1)) ||
           std::string_view("|&+*").find(text_[at_]) != std::string_view::npos;
  }

  /// Gathers the tokens of the next item, which ends with its line unless it is plainly unfinished.
  bool read_item() {
    tokens_.clear();
    next_ = 0;
    std::vector<std::size_t> open;
    std::size_t end = at_;
    for (skip_blanks(); at_ < text_.size(); skip_blanks()) {
      if (!tokens_.empty() && open.empty() && !goes_on() &&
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

  std::string hint_here() const {
    const auto has = [&](std::string_view text) {
      return std::ranges::count(tokens_, text, &Token::text) > 0;
    };
    const bool juxtaposed = next_ > 0 && tokens_[next_].is_name && is_complete(next_ - 1);
    if (has("then") || (juxtaposed && (has("if") || has("case")))) {
      return "; a rule has no 'if' or 'case', but may end in 'when CONDITION'" +
             std::string(haskell_hint);
    }
    if (juxtaposed && (has("let") || has("where")))
      return "; there is no 'let' or 'where'" + std::string(haskell_hint);
    if (peek() == "=" && has("when")) return "; equality is written ==";
    if (peek() == "=") return "; a rule is written with '->'";
    if (peek() == "|" && has("->")) return "; a guard goes at the end, as in f(n) -> 0 when n > 0";
    return juxtaposed ? "; arguments go in parentheses, as in f(x, y)" : "";
  }

  [[noreturn]] void unexpected(std::string_view wanted) const {
    source_.fail(tokens_[next_].offset,
                 fmt::format("{} is expected here, not {}{}", wanted,
                             peek().empty() ? "the end of the line" : quote(peek()), hint_here()));
  }

  void expect(std::string_view text) {
    if (!accept(text)) unexpected(quote(text));
  }

  Syntax name() {
    if (!tokens_[next_].is_name) unexpected("a name");
    const Token& token = tokens_[next_++];
    return {composed(token.text), token.offset};
  }

  Syntax operator_name() {
    const Token& token = tokens_[next_++];
    if (token.text != ":" && !items_.first_operator) items_.first_operator = token.offset;
    return {std::string(token.text), token.offset};
  }

  /// Of the next token as a binary operator; 0 if it is none.
  int precedence() const {
    if (peek() == ":") return cons_precedence;
    const std::optional<Builtin> builtin =
        tokens_[next_].is_name ? std::nullopt : builtin_named(peek());
    return builtin && builtin != Builtin::negation ? info_of(*builtin).precedence : 0;
  }

  Syntax operand(std::size_t depth) {
    source_.check_depth(tokens_[next_].offset, depth);
    if (peek() == "!") {
      Syntax result = operator_name();
      result.arguments.push_back(term(depth + 1, info_of(Builtin::negation).precedence));
      return result;
    }
    if (peek() == "-") {
      Syntax result = operator_name();
      if (tokens_[next_].is_name && is_numeral(peek())) return {"-" + name().name, result.offset};
      result.arguments.push_back({"-0", result.offset});
      result.arguments.push_back(operand(depth + 1));
      return result;
    }
    if (accept("(")) {
      Syntax inner = term(depth + 1);
      if (peek() == ",") {
        source_.fail(
            tokens_[next_].offset,
            "there are no tuples, but a sort may have a constructor such as pair(Nat, Nat)" +
                std::string(haskell_hint));
      }
      expect(")");
      return inner;
    }
    Syntax result = name();
    if (accept("(") && !accept(")")) {
      do {
        result.arguments.push_back(term(depth + 1));
      } while (accept(","));
      expect(")");
    }
    return result;
  }

  /// With the operators that bind at least as tightly as `least`.
  Syntax term(std::size_t depth, int least = 1) {
    Syntax left = operand(depth);
    for (int level = 0; (level = precedence()) >= least;) {
      Syntax joined = operator_name();
      joined.arguments.push_back(std::move(left));
      joined.arguments.push_back(term(++depth, level == cons_precedence ? level : level + 1));
      left = std::move(joined);
    }
    return left;
  }

  void guard() {
    operator_name();
    SpecItems::Statement& rule = items_.statements.back();
    rule.guard = term(1);
    const Span end = source_.span(tokens_.back().offset, tokens_.back().offset);
    rule.span.end_line = end.line;
    rule.span.end_column = end.column;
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
  /// The last item was a rule without a guard, so a line that starts with `when` is its guard.
  bool may_get_guard_ = false;
};

}  // namespace

Syntax parse_term(const Source& source) { return SpecParser(source).parse_only_term(); }

SpecItems parse_specification(const Source& source) { return SpecParser(source).parse(); }

}  // namespace artesian
