// The weighted path order with unknown precedence, status and collapsing, over unknown weights.
#pragma once

#include <map>

#include "core/rule.hpp"
#include "encodings/ordering.hpp"

namespace artesian {

/// Weights that are all 0 on ground terms, which leave the lexicographic path order with an
/// argument filter: each symbol is the maximum of the arguments that it keeps.
class UnknownFilter final : public UnknownInterpretation {
 public:
  UnknownFilter(Formula& formula, const Signature& signature)
      : formula_(formula), signature_(signature) {}

  Relation compare(const Term& left, const Term& right) override;
  Bool regards(Symbol symbol, std::size_t argument) override { return kept_by(symbol)[argument]; }
  Interpretation decode(const Model& model) const override;

 private:
  const std::vector<Bool>& kept_by(Symbol symbol);
  const std::map<Variable, Bool>& variables_in(const Term& term);

  Formula& formula_;
  const Signature& signature_;
  std::map<Symbol, std::vector<Bool>> kept_;
  TermMap<std::map<Variable, Bool>> variables_;
};

class UnknownPathOrder final : public Ordering {
 public:
  UnknownPathOrder(Formula& formula, const Signature& signature, UnknownInterpretation& weights);

  Relation compare(const Term& left, const Term& right) override;
  Bool regards(Symbol symbol, std::size_t argument) override {
    return weights_.regards(symbol, argument);
  }
  PathOrder decode(const Model& model) const;

 private:
  struct Entry {
    Number precedence;
    /// slots[k][i]: argument i is the k-th of the status.
    std::vector<std::vector<Bool>> slots;
    std::vector<Bool> in_status;
    /// The symbol stands for the only argument in its status.
    Bool collapses;
  };

  const Entry& entry_of(Symbol symbol);
  Relation compare_uncollapsed(const Term& s, const Term& t);
  Relation compare_arguments(const Term& s, const Term& t);

  Formula& formula_;
  Numbers numbers_;
  const Signature& signature_;
  UnknownInterpretation& weights_;
  std::map<Symbol, Entry> entries_;
  std::unordered_map<Rule, Relation, RuleHash> known_;
};

}  // namespace artesian
