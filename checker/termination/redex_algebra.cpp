#include "checker/termination/redex_algebra.hpp"

#include "core/budgets.hpp"

namespace artesian {

RedexAlgebra::RedexAlgebra(const System& system, const Stop& stop)
    : tables_(system.signature->size()) {
  // A pattern is a root with the patterns of its arguments; number 0 is the variable.
  std::vector<std::map<Indices, std::size_t>> patterns(tables_.size());
  std::vector<std::vector<Indices>> left_sides(tables_.size());
  std::size_t count = 1;
  const auto arguments_of = [&](const auto& self, const Term& term) -> Indices {
    Indices numbers;
    for (const Term& t : term.args()) {
      if (t.is_variable()) {
        numbers.push_back(0);
        continue;
      }
      const auto [entry, added] = patterns[t.symbol()].emplace(self(self, t), 0);
      if (added) entry->second = count++;
      numbers.push_back(entry->second);
    }
    return numbers;
  };
  for (const Rule& rule : system.rules) {
    if (!is_linear(rule.lhs)) continue;
    left_sides[rule.lhs.symbol()].push_back(arguments_of(arguments_of, rule.lhs));
  }
  // An element is the set of patterns that a term matches.
  std::vector<std::vector<bool>> elements{std::vector<bool>(count)};
  elements[0][0] = true;
  std::map<std::vector<bool>, std::size_t> numbers{{elements[0], 0}};
  Fuel fuel(budgets::redex_algebra_entries, "the algebra of redexes is too large");
  while (size_ < elements.size()) {
    size_ = elements.size();
    for (Symbol f = 0; f < tables_.size(); ++f) {
      for_each_tuple(Indices((*system.signature)[f].arity(), size_), [&](const Indices& arguments) {
        stop.poll();
        fuel.burn();
        if (tables_[f].contains(arguments)) return;
        const auto matches = [&](const Indices& pattern) {
          return std::ranges::equal(arguments, pattern, [&](std::size_t a, std::size_t p) -> bool {
            return elements[a][p];
          });
        };
        std::vector<bool> element = elements[0];
        for (const auto& [pattern, number] : patterns[f]) element[number] = matches(pattern);
        const auto [entry, added] = numbers.emplace(element, elements.size());
        if (added) elements.push_back(element);
        tables_[f].emplace(arguments,
                           Entry{entry->second, std::ranges::any_of(left_sides[f], matches)});
      });
    }
  }
  minimise(stop);
}

// Merges the elements that no context tells apart by its redexes. Each table is complete, so the
// entries with a given element in a given argument come in the same order for all elements.
void RedexAlgebra::minimise(const Stop& stop) {
  Indices block(size_, 0);
  std::size_t blocks = 1;
  for (std::size_t before = 0; before < blocks;) {
    stop.poll();
    before = blocks;
    std::vector<Indices> behaviour(size_);
    for (const auto& table : tables_) {
      for (std::size_t i = 0; i < table.begin()->first.size(); ++i) {
        for (const auto& [arguments, entry] : table) {
          behaviour[arguments[i]].push_back(2 * block[entry.value] + (entry.is_redex ? 1 : 0));
        }
      }
    }
    std::map<Indices, std::size_t> numbers;
    for (std::size_t a = 0; a < size_; ++a) {
      behaviour[a].push_back(block[a]);
      block[a] = numbers.emplace(behaviour[a], numbers.size()).first->second;
    }
    blocks = numbers.size();
  }
  for (auto& table : tables_) {
    std::map<Indices, Entry> merged;
    for (const auto& [arguments, entry] : table) {
      merged.emplace(pick(block, arguments), Entry{block[entry.value], entry.is_redex});
    }
    table = std::move(merged);
  }
  size_ = blocks;
}

}  // namespace artesian
