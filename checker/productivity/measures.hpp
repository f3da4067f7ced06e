// Data values as integers (docs/proofs.md, "Measures"). An integer measures itself. Other data has
// its size if its sort is recursive, and the number of its root constructor if the size does not
// tell it. A record, which has neither, has the measures of those fields that are no records.
#pragma once

#include <functional>

#include "checker/productivity/flow.hpp"
#include "core/integers.hpp"

namespace artesian {

class Measures {
 public:
  explicit Measures(const Signature& signature);

  std::size_t count(Sort sort) const;
  const std::vector<Symbol>& constructors(Sort sort) const { return constructors_[sort]; }
  bool has_tag(Sort sort) const { return constructors_[sort].size() > (has_size(sort) ? 2U : 1U); }
  bool has_size(Sort sort) const { return is_recursive_[sort]; }
  bool is_record(Sort sort) const {
    return constructors_[sort].size() == 1 && !has_size(sort) && !is_integer_sort(signature, sort);
  }

  const Signature& signature;

 private:
  std::vector<std::vector<Symbol>> constructors_;
  std::vector<bool> is_recursive_;
};

/// A call with the measures of its arguments, and then those of its value.
struct Application {
  Symbol function;
  std::vector<Term> measures;
};

/// Measures the terms of one rule. It may be asked only about terms that have a value.
class RuleMeasurer {
 public:
  struct Knowledge {
    /// The term is fixed, whenever the rule fires.
    std::function<bool(const Term&)> is_fixed;
    /// A call of the function is to be listed as an application, if its arguments are fixed.
    std::function<bool(Symbol)> is_summarised;
    Flow* flow = nullptr;
    /// Of each variable, as far as it is known.
    std::vector<IntegerSet> numbers{};
  };
  RuleMeasurer(const Measures& measures, const Rule& rule, Knowledge knowledge);

  void append(const Term& term, Sort sort, std::vector<Term>& out);
  /// Of an integer term, or of a guard.
  Term value_of(const Term& integer);
  Term new_variable(std::string name = "");

  /// What holds of the variables so far; this includes the rule's guard.
  Term facts;
  std::vector<Application> applications;
  std::vector<std::string> names;

 private:
  void append_unknown(Sort sort, const std::string& name, std::vector<Term>& out);
  void append_variable(const Term& variable, Sort sort, std::vector<Term>& out);
  void append_constructed(const Term& term, Sort sort, std::vector<Term>& out);
  void append_call(const Term& call, Sort sort, std::vector<Term>& out);

  const Measures& measures_;
  const Signature& signature_;
  const Rule& rule_;
  Knowledge knowledge_;
  std::unordered_map<Variable, std::vector<Term>> known_;
};

}  // namespace artesian
