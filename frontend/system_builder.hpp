// What the readers of ARI, XTC and WST have in common: declarations and rules in, a system out.
#pragma once

#include <functional>

#include "core/problem.hpp"
#include "frontend/syntax.hpp"
#include "text/source.hpp"

namespace artesian {

struct SystemFile {
  System system;
  /// Where the file states its strategy, if it does.
  std::optional<std::size_t> strategy_offset{};
};

/// Symbols are numbered in the order in which the rules use them, so that a system is the same
/// value in every format.
class SystemBuilder {
 public:
  explicit SystemBuilder(const Source& source) : source_(source) {}

  void declare_sort(const Syntax& name);
  Sort sort_named(const Syntax& name) const;
  /// All arguments start active.
  SymbolInfo& declare(const Syntax& name, std::size_t arity);
  SymbolInfo* find(const std::string& name);
  /// Leaves just the listed arguments active; they are counted from 1.
  void restrict(SymbolInfo& symbol, const std::vector<Syntax>& active) const;
  std::size_t number(const Syntax& digits) const;

  using IsVariable = std::function<bool(const Syntax&)>;
  void add_rule(const Syntax& lhs, const Syntax& rhs, Span span, const IsVariable& is_variable);
  SystemFile finish(Rewriting strategy = Rewriting::full,
                    std::optional<std::size_t> strategy_offset = {});

 private:
  struct Declared {
    SymbolInfo info;
    std::optional<Symbol> number{};
  };
  struct Variables {
    std::unordered_map<std::string, Variable> numbers;
    std::vector<std::string> names;
    VariableSorts sorts;
  };
  void check_name(const Syntax& name) const;
  Term build(const Syntax& syntax, std::optional<Sort> sort, const IsVariable& is_variable,
             Variables& variables);

  const Source& source_;
  Signature signature_;
  std::unordered_map<std::string, Sort> sorts_;
  std::unordered_map<std::string, Declared> declared_;
  std::vector<Rule> rules_;
};

/// Why the system cannot be asked about under its strategy, if it cannot.
std::optional<std::string> find_strategy_clash(const System& system);

}  // namespace artesian
