#include <fmt/core.h>

#include "frontend/wst/wst.hpp"

namespace artesian {
namespace {

class WstReader {
 public:
  explicit WstReader(const Source& source)
      : source_(source), text_(source.text()), builder_(source) {
    advance();
  }

  SystemFile read() {
    while (!token_.empty()) section();
    source_.refuse_strays();
    if (!has_rules_) source_.fail(0, "there is no (RULES ...) section");
    for (const Syntax& side : sides_) declare_symbols(side);
    apply_replacement_map();
    for (std::size_t i = 0; i < sides_.size(); i += 2) {
      builder_.add_rule(sides_[i], sides_[i + 1], spans_[i / 2],
                        [&](const Syntax& term) { return variables_.contains(term.name); });
    }
    return builder_.finish(strategy_, strategy_offset_);
  }

 private:
  void advance() {
    end_of_last_ = start_ + token_.size();
    start_ = source_.skip_space(end_of_last_);
    const std::string_view rest = text_.substr(start_);
    const auto ends_name = [&](std::size_t i) {
      return i == rest.size() || wst_punctuation.find(rest[i]) != std::string_view::npos ||
             source_.space_at(start_ + i) > 0 || rest.substr(i).starts_with("->");
    };
    std::size_t length = 0;
    while (!ends_name(length)) ++length;
    if (length == 0) length = rest.starts_with("->=") ? 3 : (rest.starts_with("->") ? 2 : 1);
    token_ = rest.substr(0, length);
  }

  bool accept(std::string_view token) {
    if (token_ != token) return false;
    advance();
    return true;
  }

  [[noreturn]] void unexpected(std::string_view wanted) const {
    if (token_ == "->=") source_.fail(start_, "relative rules (->=) are not supported");
    if (token_ == "|") source_.fail(start_, "conditions are not supported");
    source_.refuse_strays(start_ + token_.size());
    source_.fail(start_, fmt::format("{} is expected here, not {}", wanted,
                                     token_.empty() ? "the end of the file" : quote(token_)));
  }

  void expect(std::string_view token) {
    if (!accept(token)) unexpected(quote(token));
  }

  Syntax name() {
    if (token_.empty() || token_.starts_with("->") ||
        wst_punctuation.find(token_[0]) != std::string_view::npos) {
      unexpected("a name");
    }
    Syntax result{composed(token_), start_};
    advance();
    return result;
  }

  Syntax term(std::size_t depth) {
    source_.check_depth(start_, depth);
    Syntax result = name();
    if (!accept("(") || accept(")")) return result;
    do {
      result.arguments.push_back(term(depth + 1));
    } while (accept(","));
    expect(")");
    return result;
  }

  /// (f 1 3)
  Syntax entry() {
    expect("(");
    Syntax result = name();
    while (!accept(")")) result.arguments.push_back(name());
    return result;
  }

  void section() {
    expect("(");
    const Syntax keyword = name();
    if (keyword.name == "VAR") {
      while (!accept(")")) variables_.insert(name().name);
    } else if (keyword.name == "RULES") {
      has_rules_ = true;
      while (!accept(")")) {
        const std::size_t from = start_;
        sides_.push_back(term(1));
        expect("->");
        sides_.push_back(term(1));
        spans_.push_back(source_.span(from, end_of_last_));
        accept(",");
      }
    } else if (keyword.name == "SIG") {
      while (!accept(")")) {
        const Syntax symbol = entry();
        if (symbol.arguments.size() != 1) source_.fail(symbol.offset, "(NAME ARITY) is expected");
        builder_.declare(symbol, builder_.number(symbol.arguments[0]));
      }
    } else if (keyword.name == "STRATEGY") {
      strategy();
    } else if (keyword.name == "COMMENT") {
      for (std::size_t open = 1; open > 0; advance()) {
        if (token_.empty()) source_.fail(keyword.offset, "this comment is never closed");
        if (token_ == "(") ++open;
        if (token_ == ")") --open;
      }
      source_.note_comment(keyword.offset, end_of_last_);
    } else {
      const char* feature = keyword.name == "THEORY"          ? " (equations)"
                            : keyword.name == "CONDITIONTYPE" ? " (conditions)"
                                                              : "";
      source_.fail(keyword.offset,
                   fmt::format("the section {}{} is not supported", quote(keyword.name), feature));
    }
  }

  void strategy() {
    const Syntax kind = name();
    if (std::exchange(strategy_offset_, kind.offset))
      source_.fail(kind.offset, "the strategy is given twice");
    if (kind.name == "CONTEXTSENSITIVE") {
      while (token_ != ")") replacement_map_.push_back(entry());
    } else if (kind.name == "OUTERMOST") {
      strategy_ = Rewriting::outermost;
    } else if (kind.name != "FULL") {
      source_.fail(kind.offset, fmt::format("the strategy {} is not supported", quote(kind.name)));
    }
    expect(")");
  }

  void declare_symbols(const Syntax& term) {
    if (!variables_.contains(term.name) && builder_.find(term.name) == nullptr) {
      builder_.declare(term, term.arguments.size());
    }
    for (const Syntax& argument : term.arguments) declare_symbols(argument);
  }

  void apply_replacement_map() {
    std::unordered_set<std::string> seen;
    for (const Syntax& entry : replacement_map_) {
      if (!seen.insert(entry.name).second || variables_.contains(entry.name)) {
        source_.fail(entry.offset, quote(entry.name) + " is a variable or is listed twice");
      }
      SymbolInfo* symbol = builder_.find(entry.name);
      if (symbol == nullptr) {
        // No rule uses the symbol, so only its entry tells how many arguments it has.
        std::size_t arity = 0;
        for (const Syntax& i : entry.arguments) arity = std::max(arity, builder_.number(i));
        symbol = &builder_.declare(entry, arity);
      }
      builder_.restrict(*symbol, entry.arguments);
    }
  }

  const Source& source_;
  std::string_view text_;
  std::size_t start_ = 0;
  std::string_view token_;
  std::size_t end_of_last_ = 0;
  SystemBuilder builder_;
  std::unordered_set<std::string> variables_;
  std::vector<Syntax> sides_;
  std::vector<Span> spans_;
  std::vector<Syntax> replacement_map_;
  Rewriting strategy_ = Rewriting::full;
  bool has_rules_ = false;
  std::optional<std::size_t> strategy_offset_;
};

}  // namespace

bool looks_like_wst(const Source& source) {
  if (!source.text_from(0).starts_with('(')) return false;
  const std::string_view rest = source.text_from(source.skip_space(0) + 1);
  const auto is_upper = [](char c) { return c >= 'A' && c <= 'Z'; };
  return rest.size() >= 3 && std::ranges::all_of(rest.substr(0, 3), is_upper);
}

SystemFile read_wst(const Source& source) { return WstReader(source).read(); }

}  // namespace artesian
