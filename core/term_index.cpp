#include "core/term_index.hpp"

#include <algorithm>

namespace artesian {
namespace {

constexpr Symbol any_term = ~Symbol{0};
constexpr std::size_t longest_key = 48;

}  // namespace

/// The subterms of the query that are still to be read, in preorder.
struct TermIndex::Pending {
  std::span<const Term> terms;
  const Pending* rest;
};

void TermIndex::insert(const Term& term, std::size_t value) {
  std::size_t node = 0;
  std::size_t length = 0;
  any_subterm(term, [&](const Term& t) {
    const auto [edge, added] = nodes_[node].edges.try_emplace(
        t.is_variable() ? any_term : t.symbol(), Edge{nodes_.size(), t.arity()});
    node = edge->second.target;
    if (added) nodes_.emplace_back();
    return ++length == longest_key;
  });
  nodes_[node].values.push_back(value);
}

Indices TermIndex::candidates(const Term& query) const {
  Indices found;
  const Pending all{{&query, 1}, nullptr};
  collect(0, 0, &all, found);
  std::ranges::sort(found);
  return found;
}

// `skip` counts the stored subterms that a variable of the query still has to pass over.
void TermIndex::collect(std::size_t node, std::size_t skip, const Pending* rest,
                        Indices& found) const {
  const Node& here = nodes_[node];
  found.insert(found.end(), here.values.begin(), here.values.end());
  if (here.edges.empty()) return;
  const auto pass_over = [&](std::size_t count, const Pending* then) {
    for (const auto& [key, edge] : here.edges) {
      collect(edge.target, count - 1 + edge.arity, then, found);
    }
  };
  if (skip > 0) return pass_over(skip, rest);
  while (rest != nullptr && rest->terms.empty()) rest = rest->rest;
  if (rest == nullptr) return;
  const Term& next = rest->terms.front();
  const Pending after{rest->terms.subspan(1), rest->rest};
  if (next.is_variable()) return pass_over(1, &after);
  if (const auto edge = here.edges.find(any_term); edge != here.edges.end()) {
    collect(edge->second.target, 0, &after, found);
  }
  if (const auto edge = here.edges.find(next.symbol()); edge != here.edges.end()) {
    const Pending inside{next.args(), &after};
    collect(edge->second.target, 0, &inside, found);
  }
}

}  // namespace artesian
