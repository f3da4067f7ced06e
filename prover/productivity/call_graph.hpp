#pragma once

#include "core/graph.hpp"
#include "core/problem.hpp"

namespace artesian {

/// Which functions each function's right sides mention.
Graph call_graph(const Specification& specification);

}  // namespace artesian
