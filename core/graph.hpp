// Directed graphs on 0, 1, ..., n - 1, given by the successors of each node.
#pragma once

#include "core/term.hpp"

namespace artesian {

using Graph = std::vector<Indices>;

/// The strongly connected components, each ascending. No edge leads to a later component.
/// They come in the order in which a depth-first search leaves them, when it takes roots from 0 up
/// and edges as listed. Certificates rely on that order (docs/certificates.md).
std::vector<Indices> strong_components(const Graph& graph);
/// The components that hold a cycle.
std::vector<Indices> cyclic_components(const Graph& graph);
/// The number of each node's component.
Indices component_numbers(const Graph& graph);
Graph reversed(const Graph& graph);
/// The nodes that the sources reach, themselves included; ascending.
Indices reachable_from(const Graph& graph, const Indices& sources);

}  // namespace artesian
