#include "prover/productivity/call_graph.hpp"

namespace artesian {

Graph call_graph(const Specification& specification) {
  Graph graph(specification.signature->size());
  for (const Rule& rule : specification.rules) {
    for_each_subterm(rule.rhs, [&](const Term& t) {
      if (specification.signature->is_call(t)) graph[rule.lhs.symbol()].push_back(t.symbol());
    });
  }
  return graph;
}

}  // namespace artesian
