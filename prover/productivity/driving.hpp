// The evaluation that specialization does on terms with variables. Each function adds the positions
// of its forced steps to a witness.
#pragma once

#include "checker/productivity/specialization.hpp"
#include "checker/productivity/steps.hpp"

namespace artesian {

inline constexpr std::size_t largest_named_term = 150;

class Driver {
 public:
  /// It stops at a term that has a name.
  Driver(const Specification& specification, const TermMap<Symbol>& names, Fuel& fuel,
         const Stop& stop)
      : specification_(specification),
        signature_(*specification.signature),
        names_(names),
        fuel_(fuel),
        forcer_(specification, stop),
        narrower_(specification, forcer_.watched(), stop) {}

  /// Evaluates ground data, and makes the steps that lead to a smaller term, such as those from
  /// tail(ones) to ones.
  Term simplify(const Term& term, std::vector<Position>& forced);
  /// Lets the root take in the constructor that narrowing has just given its argument.
  Term finish_test(Term term, std::vector<Position>& forced);
  /// Makes forced steps up to the one that gives a constructor or a named term, or up to a choice
  /// or a case distinction, and narrows there.
  std::optional<std::vector<Rule>> drive(steps::Definition& definition, const Term& call);

 private:
  /// Of the next step of lazy evaluation, as far as that is sequential.
  Position next_position(const Term& call);
  Term evaluate_data(const Term& term, Position& position, std::vector<Position>& forced);
  Term shrink(const Term& original, Position& position, std::vector<Position>& forced);

  const Specification& specification_;
  const Signature& signature_;
  const TermMap<Symbol>& names_;
  Fuel& fuel_;
  Forcer forcer_;
  Narrower narrower_;
};

}  // namespace artesian
