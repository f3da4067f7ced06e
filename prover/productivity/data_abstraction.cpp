// A filter on numbers cannot be followed value by value, but it often looks only at a remainder.
// This search sorts data into finitely many classes, by the constructors down to the depth of the
// deepest pattern and by the size modulo a small number, and offers each such sorting.
#include <map>

#include "prover/attempt.hpp"
#include "semantics/properness.hpp"

namespace artesian {
namespace {

constexpr std::size_t most_classes = 48;

Term truncated(const Term& term, std::size_t depth) {
  if (depth == 0) return Term::variable(0);
  return map_arguments(term, [&](std::size_t, const Term& t) { return truncated(t, depth - 1); });
}

std::optional<steps::DataAbstraction> automaton(const Signature& signature, std::size_t depth,
                                                std::size_t modulus) {
  struct Class {
    Term top;
    std::size_t size;
    bool operator==(const Class&) const = default;
  };
  std::vector<Class> classes;
  std::vector<Indices> by_sort(signature.sorts.size());
  std::map<std::pair<Symbol, Indices>, std::size_t> known;
  steps::DataAbstraction step;
  Fuel fuel(100'000, "the data has too many classes");
  for (std::size_t before = ~std::size_t{0};
       std::exchange(before, classes.size()) != classes.size();) {
    for (Symbol f = 0; f < signature.size(); ++f) {
      if (!signature[f].constructor || signature.is_codata(f)) continue;
      const std::vector<Indices> ranges = pick(by_sort, signature[f].argument_sorts);
      Indices sizes;
      for (const Indices& range : ranges) sizes.push_back(range.size());
      for_each_tuple(sizes, [&](Indices arguments) {
        fuel.burn();
        std::vector<Term> tops;
        std::size_t size = 1;
        for (std::size_t i = 0; i < arguments.size(); ++i) {
          arguments[i] = ranges[i][arguments[i]];
          tops.push_back(classes[arguments[i]].top);
          size += classes[arguments[i]].size;
        }
        const Class result{truncated(Term::apply(f, tops), depth), size % modulus};
        const auto number =
            static_cast<std::size_t>(std::ranges::find(classes, result) - classes.begin());
        if (!known.emplace(std::pair(f, arguments), number).second) return;
        if (number == classes.size()) {
          classes.push_back(result);
          by_sort[signature[f].sort].push_back(number);
        }
        step.transitions.push_back({f, arguments, number});
      });
      if (classes.size() > most_classes) return std::nullopt;
    }
  }
  return step;
}

}  // namespace

Found<steps::DataAbstraction> find_data_abstraction(const Specification& specification,
                                                    Attempt& attempt) {
  const Signature& signature = *specification.signature;
  if (specification.starts.empty()) return {};
  std::size_t depth = 1;
  for (const Rule& rule : specification.rules) {
    for (const Term& argument : rule.lhs.args()) {
      for_each_subterm(argument, [&](const Term& t) {
        if (!t.is_variable() && !signature.is_codata(t.symbol()))
          depth = std::max(depth, t.depth());
      });
    }
  }
  // Without recursive data the automaton would only rename the values.
  const auto exact = automaton(signature, depth, 1);
  if (!exact) return {};
  Found<steps::DataAbstraction> found;
  for (const std::size_t modulus : {2, 3, 4, 5, 6, 7}) {
    const auto step = automaton(signature, depth, modulus);
    if (step && step->transitions.size() > exact->transitions.size()) found.emplace_back(*step);
  }
  if (found.empty() || !attempt.accepts(specification, *exact)) return {};
  std::erase_if(found, [&](const steps::DataAbstraction& step) {
    return !attempt.accepts(specification, step);
  });
  found.insert(found.begin(), *exact);
  return found;
}

}  // namespace artesian
