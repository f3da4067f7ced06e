// The conditions on a specification that the productivity theorems assume. Each function that
// looks for a flaw describes the first that it finds, in the user's names and lines.
#pragma once

#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

using Flaw = std::optional<std::string>;

/// No data function takes codata, so that data terms hold data only.
bool has_pure_data(const Specification& specification);
/// A function that yields codata or looks into it. These must have a rule for every case.
bool touches_codata(const Signature& signature, Symbol function);
/// The data rules, with every argument active.
System data_system(const Specification& specification);

/// Pure data rules may repeat a variable; no other rule may.
Flaw find_nonlinear_rule(const Specification& specification);
/// A rule whose arguments are not linear patterns of constructors.
Flaw find_non_constructor_rule(const Specification& specification);
/// A codata argument of a constructor that a left side looks into.
bool has_nested_pattern(const Signature& signature, const Term& lhs);

/// Finds the calls that no rule matches, by splitting cases as the left sides ask.
class Coverage {
 public:
  /// Data arguments range over the ground normal forms of the data rules, which include the stuck
  /// calls of partial functions; codata arguments range over constructors.
  Coverage(const Specification& specification, const Stop& stop);

  /// Lets arguments of the symbol's sort have it as their root, or stops that.
  void admit(Symbol symbol);
  void exclude(Symbol symbol);
  /// A pattern of calls of the function that none of these rules matches, or the null term.
  Term missing_case(Symbol function, std::span<const std::size_t> rules) const;
  Term missing_case(Symbol function) const { return missing_case(function, rules_.of(function)); }
  bool has_partial_data() const { return has_partial_data_; }

 private:
  struct Split {
    Variable variable;
    Sort sort;
  };
  std::optional<Split> find_split(const Term& call, const Term& lhs) const;
  Term search(const Term& call, const Indices& rules, Fuel& fuel, std::size_t depth) const;

  const Signature& signature_;
  const RuleSet& rules_;
  const Stop& stop_;
  std::vector<std::vector<Symbol>> roots_;
  bool has_partial_data_ = false;
};

/// Looks at every function that touches codata.
Flaw find_missing_case(const Specification& specification, const Stop& stop);
std::string describe_missing_case(const Specification& specification, const Term& call);

}  // namespace artesian
