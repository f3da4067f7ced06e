// A loop that tests lt(i, n), or goes on with minus(n, m), ends because of what these functions
// compute. Callees come first, and a function that answers with one of several constructors gets a
// condition for each answer.
#include "prover/productivity/summaries.hpp"

#include "core/integers.hpp"
#include "prover/integers/conditions.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_summaries = 40;
constexpr std::size_t most_answers = 4;

Indices functions_in_arguments(const Signature& signature, const std::vector<Rule>& calls) {
  Indices functions;
  for (const Rule& call : calls) {
    for (const Term& argument : call.rhs.args()) {
      if (argument.is_variable() || signature.is_codata(argument.symbol())) continue;
      for_each_subterm(argument, [&](const Term& t) {
        if (signature.is_call(t)) functions.push_back(t.symbol());
      });
    }
  }
  return functions;
}

std::vector<Term> answers_of(const Measures& measures, const SymbolInfo& function) {
  const std::size_t count = measures.constructors(function.sort).size();
  if (!measures.has_tag(function.sort) || count > most_answers) return {Term()};
  std::size_t tag = 0;
  for (Sort sort : function.argument_sorts) tag += measures.count(sort);
  std::vector<Term> answers;
  while (answers.size() < count) {
    answers.push_back(make(Builtin::equal, Term::variable(static_cast<Variable>(tag)),
                           Term::integer(answers.size())));
  }
  return answers;
}

}  // namespace

std::vector<steps::Summary> summaries_for(const Specification& specification,
                                          const std::vector<Rule>& calls, const Stop& stop) {
  const Signature& signature = *specification.signature;
  const Graph graph = call_graph(specification);
  const Indices wanted = reachable_from(graph, functions_in_arguments(signature, calls));
  if (wanted.empty()) return {};
  const Measures measures(signature);
  const Choices choices(specification, stop);
  Summaries known;
  std::vector<steps::Summary> summaries;
  for (const Indices& group : strong_components(graph)) {
    const auto f = static_cast<Symbol>(group[0]);
    if (!std::ranges::binary_search(wanted, f) || summaries.size() == most_summaries) continue;
    for (std::size_t i = 0;
         i < std::max<std::size_t>(signature[f].arity(), 1) && !known.contains(f); ++i) {
      if (!is_structural(specification, f, i, known, stop)) continue;
      try {
        infer_conditions(clauses_of(specification, measures, choices, f),
                         {{f, answers_of(measures, signature[f])}}, known, stop);
      } catch (const LimitExceeded&) {
        known[f] = Term();
      }
      summaries.push_back({f, i, known[f] ? std::optional(known[f]) : std::nullopt});
    }
  }
  return summaries;
}

}  // namespace artesian
