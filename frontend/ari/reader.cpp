#include <fmt/core.h>

#include <array>

#include "frontend/ari/ari.hpp"

namespace artesian {
namespace {

/// A list has no name; an atom has no arguments.
class AriReader {
 public:
  explicit AriReader(const Source& source)
      : source_(source), text_(source.text()), builder_(source) {}

  SystemFile read() {
    std::vector<Syntax> items;
    Indices ends;
    for (skip_blanks(); at_ < text_.size(); skip_blanks()) {
      const Syntax& item = items.emplace_back(expression(0));
      ends.push_back(at_);
      if (!item.arguments.empty() && item.arguments[0].name == "meta-info")
        source_.note_comment(item.offset, at_);
    }
    source_.refuse_strays();
    for (const Syntax& item : items) {
      if (item.arguments.empty() || is_list(item.arguments[0])) {
        source_.fail(item.offset, "(format ...), (fun ...), (sort ...) or (rule ...) is expected");
      }
      const std::string& keyword = item.arguments[0].name;
      if (keyword == "meta-info") continue;
      if (keyword == "format") {
        read_format(item);
      } else if (format_.empty()) {
        source_.fail(item.offset, "an ARI file must begin with its (format ...)");
      } else if (keyword == "sort" && format_ == "MSTRS") {
        require_length(item, 2, "(sort NAME)");
        builder_.declare_sort(item.arguments[1]);
      } else if (keyword != "fun" && keyword != "rule") {
        source_.fail(item.offset,
                     fmt::format("{} is not supported in format {}", quote(keyword), format_));
      }
    }
    if (format_.empty()) source_.fail(0, "an ARI file must begin with its (format ...)");
    for (const Syntax& item : items) {
      if (item.arguments[0].name == "fun") read_function(item);
    }
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (items[i].arguments[0].name == "rule") read_rule(std::move(items[i]), ends[i]);
    }
    return builder_.finish();
  }

 private:
  static bool is_list(const Syntax& syntax) { return syntax.name.empty(); }

  void skip_blanks() {
    for (at_ = source_.skip_space(at_); at_ < text_.size() && text_[at_] == ';';) {
      at_ = source_.skip_space(source_.skip_line_comment(at_));
    }
  }

  Syntax expression(std::size_t depth) {
    Syntax result{"", at_};
    source_.check_depth(at_, depth);
    const char first = text_[at_++];
    if (first == ')') source_.fail(result.offset, "this ')' closes nothing");
    if (first == '(') {
      for (skip_blanks(); at_ < text_.size() && text_[at_] != ')'; skip_blanks()) {
        result.arguments.push_back(expression(depth + 1));
      }
      if (at_++ == text_.size()) source_.fail(result.offset, "this '(' is never closed");
    } else if (first == '|' || first == '"') {
      const std::size_t end = text_.find(first, at_);
      if (end == std::string_view::npos) {
        source_.fail(result.offset, fmt::format("this '{}' is never closed", first));
      }
      result.name = composed(first == '|' ? text_.substr(at_, end - at_)
                                          : text_.substr(at_ - 1, end - at_ + 2));
      if (result.name.empty()) source_.fail(result.offset, "a name may not be empty");
      at_ = end + 1;
    } else {
      while (at_ < text_.size() && source_.space_at(at_) == 0 &&
             std::string_view("();|").find(text_[at_]) == std::string_view::npos) {
        ++at_;
      }
      result.name = composed(text_.substr(result.offset, at_ - result.offset));
    }
    return result;
  }

  void require_length(const Syntax& item, std::size_t length, std::string_view shape) const {
    if (item.arguments.size() < length)
      source_.fail(item.offset, fmt::format("{} is expected", shape));
    if (item.arguments.size() == length) return;
    const Syntax& extra = item.arguments[length];
    const std::string& word = extra.arguments.empty() ? extra.name : extra.arguments[0].name;
    if (word == ":cost") source_.fail(extra.offset, "relative rules (:cost) are not supported");
    if (word == ":theory") source_.fail(extra.offset, "equations (:theory) are not supported");
    if (word == "=" || word == ":guard") source_.fail(extra.offset, "conditions are not supported");
    source_.fail(extra.offset, fmt::format("{} is not supported after {} in format {}", quote(word),
                                           shape, format_));
  }

  void read_format(const Syntax& item) {
    if (!format_.empty()) source_.fail(item.offset, "the format is given twice");
    if (item.arguments.size() >= 2) format_ = item.arguments[1].name;
    if (format_ != "TRS" && format_ != "CSTRS" && format_ != "MSTRS") {
      const char* feature = format_.ends_with("CTRS") ? " (conditions)"
                            : format_ == "ETRS"       ? " (equations)"
                                                      : "";
      source_.fail(item.offset,
                   fmt::format("format {}{} is not supported; TRS, CSTRS and MSTRS are",
                               quote(format_), feature));
    }
    require_length(item, 2, "(format NAME)");
  }

  void read_function(const Syntax& item) {
    const std::vector<Syntax>& parts = item.arguments;
    const bool has_map =
        format_ == "CSTRS" && parts.size() > 3 && parts[3].name == ":replacement-map";
    require_length(item, has_map ? 5 : 3,
                   has_map ? "(fun NAME ARITY :replacement-map (...))" : "(fun NAME ARITY)");
    if (format_ == "MSTRS") return read_sorted_function(parts[1], parts[2]);
    SymbolInfo& symbol = builder_.declare(parts[1], builder_.number(parts[2]));
    if (!has_map) return;
    if (!is_list(parts[4])) source_.fail(parts[4].offset, "a list of arguments is expected here");
    builder_.restrict(symbol, parts[4].arguments);
  }

  void read_sorted_function(const Syntax& name, const Syntax& type) {
    std::span<const Syntax> sorts(&type, 1);
    if (is_list(type)) {
      if (type.arguments.size() < 2 || type.arguments[0].name != "->") {
        source_.fail(type.offset, "a sort or (-> SORT ... SORT) is expected here");
      }
      sorts = std::span(type.arguments).subspan(1);
    }
    SymbolInfo& symbol = builder_.declare(name, sorts.size() - 1);
    for (const Syntax& sort : sorts) symbol.argument_sorts.push_back(builder_.sort_named(sort));
    symbol.sort = symbol.argument_sorts.back();
    symbol.argument_sorts.pop_back();
  }

  /// Turns the list (f a b) into f with the arguments a and b.
  void make_term(Syntax& syntax) const {
    if (!is_list(syntax)) return;
    if (syntax.arguments.empty() || is_list(syntax.arguments[0])) {
      source_.fail(syntax.offset, "a function symbol must follow this '('");
    }
    syntax.name = std::move(syntax.arguments[0].name);
    syntax.offset = syntax.arguments[0].offset;
    syntax.arguments.erase(syntax.arguments.begin());
    for (Syntax& argument : syntax.arguments) make_term(argument);
  }

  void read_rule(Syntax item, std::size_t end) {
    require_length(item, 3, "(rule LEFT RIGHT)");
    make_term(item.arguments[1]);
    make_term(item.arguments[2]);
    builder_.add_rule(item.arguments[1], item.arguments[2], source_.span(item.offset, end),
                      [&](const Syntax& term) { return builder_.find(term.name) == nullptr; });
  }

  const Source& source_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::string format_;
  SystemBuilder builder_;
};

}  // namespace

bool looks_like_ari(const Source& source) {
  const std::string_view text = source.text_from(0);
  // A specification that opens with another language's comment is better told so by its own reader.
  if (text.starts_with(';')) return holds(text, "format") || holds(text, "(rule");
  if (!text.starts_with('(')) return false;
  const std::string_view rest = source.text_from(source.skip_space(0) + 1);
  return std::ranges::any_of(std::array{"format", "fun ", "rule ", "sort ", "meta-info", ";"},
                             [&](const char* keyword) { return rest.starts_with(keyword); });
}

SystemFile read_ari(const Source& source) { return AriReader(source).read(); }

}  // namespace artesian
