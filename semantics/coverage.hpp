// Finds the calls that no rule matches, by splitting cases as the left sides ask.
#pragma once

#include <functional>

#include "core/limits.hpp"
#include "core/problem.hpp"

namespace artesian {

class Coverage {
 public:
  /// What data arguments range over. Codata arguments range over constructors.
  enum Data {
    /// The ground normal forms of the data rules, which include the stuck calls of partial
    /// functions. Not for a specification with integers.
    normal_forms,
    /// Constructor terms, with literals for integers.
    values
  };
  Coverage(const Specification& specification, Data data, const Stop& stop);

  /// Lets arguments of the symbol's sort have it as their root, or stops that.
  void admit(Symbol symbol);
  void exclude(Symbol symbol);
  /// A pattern of calls of the function, some of which none of these rules matches; or null.
  Term missing_case(Symbol function, std::span<const std::size_t> rules) const;
  Term missing_case(Symbol function) const { return missing_case(function, rules_.of(function)); }
  /// All calls that none of these rules matches, as the left sides and guards of rules c → c.
  std::vector<Rule> gaps(Symbol function, std::span<const std::size_t> rules) const;
  std::vector<Rule> gaps(Symbol function) const { return gaps(function, rules_.of(function)); }
  std::optional<Rule> first_gap(Symbol function, std::span<const std::size_t> rules) const;
  bool has_partial_data() const { return has_partial_data_; }

 private:
  struct Split {
    Variable variable;
    Sort sort;
  };
  /// It tells whether to stop.
  using Take = std::function<bool(Rule)>;
  std::optional<Split> find_split(const Term& call, const Term& lhs) const;
  bool holds_redex(const Term& call, std::optional<Split>& split) const;
  void search(Symbol function, std::span<const std::size_t> rules, const Take& take) const;
  bool search(const Term& call, const Indices& rules, const Take& take, Fuel& fuel,
              std::size_t depth) const;

  const Signature& signature_;
  const RuleSet& rules_;
  Data data_;
  const Stop& stop_;
  std::vector<std::vector<Symbol>> roots_;
  bool has_partial_data_ = false;
};

/// The widest range that the specification allows.
inline Coverage::Data widest_data(const Specification& specification) {
  return specification.signature->integers ? Coverage::values : Coverage::normal_forms;
}

}  // namespace artesian
