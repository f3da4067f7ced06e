// ARI, the S-expression format of the Termination Competition: TRS, CSTRS and MSTRS.
#include <fmt/core.h>

#include "core/notation.hpp"
#include "frontend/formats.hpp"
#include "frontend/system_builder.hpp"

namespace artesian {
namespace {

/// A list has no name; an atom has no arguments.
class AriReader {
 public:
  explicit AriReader(const Source& source)
      : source_(source), text_(source.text()), builder_(source) {}

  System read() {
    std::vector<Syntax> items;
    for (skip_blanks(); at_ < text_.size(); skip_blanks()) items.push_back(expression(0));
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
    for (Syntax& item : items) {
      if (item.arguments[0].name == "rule") read_rule(std::move(item));
    }
    return builder_.finish(Rewriting::full, 0);
  }

 private:
  static bool is_list(const Syntax& syntax) { return syntax.name.empty(); }

  void skip_blanks() {
    for (at_ = source_.skip_space(at_); at_ < text_.size() && text_[at_] == ';';) {
      at_ = source_.skip_space(source_.end_of_line(at_));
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

  void read_rule(Syntax item) {
    require_length(item, 3, "(rule LEFT RIGHT)");
    make_term(item.arguments[1]);
    make_term(item.arguments[2]);
    builder_.add_rule(item.arguments[1], item.arguments[2],
                      [&](const Syntax& term) { return builder_.find(term.name) == nullptr; });
  }

  const Source& source_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::string format_;
  SystemBuilder builder_;
};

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

System read_ari(const Source& source) { return AriReader(source).read(); }

std::string write_ari(const System& system, std::vector<std::string>& warnings) {
  const System legal = with_legal_names(
      system, [](std::string_view name) { return name.find('|') == std::string::npos; }, warnings);
  if (system.strategy == Rewriting::outermost) {
    warnings.emplace_back("ARI cannot state a strategy; read the result with --strategy outermost");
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
