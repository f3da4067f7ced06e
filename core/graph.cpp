#include "core/graph.hpp"

#include <algorithm>

namespace artesian {

// Tarjan's algorithm with an explicit stack: a circuit's graph may be a million nodes deep.
std::vector<Indices> strong_components(const Graph& graph) {
  constexpr std::size_t unseen = 0;
  constexpr std::size_t finished = ~std::size_t{0};
  struct Frame {
    std::size_t node, next_edge, number;
  };
  std::vector<Indices> components;
  Indices low(graph.size(), unseen);
  Indices open;
  std::vector<Frame> frames;
  std::size_t counter = 0;
  const auto enter = [&](std::size_t node) {
    low[node] = ++counter;
    open.push_back(node);
    frames.push_back({node, 0, counter});
  };
  for (std::size_t root = 0; root < graph.size(); ++root) {
    if (low[root] == unseen) enter(root);
    while (!frames.empty()) {
      Frame& frame = frames.back();
      const std::size_t node = frame.node;
      if (frame.next_edge < graph[node].size()) {
        const std::size_t next = graph[node][frame.next_edge];
        ARTESIAN_ASSERT(next < graph.size());
        if (low[next] == unseen) {
          enter(next);
        } else {
          low[node] = std::min(low[node], low[next]);
          ++frame.next_edge;
        }
        continue;
      }
      if (low[node] == frame.number) {
        Indices& component = components.emplace_back();
        while (low[node] != finished) {
          component.push_back(open.back());
          low[open.back()] = finished;
          open.pop_back();
        }
        std::ranges::sort(component);
      }
      frames.pop_back();
    }
  }
  ARTESIAN_ASSERT(open.empty());
  return components;
}

std::vector<Indices> cyclic_components(const Graph& graph) {
  std::vector<Indices> components = strong_components(graph);
  std::erase_if(components, [&](const Indices& nodes) {
    return nodes.size() == 1 && std::ranges::count(graph[nodes[0]], nodes[0]) == 0;
  });
  return components;
}

Indices component_numbers(const Graph& graph) {
  Indices numbers(graph.size());
  const std::vector<Indices> components = strong_components(graph);
  for (std::size_t i = 0; i < components.size(); ++i) {
    for (std::size_t node : components[i]) numbers[node] = i;
  }
  return numbers;
}

Graph reversed(const Graph& graph) {
  Graph result(graph.size());
  for (std::size_t from = 0; from < graph.size(); ++from) {
    for (std::size_t to : graph[from]) result[to].push_back(from);
  }
  return result;
}

Indices reachable_from(const Graph& graph, const Indices& sources) {
  std::unordered_set<std::size_t> seen;
  Indices found;
  const auto visit = [&](const Indices& nodes) {
    for (std::size_t node : nodes) {
      ARTESIAN_ASSERT(node < graph.size());
      if (seen.insert(node).second) found.push_back(node);
    }
  };
  visit(sources);
  for (std::size_t done = 0; done < found.size();) visit(graph[found[done++]]);
  std::ranges::sort(found);
  return found;
}

}  // namespace artesian
