// Resolves the names of a parsed specification and infers its sorts, by unification in file order.
#include <fmt/core.h>

#include <map>

#include "core/limits.hpp"
#include "frontend/specification/parser.hpp"
#include "frontend/specification/specification.hpp"
#include "frontend/specification/spelling.hpp"
#include "semantics/ground_terms.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_warnings = 100;
constexpr const char* numeral_hint =
    "; numbers are not built in, so declare it as a constructor or write it like s(0)";

bool is_numeral(const std::string& name) {
  return name.find_first_not_of("0123456789") == std::string::npos;
}

class SpecReader {
 public:
  SpecReader(const Source& source, std::vector<Message>& warnings)
      : source_(source), warnings_(warnings), items_(parse_specification(source)) {}

  Specification read() {
    if (items_.statements.empty() && items_.sorts.empty() && items_.signatures.empty()) {
      source_.fail(0, "the input holds nothing but comments");
    }
    declare_sorts();
    for (const SpecItems::Typing& typing : items_.signatures) declare_signature(typing);
    for (const auto& [sides, span] : items_.statements) {
      if (sides.size() == 2) declare_defined(sides[0]);
    }
    for (const auto& [sides, span] : items_.statements) read_statement(sides, span);
    settle_sorts();
    for (std::size_t i = 0; i < starts_.size(); ++i) {
      if (signature_.is_codata(starts_[i].symbol())) continue;
      source_.fail(start_offsets_[i],
                   fmt::format("a start term must have a codata sort, and {} is a data sort",
                               signature_.sorts[signature_[starts_[i].symbol()].sort].name));
    }
    warn_of_typos();
    if (starts_.empty()) warn_of_empty_sorts();
    if (const auto start = symbols_.find("start");
        start != symbols_.end() && starts_.empty() && signature_[start->second].arity() == 0) {
      warn(offsets_[start->second],
           "this defines a function 'start'; a start term is written without an arrow");
    }
    return {share(std::move(signature_)), RuleSet(std::move(rules_)), std::move(starts_)};
  }

 private:
  /// The unknowns of inference. The first ones are the sorts themselves.
  using Unknown = std::size_t;
  struct Local {
    Variable variable;
    Unknown sort;
    const Syntax* first;
    std::size_t uses = 1;
  };
  enum class Side { left, right, start };

  void warn(std::size_t offset, std::string text) {
    if (warnings_.size() < most_warnings) warnings_.push_back(source_.at(offset, std::move(text)));
  }

  Unknown new_unknown() { return parents_.emplace_back(parents_.size()); }
  Unknown root_of(Unknown unknown) {
    while (parents_[unknown] != unknown) unknown = parents_[unknown] = parents_[parents_[unknown]];
    return unknown;
  }
  bool is_known(Unknown root) const { return root < signature_.sorts.size(); }

  void equate(const Syntax& term, Unknown actual, Unknown expected) {
    actual = root_of(actual);
    expected = root_of(expected);
    if (actual != expected && is_known(actual) && is_known(expected)) {
      source_.fail(term.offset, fmt::format("sort clash: {} has sort {}, but {} is expected here{}",
                                            quote(term.name), signature_.sorts[actual].name,
                                            signature_.sorts[expected].name, name_clash_));
    }
    parents_[std::max(actual, expected)] = std::min(actual, expected);
  }

  Sort sort_named(const Syntax& name) const {
    const auto found = sorts_.find(name.name);
    if (found == sorts_.end() || !name.arguments.empty()) {
      source_.fail(name.offset, found != sorts_.end() || name.name == ":"
                                    ? "the name of a sort is expected here"
                                    : "unknown sort " + quote(name.name) +
                                          (name.name == "Bit" || name.name == "Stream"
                                               ? "; a file that declares a sort has no default ones"
                                               : suggestion(name.name, sorts_)));
    }
    return found->second;
  }

  template <class Names>
  static std::string suggestion(const std::string& typed, const Names& names) {
    for (const auto& entry : names) {
      if (is_typo_of(typed, entry.first)) return "; did you mean " + quote(entry.first) + "?";
    }
    return "";
  }

  void declare(const Syntax& name, std::vector<Sort> arguments, Sort result, bool constructor) {
    if (name.name == "_") source_.fail(name.offset, "'_' is a variable and cannot be defined");
    if (arguments.size() > limits::arity) {
      source_.fail(name.offset, fmt::format("{} has more arguments than the limit of {}",
                                            quote(name.name), limits::arity));
    }
    const auto [entry, added] = symbols_.emplace(name.name, signature_.size());
    if (!added) {
      source_.fail(name.offset, fmt::format("{} is already declared {}", quote(name.name),
                                            place_of(entry->second)));
    }
    signature_.add({name.name, std::vector<bool>(arguments.size(), true), std::move(arguments),
                    result, constructor});
    offsets_.push_back(name.offset);
  }

  std::string place_of(Symbol symbol) const {
    if (has_default_sorts_ && signature_[symbol].constructor) return "by the default sorts";
    return fmt::format("on line {}", source_.line_of(offsets_[symbol]));
  }

  std::vector<Sort> argument_sorts(const Syntax& declaration) const {
    std::vector<Sort> sorts;
    for (const Syntax& name : declaration.arguments) sorts.push_back(sort_named(name));
    return sorts;
  }

  void declare_sorts() {
    has_default_sorts_ = items_.sorts.empty();
    if (has_default_sorts_) {
      items_.sorts.push_back({{"Bit"}, false, {{"0"}, {"1"}}});
      items_.sorts.push_back({{"Stream"}, true, {{":", 0, {{"Bit"}, {"Stream"}}}}});
    }
    for (const SpecItems::SortDeclaration& sort : items_.sorts) {
      if (!sorts_.emplace(sort.name.name, new_unknown()).second) {
        source_.fail(sort.name.offset, "the sort " + quote(sort.name.name) + " is declared twice");
      }
      signature_.sorts.push_back({sort.name.name, sort.codata});
    }
    for (const SpecItems::SortDeclaration& sort : items_.sorts) {
      for (const Syntax& constructor : sort.constructors) {
        for (const Syntax& argument : constructor.arguments) {
          if (!signature_.sorts[sort_named(argument)].codata || sort.codata) continue;
          source_.fail(argument.offset,
                       fmt::format("a constructor of the data sort {} takes data only, and {} is "
                                   "codata",
                                   sort.name.name, argument.name));
        }
        declare(constructor, argument_sorts(constructor), sort_named(sort.name), true);
      }
    }
  }

  void declare_signature(const SpecItems::Typing& typing) {
    std::vector<Sort> arguments = argument_sorts(typing.function);
    const Sort result = sort_named(typing.result);
    if (const auto found = symbols_.find(typing.function.name); found != symbols_.end()) {
      const SymbolInfo& known = signature_[found->second];
      if (known.argument_sorts == arguments && known.sort == result) return;
    }
    declare(typing.function, std::move(arguments), result, false);
  }

  void declare_defined(const Syntax& lhs) {
    const auto found = symbols_.find(lhs.name);
    if (lhs.name == ":" || (found != symbols_.end() && signature_[found->second].constructor)) {
      source_.fail(lhs.offset, "a rule may not rewrite the constructor " + quote(lhs.name));
    }
    if (found != symbols_.end()) return;
    std::vector<Unknown> arguments(lhs.arguments.size());
    for (Unknown& unknown : arguments) unknown = new_unknown();
    declare(lhs, std::move(arguments), new_unknown(), false);
  }

  Term variable(const Syntax& syntax, Unknown sort, Side side) {
    const std::string& name = syntax.name;
    if (const auto found = locals_.find(name); found != locals_.end()) {
      equate(syntax, found->second.sort, sort);
      ++found->second.uses;
      return Term::variable(found->second.variable);
    }
    if (side != Side::left) {
      std::string hint = suggestion(name, symbols_);
      if (hint.empty()) hint = suggestion(name, locals_);
      if (is_numeral(name)) hint = numeral_hint;
      source_.fail(
          syntax.offset,
          fmt::format(fmt::runtime(side == Side::start
                                       ? "{} is unknown, and a start term has no variables{}"
                                       : "the variable {} is not bound on the left side{}"),
                      quote(name), hint));
    }
    const auto number = static_cast<Variable>(names_.size());
    names_.push_back(name == "_" ? "" : name);
    if (is_numeral(name))
      warn(syntax.offset,
           quote(name) + " is a variable here, which matches anything" + numeral_hint);
    if (name != "_") locals_.emplace(name, Local{number, sort, &syntax});
    return Term::variable(number);
  }

  Term resolve(const Syntax& syntax, Unknown sort, Side side, std::size_t depth = 1) {
    source_.check_depth(syntax.offset, depth);
    const auto found = symbols_.find(syntax.name);
    if (found == symbols_.end()) {
      if (syntax.arguments.empty()) return variable(syntax, sort, side);
      if (locals_.contains(syntax.name))
        source_.fail(syntax.offset,
                     "the variable " + quote(syntax.name) +
                         " has arguments, but rules are first-order: a function cannot be passed");
      source_.fail(syntax.offset, syntax.name == ":"
                                      ? "no sort has the constructor ':'; a file that declares a "
                                        "sort declares them all, as in codata Stream = Nat : Stream"
                                      : "unknown function " + quote(syntax.name) +
                                            suggestion(syntax.name, symbols_));
    }
    const SymbolInfo& info = signature_[found->second];
    if (info.arity() != syntax.arguments.size()) {
      source_.fail(syntax.offset,
                   fmt::format("{} has {} here, but is declared with {} {}", quote(info.name),
                               count_of(syntax.arguments.size(), "argument"), info.arity(),
                               place_of(found->second)));
    }
    if (side == Side::left && depth > 1 && !info.constructor && info.arity() == 0) {
      name_clash_ = fmt::format(
          "; note that {} in the pattern on line {} is no variable, but the function {}",
          quote(info.name), source_.line_of(syntax.offset), place_of(found->second));
      warn(syntax.offset,
           fmt::format(
               "{} is not a variable but the function {}, so this pattern matches that call only",
               quote(info.name), place_of(found->second)));
    }
    equate(syntax, info.sort, sort);
    std::vector<Term> arguments;
    for (std::size_t i = 0; i < info.arity(); ++i) {
      arguments.push_back(resolve(syntax.arguments[i], info.argument_sorts[i], side, depth + 1));
    }
    return Term::apply(found->second, arguments);
  }

  void read_statement(const std::vector<Syntax>& sides, const Span& span) {
    locals_.clear();
    names_.clear();
    const Unknown sort = new_unknown();
    if (sides.size() == 1) {
      starts_.push_back(resolve(sides[0], sort, Side::start));
      start_offsets_.push_back(sides[0].offset);
      return;
    }
    rules_.push_back({resolve(sides[0], sort, Side::left), resolve(sides[1], sort, Side::right),
                      span, std::make_shared<const std::vector<std::string>>(names_)});
    for (const auto& [name, local] : locals_) {
      if (local.uses == 1 && !is_numeral(name)) unused_.push_back(local);
    }
  }

  void settle_sorts() {
    for (Symbol f = 0; f < signature_.size(); ++f) {
      SymbolInfo& info = signature_.symbols[f];
      bool open = false;
      const auto settle = [&](Sort& sort) {
        sort = root_of(sort);
        open = open || !is_known(sort);
        return is_known(sort) ? signature_.sorts[sort].name : "?";
      };
      std::string type;
      for (Sort& sort : info.argument_sorts) type += (type.empty() ? "" : ", ") + settle(sort);
      type += (type.empty() ? "" : " -> ") + settle(info.sort);
      if (!open) continue;
      source_.fail(offsets_[f], fmt::format("the rules leave a sort of {} open; add its signature, "
                                            "{} :: {}",
                                            quote(info.name), info.name, type));
    }
  }

  void warn_of_typos() {
    std::vector<std::vector<const std::string*>> constants(signature_.sorts.size());
    for (const SymbolInfo& info : signature_.symbols) {
      if (info.constructor && info.arity() == 0) constants[info.sort].push_back(&info.name);
    }
    std::size_t comparisons = 0;  // Bounded, so that reading stays linear in the size of the file.
    for (const Local& local : unused_) {
      const Sort sort = root_of(local.sort);
      if (!is_known(sort) || comparisons > 1'000'000) continue;
      for (const std::string* constant : constants[sort]) {
        ++comparisons;
        if (!is_typo_of(local.first->name, *constant)) continue;
        warn(local.first->offset,
             fmt::format("{} is an unused variable, which matches anything; did you mean the "
                         "constructor {}?",
                         quote(local.first->name), quote(*constant)));
        break;
      }
    }
  }

  void warn_of_empty_sorts() {
    const std::vector<bool> inhabited = inhabited_sorts(signature_);
    if (std::ranges::none_of(signature_.sorts, &SortInfo::codata)) {
      warn(items_.sorts[0].name.offset, "there is no codata sort, so the claim is empty");
    }
    for (Sort sort = 0; sort < inhabited.size(); ++sort) {
      if (inhabited[sort] || !signature_.sorts[sort].codata) continue;
      warn(items_.sorts[sort].name.offset,
           fmt::format("the sort {} has no ground term, so the claim about it is empty",
                       signature_.sorts[sort].name));
    }
  }

  const Source& source_;
  std::vector<Message>& warnings_;
  SpecItems items_;
  bool has_default_sorts_ = false;
  Signature signature_;
  std::map<std::string, Sort> sorts_;
  std::map<std::string, Symbol> symbols_;
  Indices offsets_;
  std::vector<Unknown> parents_;
  std::map<std::string, Local> locals_;
  std::vector<std::string> names_;
  std::vector<Local> unused_;
  std::vector<Rule> rules_;
  std::vector<Term> starts_;
  Indices start_offsets_;
  /// A constant that was probably meant as a variable; it may be the cause of a later sort clash.
  std::string name_clash_;
};

}  // namespace

Specification read_specification(const Source& source, std::vector<Message>& warnings) {
  return SpecReader(source, warnings).read();
}

}  // namespace artesian
