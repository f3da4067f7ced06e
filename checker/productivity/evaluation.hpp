#pragma once

#include "checker/productivity/heap.hpp"

namespace artesian {

/// The side condition of the step. The heap is for the same specification, and new.
bool has_regular_values(const Specification& specification, Heap& heap);

}  // namespace artesian
