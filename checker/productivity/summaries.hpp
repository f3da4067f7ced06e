// What the values of simple data functions have to do with their arguments.
#pragma once

#include "checker/productivity/measures.hpp"
#include "checker/productivity/steps.hpp"

namespace artesian {

/// If the premises and the facts hold, so does the conclusion.
struct Clause {
  std::vector<Application> premises;
  Term facts;
  Application conclusion;
};

/// The conditions of the summaries, by function.
using Summaries = std::unordered_map<Symbol, Term>;
/// The facts together with what the summaries say of the applications.
Term with_summaries(Term facts, const std::vector<Application>& applications,
                    const Summaries& summaries);

/// It takes and gives data, has plain rules for all cases, and never divides by zero. It calls only
/// the `earlier` functions, and itself on a proper part of the argument.
bool is_structural(const Specification& specification, Symbol function, std::size_t argument,
                   const Summaries& earlier, const Stop& stop);
/// One for each rule of a structural function.
std::vector<Clause> clauses_of(const Specification& specification, const Measures& measures,
                               const Choices& choices, Symbol function);
Summaries require_summaries(const Specification& specification, const Measures& measures,
                            const Choices& choices, const std::vector<steps::Summary>& listed,
                            const Stop& stop);

}  // namespace artesian
