// The time and the memory that the process has used.
#pragma once

#include <chrono>

namespace artesian {

using Clock = std::chrono::steady_clock;

Clock::time_point deadline_after(double seconds);
/// The memory that the whole process holds.
std::size_t resident_bytes();

}  // namespace artesian
