// Resolves the names of a parsed specification and infers its sorts, by unification in file order.
#include <fmt/core.h>

#include <map>

#include "core/limits.hpp"
#include "frontend/specification/integers.hpp"
#include "frontend/specification/parser.hpp"
#include "frontend/specification/specification.hpp"
#include "frontend/specification/spelling.hpp"
#include "semantics/ground_terms.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_warnings = 100;
constexpr const char* numeral_hint =
    "; declare it as a constructor, write it like s(0), or use the built-in sort Int";

class SpecReader {
 public:
  SpecReader(const Source& source, std::vector<Message>& warnings)
      : source_(source), warnings_(warnings), items_(parse_specification(source)) {}

  Specification read() {
    if (items_.statements.empty() && items_.sorts.empty() && items_.signatures.empty()) {
      source_.fail(0, "the input holds nothing but comments");
    }
    if (needs_integers(items_, source_)) declare_integers();
    declare_sorts();
    for (const SpecItems::Typing& typing : items_.signatures) declare_signature(typing);
    for (const SpecItems::Statement& statement : items_.statements) {
      if (statement.sides.size() == 2) declare_defined(statement.sides[0]);
    }
    if (signature_.integers) settle_numerals();
    for (const SpecItems::Statement& statement : items_.statements) read_statement(statement);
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
  enum class Side { left, right, guard, start };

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
    if (is_operator(name.name))
      source_.fail(name.offset, quote(name.name) + " is built in, and cannot be defined");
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
    if (is_builtin(signature_, symbol)) return "as a built-in";
    if (has_default_sorts_ && signature_[symbol].constructor) return "by the default sorts";
    return fmt::format("on line {}", source_.line_of(offsets_[symbol]));
  }

  std::vector<Sort> argument_sorts(const Syntax& declaration) const {
    std::vector<Sort> sorts;
    for (const Syntax& name : declaration.arguments) sorts.push_back(sort_named(name));
    return sorts;
  }

  void declare_integers() {
    signature_ = integer_signature();
    sorts_.emplace("Int", new_unknown());
    new_unknown();
    offsets_.resize(signature_.size());
  }

  void declare_sorts() {
    has_default_sorts_ = items_.sorts.empty();
    if (has_default_sorts_) {
      const bool has_bits = !signature_.integers || mentions_sort(items_, "Bit");
      if (has_bits) items_.sorts.push_back({{"Bit"}, false, {{"0"}, {"1"}}});
      items_.sorts.push_back(
          {{"Stream"}, true, {{":", 0, {{has_bits ? "Bit" : "Int"}, {"Stream"}}}}});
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
    if (side == Side::guard && root_of(sort) == condition_sort) {
      source_.fail(syntax.offset,
                   "a comparison such as n > 0 is expected here, not " + quote(name));
    }
    if (const auto found = locals_.find(name); found != locals_.end()) {
      equate(syntax, found->second.sort, sort);
      ++found->second.uses;
      return Term::variable(found->second.variable);
    }
    if (side != Side::left) {
      std::string hint = suggestion(name, symbols_);
      if (hint.empty()) hint = suggestion(name, locals_);
      if (is_numeral(name)) hint = numeral_hint;
      if (name == "any") hint = "; the built-in any needs a declaration that uses the sort Int";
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

  /// The file's own symbol of that name, or else the built-in one, unless a variable has the name.
  std::optional<Symbol> symbol_for(const Syntax& syntax, Side side) const {
    if (const auto own = symbols_.find(syntax.name); own != symbols_.end()) return own->second;
    const std::optional<Builtin> builtin =
        signature_.integers ? builtin_named(syntax.name) : std::nullopt;
    const bool is_variable =
        syntax.arguments.empty() && (side == Side::left || locals_.contains(syntax.name));
    if (!builtin || is_variable) return std::nullopt;
    if (side == Side::left) {
      source_.fail(
          syntax.offset,
          quote(syntax.name) +
              " cannot stand in a left side; use a variable, and end the rule in 'when CONDITION'");
    }
    return static_cast<Symbol>(*builtin);
  }

  /// A numeral that the file also declares is an integer where the rest of the file asks for one.
  /// So all statements are read once just for their sorts.
  void settle_numerals() {
    const std::size_t warned = warnings_.size();
    for (const SpecItems::Statement& statement : items_.statements) read_statement(statement);
    has_settled_numerals_ = true;
    rules_.clear();
    starts_.clear();
    start_offsets_.clear();
    unused_.clear();
    warnings_.resize(warned);
  }

  bool is_literal(const Syntax& syntax, Unknown sort) {
    if (!signature_.integers || !is_numeral(syntax.name) || !syntax.arguments.empty()) return false;
    if (!symbols_.contains(syntax.name)) {
      equate(syntax, integer_sort, sort);
      return true;
    }
    const Unknown first_found = numeral_sorts_.emplace(&syntax, sort).first->second;
    return !has_settled_numerals_ || root_of(first_found) == integer_sort;
  }

  /// In a pattern it is a variable that the guard equates with it.
  Term literal(const Syntax& syntax, Side side) {
    Term value = read_literal(source_, syntax);
    if (side != Side::left) return value;
    Term stand_in = Term::variable(static_cast<Variable>(names_.size()));
    names_.push_back(value.integer().get_str());
    guard_ = conjunction(guard_, make(Builtin::equal, stand_in, value));
    return stand_in;
  }

  Term resolve(const Syntax& syntax, Unknown sort, Side side, std::size_t depth = 1) {
    source_.check_depth(syntax.offset, depth);
    if ((side != Side::left || depth > 1) && is_literal(syntax, sort)) return literal(syntax, side);
    const std::optional<Symbol> symbol = symbol_for(syntax, side);
    if (side == Side::guard && symbol &&
        (!is_builtin(signature_, *symbol) || syntax.name == "any")) {
      source_.fail(syntax.offset, "a guard holds only variables, numbers and arithmetic; pass " +
                                      quote(syntax.name) +
                                      " to a function whose rules test the result");
    }
    if (!symbol) {
      if (syntax.arguments.empty()) return variable(syntax, sort, side);
      if (locals_.contains(syntax.name))
        source_.fail(syntax.offset,
                     "the variable " + quote(syntax.name) +
                         " has arguments, but rules are first-order: a function cannot be passed" +
                         std::string(haskell_hint));
      source_.fail(syntax.offset, syntax.name == ":"
                                      ? "no sort has the constructor ':'; a file that declares a "
                                        "sort declares them all, as in codata Stream = Nat : Stream"
                                      : "unknown function " + quote(syntax.name) +
                                            suggestion(syntax.name, symbols_));
    }
    const SymbolInfo& info = signature_[*symbol];
    if (info.arity() != syntax.arguments.size()) {
      source_.fail(syntax.offset,
                   fmt::format("{} has {} here, but is declared with {} {}{}", quote(info.name),
                               count_of(syntax.arguments.size(), "argument"), info.arity(),
                               place_of(*symbol),
                               syntax.arguments.empty() && side != Side::left
                                   ? fmt::format("; a function cannot be passed{}", haskell_hint)
                                   : ""));
    }
    if (side == Side::left && depth > 1 && !info.constructor && info.arity() == 0) {
      name_clash_ = fmt::format(
          "; note that {} in the pattern on line {} is no variable, but the function {}",
          quote(info.name), source_.line_of(syntax.offset), place_of(*symbol));
      warn(syntax.offset,
           fmt::format(
               "{} is not a variable but the function {}, so this pattern matches that call only",
               quote(info.name), place_of(*symbol)));
    }
    if (signature_.integers && info.sort == condition_sort && side != Side::guard) {
      source_.fail(syntax.offset, "a condition stands only at the end of a rule, after 'when'");
    }
    equate(syntax, info.sort, sort);
    std::vector<Term> arguments;
    for (std::size_t i = 0; i < info.arity(); ++i) {
      arguments.push_back(resolve(syntax.arguments[i], info.argument_sorts[i], side, depth + 1));
    }
    return Term::apply(*symbol, arguments);
  }

  void read_statement(const SpecItems::Statement& statement) {
    const auto& [sides, span, condition] = statement;
    guard_ = {};
    locals_.clear();
    names_.clear();
    const Unknown sort = new_unknown();
    if (sides.size() == 1) {
      starts_.push_back(resolve(sides[0], sort, Side::start));
      start_offsets_.push_back(sides[0].offset);
      return;
    }
    Rule rule{resolve(sides[0], sort, Side::left), resolve(sides[1], sort, Side::right), span};
    rule.guard =
        conjunction(guard_, condition ? resolve(*condition, condition_sort, Side::guard) : Term());
    rule.names = std::make_shared<const std::vector<std::string>>(names_);
    rules_.push_back(std::move(rule));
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
      if (info.constructor && info.arity() == 0 && !is_integer_sort(signature_, info.sort))
        constants[info.sort].push_back(&info.name);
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
      warn(items_.sorts[sort + items_.sorts.size() - inhabited.size()].name.offset,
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
  /// What the literals in the left side ask for.
  Term guard_;
  std::unordered_map<const Syntax*, Unknown> numeral_sorts_;
  bool has_settled_numerals_ = false;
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
