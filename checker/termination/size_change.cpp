// Size-change termination (Lee, Jones and Ben-Amram) with the active subterm relation, for minimal
// chains. Each pair relates arguments of its left side to those of its right. If each idempotent
// composition of these relations makes an argument a proper subterm of itself, every infinite
// chain has a thread that descends for ever, which is impossible as in subterm_criterion.cpp.
#include <set>

#include "checker/require.hpp"
#include "checker/termination/steps.hpp"
#include "core/budgets.hpp"

namespace artesian {
namespace {

struct SizeChangeGraph {
  enum Arc : std::uint8_t { none, equal, smaller };
  Symbol from;
  Symbol to;
  std::vector<std::vector<Arc>> arcs;
  friend auto operator<=>(const SizeChangeGraph&, const SizeChangeGraph&) = default;
};

}  // namespace

Subproblems steps::check(const PairProblem& problem, const SizeChange& /*step*/, const Stop& stop) {
  using Arc = SizeChangeGraph::Arc;
  const Signature& signature = *problem.signature;
  Fuel fuel(budgets::size_change_arcs, "there are too many size-change graphs");
  const auto tabulate = [&](Symbol from, Symbol to, auto arc) {
    SizeChangeGraph graph{from, to, {}};
    for (std::size_t i = 0; i < signature[from].arity(); ++i) {
      auto& row = graph.arcs.emplace_back();
      for (std::size_t j = 0; j < signature[to].arity(); ++j) row.push_back(arc(i, j));
    }
    return graph;
  };
  const auto compose = [&](const SizeChangeGraph& a, const SizeChangeGraph& b) {
    return tabulate(a.from, b.to, [&](std::size_t i, std::size_t j) {
      fuel.burn(1 + b.arcs.size());
      Arc best = Arc::none;
      for (std::size_t k = 0; k < b.arcs.size(); ++k) {
        if (a.arcs[i][k] != Arc::none && b.arcs[k][j] != Arc::none) {
          best = std::max({best, a.arcs[i][k], b.arcs[k][j]});
        }
      }
      return best;
    });
  };
  std::set<SizeChangeGraph> known;
  for (const Rule& pair : problem.pairs) {
    known.insert(tabulate(pair.lhs.symbol(), pair.rhs.symbol(), [&](std::size_t i, std::size_t j) {
      fuel.burn(pair.lhs[i].size());
      if (pair.lhs[i] == pair.rhs[j]) return Arc::equal;
      return signature.has_active_subterm(pair.lhs[i], pair.rhs[j]) ? Arc::smaller : Arc::none;
    }));
  }
  const std::vector<SizeChangeGraph> single(known.begin(), known.end());
  for (std::vector<SizeChangeGraph> open = single; !open.empty();) {
    stop.poll();
    const SizeChangeGraph graph = std::move(open.back());
    open.pop_back();
    if (graph.from == graph.to && compose(graph, graph) == graph) {
      bool descends = false;
      for (std::size_t i = 0; i < graph.arcs.size(); ++i)
        descends |= graph.arcs[i][i] == Arc::smaller;
      require(descends, "some cycle of pairs makes no argument smaller");
    }
    for (const SizeChangeGraph& next : single) {
      fuel.burn();
      if (next.from != graph.to) continue;
      const auto [longer, added] = known.insert(compose(graph, next));
      if (added) open.push_back(*longer);
    }
  }
  return {};
}

}  // namespace artesian
